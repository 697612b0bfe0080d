package dev.batchline.io.output.chart;

import dev.batchline.io.output.chart.Lane.LaneKind;
import dev.batchline.io.output.chart.Mark.MarkKind;
import dev.batchline.io.output.drawing.Band;
import dev.batchline.io.output.drawing.Scene;
import dev.batchline.io.output.drawing.SceneShape;
import dev.batchline.io.output.drawing.Style;
import dev.batchline.io.output.drawing.Style.Anchor;
import dev.batchline.io.output.drawing.Style.Label;
import dev.batchline.io.output.drawing.Style.TextLine;
import dev.batchline.io.output.drawing.TextWidth;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Lays out one lane, with a level of detail for each zoom that keeps the shapes in view few. */
final class LaneLayout {
  static final String MET_OUTLINE = "m-5 -5h10l-5 10z";
  static final String MISSED_OUTLINE = "m0 -6l6 6l-6 6l-6 -6z";

  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MOST_MARKERS = 100;
  private static final int MARKER_WIDTH = 11;

  /** Each profile has this many times the slices of the one before. */
  private static final int FINER = 4;

  private static final int MOST_SLICES = 60_000;

  final List<Band> bands = new ArrayList<>();

  /** The zoom from which a machine's lane shows each of its bars. */
  final double detailZoom;

  private final Gantt gantt;
  private final Lane lane;
  private final int machine;
  private final double y;
  private final double height;
  private final double maxZoom;

  LaneLayout(Gantt gantt, int index, double y, double height, double maxZoom) {
    this.gantt = gantt;
    this.y = y;
    this.height = height;
    this.maxZoom = maxZoom;
    lane = gantt.lanes.get(index);
    machine = lane.kind == LaneKind.MACHINE ? index : -1;
    detailZoom = machine < 0 ? 1 : gantt.detailed ? zoomFor(lane.marks, gantt.mostBars) : NEVER;
    switch (lane.kind) {
      case MACHINE -> addBars();
      case DUE -> addDueDates();
      case LATE -> addShapes(1, NEVER, () -> spaced(MarkKind.LATE, 1));
      case OVERDUE -> addProfiles(NEVER);
    }
  }

  private void addBars() {
    // Work that pauses is veiled while it does; work that goes on lies over the closed hours.
    addClosedHours(!lane.pauses);
    double joinedZoom = lane.joined.isEmpty() ? NEVER : zoomFor(lane.joined, gantt.mostBars);
    addProfiles(Math.min(joinedZoom, detailZoom));
    addShapes(joinedZoom, detailZoom, () -> Lists.map(lane.joined, this::bar));
    addShapes(detailZoom, NEVER, () -> Lists.map(lane.marks, this::bar));
    addClosedHours(lane.pauses);
  }

  private void addClosedHours(boolean now) {
    if (now && !lane.closed.isEmpty()) {
      Style style = Style.box("closed", 0);
      List<SceneShape> spans =
          Lists.map(
              lane.closed,
              span ->
                  SceneShape.of(style, span.from().doubleValue(), span.to().doubleValue(), 0, ""));
      bands.add(new Band(-1, y, height, 1, NEVER, new Band.Shapes(() -> spans)));
    }
  }

  private void addDueDates() {
    double zoom = zoomFor(lane.marks, MOST_MARKERS);
    Style style = Style.labelOnly(Label.of(Anchor.START, 0, new TextLine("beside quiet", 0, 4, 0)));
    String notice = "Too many to draw at this scale";
    addShapes(1, zoom, () -> List.of(SceneShape.of(style, 0, gantt.horizon, NEVER, notice)));
    // The missed ones come last, so that none is hidden behind a due date that is met.
    addShapes(zoom, NEVER, () -> spaced(MarkKind.DUE, MARKER_WIDTH));
    addShapes(zoom, NEVER, () -> spaced(MarkKind.MISSED, MARKER_WIDTH));
  }

  /**
   * Returns the least zoom at which the average view holds at most {@code most} marks, and none
   * holds more than twice that. Setups and changeovers are not counted, since each comes with a
   * batch.
   */
  private double zoomFor(List<Mark> marks, int most) {
    double[] starts =
        marks.stream()
            .filter(mark -> !mark.kind().isInterruption() || mark.kind() == MarkKind.DOWNTIME)
            .mapToDouble(Mark::start)
            .toArray();
    double zoom = (double) starts.length / most;
    for (int at = 2 * most; at < starts.length; at++) {
      zoom = Math.max(zoom, gantt.horizon / (starts[at] - starts[at - 2 * most]));
    }
    return Math.max(1, Math.min(maxZoom, zoom));
  }

  private void addProfiles(double untilZoom) {
    int mostSlices = Math.min(MOST_SLICES, (machine < 0 ? 32 : 2) * lane.marks.size());
    for (int zoom = 1; zoom < untilZoom; zoom *= FINER) {
      int slices = zoom * LoadProfile.SLICES;
      boolean finest = FINER * slices > mostSlices || FINER * zoom > maxZoom;
      double end = finest ? untilZoom : Math.min(untilZoom, FINER * zoom);
      Supplier<double[]> work = () -> lane.profile(slices, MarkKind.BATCH);
      if (machine < 0) {
        add(zoom, end, new Band.Profile("load overdue", work, lane.peak, "overdue"));
      } else {
        for (MarkKind kind : MarkKind.values()) {
          if (kind.isInterruption() && lane.has(kind)) {
            Supplier<double[]> load = () -> lane.profile(slices, kind);
            add(zoom, end, new Band.Profile("load " + Words.of(kind), load, 1, ""));
          }
        }
        add(zoom, end, new Band.Profile("load", work, 1, ""));
      }
      if (finest) {
        return;
      }
    }
  }

  private SceneShape bar(Mark mark) {
    BarLabels labels = new BarLabels(mark, height);
    String colour = mark.kind().isInterruption() ? "" : " " + gantt.colour(mark.subject());
    Style style = new Style("bar " + Words.of(mark.kind()) + colour, "", 1, labels.labels);

    return new SceneShape(style, mark.start(), mark.end(), 0, 0, labels.texts, mark.subject());
  }

  /** Returns the marks of one kind, each from the zoom at which it ends clear of the one before. */
  private List<SceneShape> spaced(MarkKind kind, int pixels) {
    List<Mark> marks = lane.marks;
    double[] minZooms = new double[marks.size()];
    Arrays.fill(minZooms, maxZoom);
    for (double zoom = 1; zoom < maxZoom; zoom *= 2) {
      double gap = pixels * gantt.horizon / zoom / Scene.PLOT_WIDTH;
      double free = Double.NEGATIVE_INFINITY;
      for (int at = 0; at < minZooms.length; at++) {
        Mark mark = marks.get(at);
        if (mark.kind() == kind && (minZooms[at] < zoom || mark.end() >= free)) {
          minZooms[at] = Math.min(minZooms[at], zoom);
          free = mark.end() + gap;
        }
      }
    }
    List<SceneShape> shapes = new ArrayList<>();
    for (int at = 0; at < minZooms.length; at++) {
      Mark mark = marks.get(at);
      if (mark.kind() == kind) {
        double next = at + 1 < marks.size() ? marks.get(at + 1).start() : NEVER;
        List<String> texts = List.of(mark.label(), mark.shortLabel());
        Style style = labelledBeside(mark);
        double zoom = minZooms[at];
        shapes.add(
            new SceneShape(style, mark.start(), mark.end(), next, zoom, texts, mark.subject()));
      }
    }
    return shapes;
  }

  private static Style labelledBeside(Mark mark) {
    int dx = mark.kind() == MarkKind.LATE ? 4 : 8;
    double width = TextWidth.of(mark.label());
    Label full = Label.of(Anchor.END, width + dx + 6, new TextLine("beside", 0, dx, 0));
    double briefWidth = TextWidth.of(mark.shortLabel());
    Label brief = Label.of(Anchor.END, briefWidth + dx + 6, new TextLine("beside", 1, dx, 0));
    if (mark.kind() == MarkKind.LATE) {
      Label inside = Label.of(Anchor.MIDDLE, width + 6, new TextLine("label", 0, 0, 0));
      return Style.box("bar late", 2, inside, full, brief);
    }
    return mark.kind() == MarkKind.DUE
        ? new Style("due", MET_OUTLINE, 0, List.of(full, brief))
        : new Style("due missed", MISSED_OUTLINE, 0, List.of(full, brief));
  }

  private void addShapes(double fromZoom, double untilZoom, Supplier<List<SceneShape>> shapes) {
    add(fromZoom, untilZoom, new Band.Shapes(shapes));
  }

  private void add(double fromZoom, double untilZoom, Band.Filling content) {
    if (fromZoom < untilZoom) {
      bands.add(new Band(machine, y, height, fromZoom, untilZoom, content));
    }
  }
}
