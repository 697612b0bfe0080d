package dev.batchline.io.output.drawing;

import java.util.ArrayList;
import java.util.List;

/** Shapes in pixels for drawing.jte, which writes them as SVG: boxes, then outlines, then texts. */
public final class Drawing {
  /** A rectangle. Here and below, {@code style} lists classes of chart.css. */
  public record Box(String style, String x, String y, String width, String height, String tip) {}

  public record Outline(String style, String path, String tip) {}

  public record Text(String style, String transform, String text) {}

  public final List<Box> boxes = new ArrayList<>();
  public final List<Outline> outlines = new ArrayList<>();
  public final List<Text> texts = new ArrayList<>();

  public void box(String style, double x, double y, double width, double height, String tip) {
    boxes.add(new Box(style, pixels(x), pixels(y), pixels(width), pixels(height), tip));
  }

  /** Adds an outline whose SVG path goes on from the point (x, y). */
  public void outline(String style, double x, double y, String path, String tip) {
    outlines.add(new Outline(style, "M" + pixels(x) + " " + pixels(y) + path, tip));
  }

  public void text(String style, double x, double y, String text) {
    text(style, x, y, false, text);
  }

  /** Adds a text, which reads from bottom to top if it is {@code upright}. */
  public void text(String style, double x, double y, boolean upright, String text) {
    if (!text.isEmpty()) {
      String place = "translate(" + pixels(x) + " " + pixels(y) + ")";
      texts.add(new Text(style, upright ? place + " rotate(-90)" : place, text));
    }
  }

  /** Spells a coordinate to a tenth of a pixel. */
  public static String pixels(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
