package dev.batchline.cli.output.chart;

import dev.batchline.cli.calendar.Clock;
import dev.batchline.cli.output.text.Terminal;
import dev.batchline.cli.output.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A whole chart laid out in pixels. It is the .svg file, and what the page shows before its script
 * runs; chart.js draws a zoomed {@link #plot} by the same rules.
 */
public final class Picture {
  public static final int WIDTH = 1200;
  public static final int LEFT = 132;
  public static final int PLOT_WIDTH = 1000;
  static final int PADDING = 3;
  static final int COLOURS = 6;
  static final int MOST_MARKERS = 100;

  /** A narrower bar would be all outline. */
  static final int THIN = 4;

  static final String MET = "m-5 -5h10l-5 10z";
  static final String MISSED = "m0 -6l6 6l-6 6l-6 -6z";

  private static final int TITLE_HEIGHT = 34;
  private static final int AXIS_HEIGHT = 38;
  private static final int LINE_HEIGHT = 18;

  /** How much more text fits in small type. */
  private static final double SMALL = 1.1;

  private static final String CROWDED =
      "Where bars are too many to draw, one stands for the jobs of a batch, or height shows how"
          + " busy the machine is.";

  /** What zooming leaves alone: names, lanes and the legend. */
  public final Layer frame = new Layer();

  public final Layer plot = new Layer();
  public final String title;
  final List<Integer> laneTops = new ArrayList<>();
  final int top;
  final int bottom;
  public final int height;

  private final Gantt gantt;
  private final double scale;
  private boolean dense;

  /** Lays the chart out; {@code titled} for one that stands alone. */
  public Picture(Gantt gantt, String title, boolean titled) {
    this.gantt = gantt;
    this.title = Terminal.safe(title);
    scale = PLOT_WIDTH / gantt.horizon;
    top = AXIS_HEIGHT + (titled ? TITLE_HEIGHT : 0);
    if (titled) {
      frame.text("title", 12, 22, Labels.fit(this.title, WIDTH * 0.65));
    }
    bottom = top + gantt.lanes.stream().mapToInt(lane -> lane.height).sum();
    // First, so that the bars cover the grid.
    axis();
    int y = top;
    for (Lane lane : gantt.lanes) {
      laneTops.add(y);
      heading(lane, y);
      lane(lane, y + PADDING, lane.height - 2 * PADDING);
      y += lane.height;
    }
    // A met due date must not hide a missed one.
    plot.outlines.sort(Comparator.comparing(outline -> outline.style().endsWith("missed")));
    y += 24;
    legend(y);
    if (dense) {
      y += LINE_HEIGHT;
      frame.text("note crowded", LEFT, y, CROWDED);
    }
    for (String note : gantt.notes) {
      y += LINE_HEIGHT;
      frame.text("note", LEFT, y, note);
    }
    height = y + 14;
  }

  private void heading(Lane lane, int y) {
    double middle = y + lane.height / 2.0;
    boolean captioned = !lane.caption.isEmpty();
    String name = Labels.fit(lane.name, (LEFT - 14) / 1.15);
    frame.text("name", LEFT - 10, captioned ? middle - 6 : middle, name);
    frame.text("caption", LEFT - 10, middle + 8, lane.caption);
    if (lane.kind == Lane.Kind.MACHINE) {
      frame.box("idle", LEFT, y + PADDING, PLOT_WIDTH, lane.height - 2 * PADDING, "");
    }
  }

  private void axis() {
    Clock clock = gantt.answer.times.clock;
    String unit = clock.hasDates() ? "" : gantt.answer.times.unitSuffix();
    frame.text("caption", LEFT - 10, top - 9, clock.hasDates() ? "working time" : "time" + unit);
    double free = 0;
    double contextFree = 0;
    String context = "";
    for (Axis.Tick tick : Axis.overview(clock, gantt.horizon)) {
      double x = x(tick.time());
      boolean turn = !tick.context().equals(context) && x >= contextFree;
      int rise = turn ? 30 : 15;
      plot.box(turn ? "grid major" : "grid", x - 0.5, top - rise, 1, bottom - top + rise, "");
      if (turn) {
        context = tick.context();
        plot.text("tick major", x + 4, top - 24, context);
        contextFree = x + Labels.width(context) * 1.1 + 8;
      }
      if (x >= free) {
        plot.text("tick", x + 4, top - 9, tick.label());
        free = x + Labels.width(tick.label()) + 8;
      }
    }
  }

  private void lane(Lane lane, double y, double tall) {
    if (lane.kind == Lane.Kind.OVERDUE) {
      profile("load overdue", lane, lane.busy, y, tall);
    } else if (lane.kind == Lane.Kind.DUE && lane.marks.size() > MOST_MARKERS) {
      plot.text("beside quiet", LEFT + 4, y + tall / 2, "Too many to draw at this scale");
    } else if (lane.kind != Lane.Kind.MACHINE) {
      dates(lane.marks, y, tall);
    } else if (gantt.detailed && areFew(lane.marks)) {
      lane.marks.forEach(mark -> bar(mark, y, tall));
    } else if (!lane.joined.isEmpty() && areFew(lane.joined)) {
      dense = true;
      lane.joined.forEach(mark -> bar(mark, y, tall));
    } else {
      dense = true;
      profile("load setup", lane, lane.busy, y, tall);
      profile("load", lane, lane.working, y, tall);
    }
  }

  private boolean areFew(List<Mark> bars) {
    return bars.stream().filter(bar -> bar.kind() != Mark.Kind.SETUP).count() <= gantt.mostBars;
  }

  private void profile(String style, Lane lane, double[] covered, double y, double tall) {
    StringBuilder path = new StringBuilder();
    for (double time : covered) {
      path.append('V').append(Layer.pixels(y + tall - tall * time / lane.slice / lane.peak));
      path.append('h').append(PLOT_WIDTH / Lane.SLICES);
    }
    plot.outline(style, LEFT, y + tall, path + "V" + Layer.pixels(y + tall) + "z", "");
  }

  private void bar(Mark mark, double y, double tall) {
    double x = x(mark.start());
    double width = Math.max(1, x(mark.end()) - x);
    String style = "bar " + Words.of(mark.kind()) + " c" + mark.batch() % COLOURS;
    plot.box(width < THIN ? style + " thin" : style, x, y, width, tall, mark.tip());
    double centre = x + width / 2;
    double middle = y + tall / 2;
    double room = width - 3;
    String label = Labels.width(mark.label()) <= room ? mark.label() : mark.brief();
    String labelStyle = mark.kind() == Mark.Kind.BATCH ? "label strong" : "label";
    if (!label.isEmpty() && Labels.width(label) <= room) {
      String note = tall >= 40 ? Labels.first(mark.notes(), room * SMALL) : "";
      plot.text(labelStyle, centre, note.isEmpty() ? middle : middle - 7, label);
      plot.text("label small", centre, middle + 8, note);
    } else if (width >= 9 && room < tall) {
      String name = mark.brief().isEmpty() ? mark.label() : mark.brief();
      plot.upwardText("label small", centre, middle, Labels.fit(name, (tall - 2) * SMALL));
    } else {
      plot.text(labelStyle, centre, middle, Labels.fit(mark.label(), room));
    }
  }

  /** Draws due dates or late bars, leaving out those that an earlier one would hide. */
  private void dates(List<Mark> marks, double y, double tall) {
    double middle = y + tall / 2;
    double[] drawnTo = new double[2];
    for (int at = 0; at < marks.size(); at++) {
      Mark mark = marks.get(at);
      boolean late = mark.kind() == Mark.Kind.LATE;
      double x = Math.max(LEFT, x(mark.start()));
      double end = late ? Math.max(x + 2, x(mark.end())) : x + 4;
      int kind = mark.kind() == Mark.Kind.MISSED ? 1 : 0;
      if (end < drawnTo[kind] + (late ? 1 : 11)) {
        continue;
      }
      drawnTo[kind] = end;
      if (late) {
        plot.box("bar late", x, y, end - x, tall, mark.tip());
      } else {
        boolean met = mark.kind() == Mark.Kind.DUE;
        plot.outline(met ? "due" : "due missed", x, middle, met ? MET : MISSED, mark.tip());
      }
      double room = (at + 1 < marks.size() ? x(marks.get(at + 1).start()) - 6 : WIDTH) - end - 4;
      if (late && Labels.width(mark.label()) <= end - x - 6) {
        plot.text("label", (x + end) / 2, middle, mark.label());
      } else {
        String label = Labels.first(List.of(mark.label(), mark.brief()), room);
        plot.text("beside", end + 4, middle, label);
      }
    }
  }

  private void legend(int y) {
    double x = key("swatch c0", LEFT, y, "Work, coloured by batch");
    x = key("swatch setup", x, y, "Setup");
    x = key("swatch idle", x, y, "Idle");
    if (has(Lane.Kind.DUE)) {
      frame.outline("key", x + 5, y, MET, "");
      x = keyText(x + 16, y, "Due date met");
      frame.outline("key missed", x + 5, y, MISSED, "");
      x = keyText(x + 16, y, "Due date missed");
    }
    if (has(Lane.Kind.LATE)) {
      key("swatch late", x, y, "Late: from due date to completion");
    }
  }

  private boolean has(Lane.Kind kind) {
    return gantt.lanes.stream().anyMatch(lane -> lane.kind == kind);
  }

  private double key(String style, double x, int y, String text) {
    frame.box(style, x, y - 6, 22, 12, "");
    return keyText(x + 28, y, text);
  }

  private double keyText(double x, int y, String text) {
    frame.text("note", x, y, text);
    return x + Labels.width(text) + 20;
  }

  private double x(double time) {
    return LEFT + time * scale;
  }
}
