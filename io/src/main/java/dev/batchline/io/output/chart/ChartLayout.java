package dev.batchline.io.output.chart;

import static dev.batchline.io.output.drawing.Scene.LEFT;

import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.chart.Lane.LaneKind;
import dev.batchline.io.output.chart.Mark.MarkKind;
import dev.batchline.io.output.drawing.Band;
import dev.batchline.io.output.drawing.Drawing;
import dev.batchline.io.output.drawing.Scene;
import dev.batchline.io.output.drawing.SceneShape;
import dev.batchline.io.output.drawing.Style;
import dev.batchline.io.output.drawing.TextWidth;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.format.Words;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * The one layout of a Gantt chart, which the .svg file, the page and the page's script all draw.
 */
public final class ChartLayout {
  private static final int PADDING = 3;
  private static final int TITLE_HEIGHT = 34;
  private static final int AXIS_HEIGHT = 38;
  private static final int LINE_HEIGHT = 18;
  private static final String CROWDED =
      "Where bars are too many to draw, one stands for the jobs of a batch, or height shows how"
          + " busy the machine is.";

  /** What zooming leaves alone: the lanes' names and backgrounds. */
  public final Drawing frame = new Drawing();

  /** The keys and notes below the lanes. */
  public final Drawing legend = new Drawing();

  /** Where the lanes begin and end. */
  public final int top;

  public final int bottom;

  /** Whether the lanes are so thin that their captions stand to their right. */
  public final boolean captionsBeside;

  /** What lies along the time axis. */
  public final Scene scene;

  public final String title;
  public final int height;

  private final Gantt gantt;

  /** Lays the chart out; {@code titled} for one that stands alone. */
  public ChartLayout(Gantt gantt, String title, boolean titled) {
    this.gantt = gantt;
    this.title = Terminal.safe(title);
    top = AXIS_HEIGHT + (titled ? TITLE_HEIGHT : 0);
    if (titled) {
      frame.text("title", 12, 22, TextWidth.fit(this.title, Scene.WIDTH * 0.65));
    }
    Times times = gantt.answer.times;
    String axisName = times.clock.hasDates() ? "" : "time" + times.unitSuffix();
    frame.text("caption", LEFT - 10, top - 9, axisName);
    captionsBeside = gantt.lanes.get(0).height <= Gantt.THIN_LANE;
    bottom = top + gantt.lanes.stream().mapToInt(lane -> lane.height).sum();
    double maxZoom = maxZoom();
    // The axis comes first, so that the bars cover its grid.
    List<Band> bands = new ArrayList<>(new AxisLayout(gantt, top, bottom, maxZoom).bands);
    double detailZoom = 1;
    int y = top;
    for (int index = 0; index < gantt.lanes.size(); index++) {
      Lane lane = gantt.lanes.get(index);
      heading(lane, y);
      LaneLayout layout =
          new LaneLayout(gantt, index, y + PADDING, lane.height - 2 * PADDING, maxZoom);
      bands.addAll(layout.bands);
      detailZoom = Math.max(detailZoom, layout.detailZoom);
      y += lane.height;
    }
    y += 24;
    addKeys(y);
    if (detailZoom > 1) {
      y += LINE_HEIGHT;
      bands.add(crowdedNote(y, detailZoom));
    }
    for (String note : gantt.notes) {
      y += LINE_HEIGHT;
      legend.text("note", LEFT, y, note);
    }
    height = y + 14;
    scene = new Scene(gantt.horizon, maxZoom, bands);
  }

  /** The closest view is four times the shortest bar, and at most an eighth of the plan. */
  private double maxZoom() {
    double zoom = 8;
    for (Lane lane : gantt.lanes) {
      for (Mark mark : lane.marks) {
        if (lane.kind == LaneKind.MACHINE && mark.end() > mark.start()) {
          zoom = Math.max(zoom, gantt.horizon / (4 * (mark.end() - mark.start())));
        }
      }
    }
    return Math.min(1e9, zoom);
  }

  private void heading(Lane lane, int y) {
    double middle = y + lane.height / 2.0;
    boolean thin = lane.height <= Gantt.THIN_LANE;
    boolean captioned = !lane.caption.isEmpty() && !thin;
    String name = TextWidth.fit(lane.name, (LEFT - 14) / 1.15);
    String style = lane.bottleneck ? "name bottleneck" : "name";
    frame.text(style, LEFT - 10, captioned ? middle - 6 : middle, name);
    if (thin) {
      frame.text("caption", Scene.WIDTH - 8, middle, lane.caption);
    } else {
      String caption = lane.bottleneck ? lane.caption.replace("busy", "bottleneck,") : lane.caption;
      frame.text("caption", LEFT - 10, middle + 8, caption);
    }
    if (lane.kind == LaneKind.MACHINE) {
      frame.box("idle", LEFT, y + PADDING, Scene.PLOT_WIDTH, lane.height - 2 * PADDING, "");
    }
  }

  private Band crowdedNote(int y, double untilZoom) {
    Style.TextLine line = new Style.TextLine("note crowded", 0, 0, 0);
    Style style = Style.labelOnly(Style.Label.of(Style.Anchor.START, 0, line));
    SceneShape note = SceneShape.of(style, 0, gantt.horizon, 0, CROWDED);
    return new Band(-1, y, 0, 1, untilZoom, new Band.Shapes(() -> List.of(note)));
  }

  private void addKeys(int y) {
    boolean routed = gantt.answer.steps.rowPerStep;
    double x = key("swatch c0", LEFT, y, routed ? "Work, by order" : "Work, coloured by batch");
    if (routed && gantt.answer.batches.size() < gantt.answer.problem.stepCount()) {
      x = key("swatch shared", x, y, "Several orders");
    }
    for (MarkKind kind : List.of(MarkKind.SETUP, MarkKind.CHANGEOVER, MarkKind.DOWNTIME)) {
      if (gantt.lanes.stream().anyMatch(lane -> lane.has(kind))) {
        x = key("swatch " + Words.of(kind), x, y, StringUtils.capitalize(Words.of(kind)));
      }
    }
    x = key("swatch idle", x, y, "Idle");
    if (gantt.lanes.stream().anyMatch(lane -> !lane.closed.isEmpty())) {
      x = key("swatch closed", x, y, "Closed");
    }
    if (has(LaneKind.DUE)) {
      legend.outline("key", x + 5, y, LaneLayout.MET_OUTLINE, "");
      x = keyText(x + 16, y, "Due date met");
      legend.outline("key missed", x + 5, y, LaneLayout.MISSED_OUTLINE, "");
      x = keyText(x + 16, y, "Due date missed");
    }
    if (has(LaneKind.LATE)) {
      boolean tight = x > Scene.PLOT_WIDTH - LEFT;
      key("swatch late", x, y, tight ? "Late" : "Late: from due date to completion");
    }
  }

  private boolean has(LaneKind kind) {
    return gantt.lanes.stream().anyMatch(lane -> lane.kind == kind);
  }

  private double key(String style, double x, int y, String text) {
    legend.box(style, x, y - 6, 22, 12, "");
    return keyText(x + 28, y, text);
  }

  private double keyText(double x, int y, String text) {
    legend.text("note", x, y, text);
    return x + TextWidth.of(text) + 20;
  }
}
