package dev.batchline.io.output.chart;

import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.drawing.Drawing;
import dev.batchline.io.output.drawing.TextWidth;
import dev.batchline.io.output.text.Curve;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Lays out a trade-off's curve, with the second criterion across and the objective upwards. */
public final class CurvePlot {
  public static final int WIDTH = 720;
  public static final int HEIGHT = 360;

  private static final int TOP = 34;
  private static final int BOTTOM = HEIGHT - 44;
  private static final int RIGHT = WIDTH - 30;

  /** Keeps the outer points clear of the edges. */
  private static final int INSET = 14;

  private static final int TICKS = 6;
  private static final int FEW_POINTS = 60;

  /** A point that can be chosen. */
  public record Dot(int number, String x, String y, String description) {}

  /** The values from {@code low} to {@code high}, spread between two pixels. */
  private record Axis(BigDecimal low, BigDecimal high, double from, double to) {
    double pixel(BigDecimal value) {
      double range = high.subtract(low).doubleValue();
      return from + (to - from) * (range == 0 ? 0.5 : value.subtract(low).doubleValue() / range);
    }
  }

  /** The grid, its labels and the line. */
  public final Drawing drawing = new Drawing();

  public final List<Dot> dots = new ArrayList<>();
  public final int radius;

  /** Draws the whole curve, with a dot at each of {@code points}. */
  public CurvePlot(Curve curve, List<Integer> points) {
    int last = curve.size() - 1;
    List<BigDecimal> rows = ticks(curve.value(last), curve.value(0));
    double left =
        20 + rows.stream().mapToDouble(tick -> TextWidth.of(Numbers.plain(tick))).max().orElse(0);
    Axis across =
        new Axis(curve.againstValue(0), curve.againstValue(last), left + INSET, RIGHT - INSET);
    Axis up = new Axis(curve.value(last), curve.value(0), BOTTOM - INSET, TOP + INSET);
    drawing.box("idle", left, TOP, RIGHT - left, BOTTOM - TOP, "");
    for (BigDecimal tick : rows) {
      drawing.box("grid", left, up.pixel(tick), RIGHT - left, 1, "");
      drawing.text("caption", left - 8, up.pixel(tick), Numbers.plain(tick));
    }
    for (BigDecimal tick : ticks(across.low, across.high)) {
      drawing.box("grid", across.pixel(tick), TOP, 1, BOTTOM - TOP, "");
      drawing.text("label quiet", across.pixel(tick), BOTTOM + 12, Numbers.plain(tick));
    }
    drawing.text("strong", 4, 14, TextWidth.fit(curve.objective, WIDTH * 0.8));
    drawing.text("name", RIGHT, HEIGHT - 10, TextWidth.fit(curve.against, WIDTH * 0.7));
    line(curve, across, up);
    radius = points.size() <= FEW_POINTS ? 5 : 3;
    for (int point : points) {
      String x = Drawing.pixels(across.pixel(curve.againstValue(point)));
      String y = Drawing.pixels(up.pixel(curve.value(point)));
      dots.add(new Dot(point + 1, x, y, curve.describe(point)));
    }
  }

  /** The line is a staircase, since no plan lies between two points. */
  private void line(Curve curve, Axis across, Axis up) {
    double x = across.pixel(curve.againstValue(0));
    double y = up.pixel(curve.value(0));
    StringBuilder steps = new StringBuilder();
    double drawn = x + y;
    for (int point = 1; point < curve.size(); point++) {
      double right = across.pixel(curve.againstValue(point));
      double down = up.pixel(curve.value(point));
      // Both grow along the curve, so this leaves out only steps too small to see.
      if (right + down >= drawn + 0.5 || point == curve.size() - 1) {
        steps.append('H').append(Drawing.pixels(right)).append('V').append(Drawing.pixels(down));
        drawn = right + down;
      }
    }
    drawing.outline(curve.isProved() ? "steps" : "steps unproved", x, y, steps.toString(), "");
  }

  /** Returns round values in a range, none finer than its ends, so that a count has no halves. */
  static List<BigDecimal> ticks(BigDecimal low, BigDecimal high) {
    BigDecimal range = high.subtract(low);
    int places =
        Math.max(0, Math.max(low.stripTrailingZeros().scale(), high.stripTrailingZeros().scale()));
    BigDecimal step = BigDecimal.ONE.movePointLeft(places);
    for (int index = 0; step.multiply(BigDecimal.valueOf(TICKS)).compareTo(range) < 0; index++) {
      step = step.multiply(new BigDecimal(index % 3 == 1 ? "2.5" : "2"));
    }
    List<BigDecimal> ticks = new ArrayList<>();
    for (BigDecimal tick = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        tick.compareTo(high) <= 0;
        tick = tick.add(step)) {
      ticks.add(tick);
    }
    return ticks;
  }
}
