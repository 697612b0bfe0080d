package dev.batchline.io.output.chart;

import dev.batchline.io.calendar.Clock;
import dev.batchline.io.output.chart.CalendarTicks.Tick;
import dev.batchline.io.output.drawing.Band;
import dev.batchline.io.output.drawing.Scene;
import dev.batchline.io.output.drawing.SceneShape;
import dev.batchline.io.output.drawing.Style;
import dev.batchline.io.output.drawing.Style.Anchor;
import dev.batchline.io.output.drawing.Style.Label;
import dev.batchline.io.output.drawing.Style.TextLine;
import dev.batchline.io.output.drawing.TextWidth;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Lays out the time axis and its grid, with finer ticks for each closer zoom. */
final class AxisLayout {
  /** The least distance between ticks, in pixels. */
  private static final double SPACING = 56;

  /** Days need less, as a day's number alone can label it. */
  private static final double DAY_SPACING = 22;

  /** The narrowest plot that ticks are laid out for, as a share of the usual one. */
  private static final double NARROWEST = 0.25;

  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int TICK_HEIGHT = 15;
  private static final int FEWEST_TICKS = 1_000;
  private static final int MOST_TICKS = 30_000;

  final List<Band> bands = new ArrayList<>();
  private final double horizon;
  private final int top;
  private final int bottom;

  AxisLayout(Gantt gantt, int top, int bottom, double maxZoom) {
    this.top = top;
    this.bottom = bottom;
    horizon = gantt.horizon;
    Clock clock = gantt.answer.times.clock;
    if (clock.hasDates()) {
      int affordable = Math.min(MOST_TICKS, FEWEST_TICKS + 4 * gantt.answer.problem.jobCount());
      int limit = (int) Math.min(affordable, maxZoom * Scene.PLOT_WIDTH / SPACING);
      addDates(CalendarTicks.levels(clock, horizon, limit));
    } else {
      addNumbers(maxZoom);
    }
  }

  /** Adds rulers with steps of 5, 2 and 1 times each power of ten. */
  private void addNumbers(double maxZoom) {
    Style style = Style.box("grid", 1, Label.of(Anchor.START, 0, tickText("tick", 1)));
    BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen((int) Math.ceil(Math.log10(horizon)));
    for (int index = 0; zoomFor(step) <= maxZoom; index++) {
      BigDecimal finer = step.multiply(new BigDecimal(index % 3 == 1 ? "0.4" : "0.5"));
      add(1, zoomFor(step), zoomFor(finer), new Band.Ruler(step, style));
      step = finer;
    }
  }

  /** Numbers with more digits need more room between them. */
  private double zoomFor(BigDecimal step) {
    double digits =
        Math.max(0, Math.log10(horizon)) + Math.max(0, step.stripTrailingZeros().scale());
    double pixels = Math.max(SPACING + 3 * digits, 7 * digits);
    return horizon / step.doubleValue() * pixels / Scene.PLOT_WIDTH;
  }

  private void addDates(List<List<Tick>> levels) {
    double untilZoom = NEVER;
    for (int level = levels.size() - 1; level >= 0; level--) {
      List<Tick> ticks = levels.get(level);
      double spacing = ticks.get(0).shortLabel().isEmpty() ? SPACING : DAY_SPACING;
      double zoom =
          level == 0 ? NARROWEST : Math.max(NARROWEST, ticks.size() * spacing / Scene.PLOT_WIDTH);
      boolean finest = untilZoom == NEVER;
      add(1, zoom, untilZoom, new Band.Shapes(() -> ticks(ticks, finest)));
      add(2, zoom, untilZoom, new Band.Shapes(() -> periods(ticks, zoom)));
      untilZoom = Math.min(untilZoom, zoom);
    }
  }

  private List<SceneShape> ticks(List<Tick> ticks, boolean finest) {
    TextLine text = tickText("tick", 1);
    // A view that lies between two of the finest ticks still says where it is.
    Style between = Style.labelOnly(Label.of(Anchor.MIDDLE, Scene.PLOT_WIDTH, text));
    List<SceneShape> shapes = new ArrayList<>();
    for (int at = 0; at < ticks.size(); at++) {
      Tick tick = ticks.get(at);
      double next = at + 1 < ticks.size() ? ticks.get(at + 1).time() : NEVER;
      Label label = Label.of(Anchor.START, TextWidth.of(tick.label()) + 6, text);
      TextLine second = new TextLine(text.classes(), 1, text.dx(), text.dy());
      Label brief = Label.of(Anchor.START, TextWidth.of(tick.shortLabel()) + 6, second);
      Style style = Style.box("grid", 1, label, brief);
      shapes.add(
          SceneShape.of(style, tick.time(), tick.time(), next, tick.label(), tick.shortLabel()));
      if (finest && ticks.size() > 1) {
        shapes.add(
            SceneShape.of(
                between, tick.time(), Math.min(horizon, next), 0, "after " + tick.label()));
      }
    }
    return shapes;
  }

  /** Names the days or months above the ticks, leaving out any that would overlap at this zoom. */
  private List<SceneShape> periods(List<Tick> ticks, double zoom) {
    List<Tick> firsts = new ArrayList<>();
    String period = "";
    for (Tick tick : ticks) {
      if (!tick.period().equals(period)) {
        firsts.add(tick);
        period = tick.period();
      }
    }
    double timePerPixel = horizon / zoom / Scene.PLOT_WIDTH;
    List<SceneShape> shapes = new ArrayList<>();
    for (int at = 0; at < firsts.size(); ) {
      Tick first = firsts.get(at++);
      double end = at < firsts.size() ? firsts.get(at).time() : horizon;
      double room = Math.ceil(TextWidth.of(first.period()) * 1.1 + 6);
      while (at < firsts.size() && firsts.get(at).time() <= first.time() + room * timePerPixel) {
        at++;
      }
      double next = at < firsts.size() ? firsts.get(at).time() : NEVER;
      Style name = Style.labelOnly(Label.of(Anchor.START, room, tickText("tick major", 2)));
      shapes.add(SceneShape.of(Style.box("grid major", 1), first.time(), first.time(), 0, ""));
      shapes.add(SceneShape.of(name, first.time(), end, next, first.period()));
    }
    return shapes;
  }

  /** Returns the place of a text in the first or second row above the lanes. */
  private TextLine tickText(String classes, int row) {
    return new TextLine(classes, 0, 4, 6 - (bottom - top + row * TICK_HEIGHT) / 2.0);
  }

  private void add(int row, double fromZoom, double untilZoom, Band.Filling content) {
    double y = top - row * TICK_HEIGHT;
    if (Math.max(NARROWEST, fromZoom) < untilZoom) {
      bands.add(new Band(Band.AXIS, y, bottom - y, fromZoom, untilZoom, content));
    }
  }
}
