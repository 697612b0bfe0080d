package dev.batchline.io.output.drawing;

import java.util.ArrayList;
import java.util.List;

/** Shapes in pixels for drawing.jte, which writes them as SVG: boxes, then outlines, then texts. */
public record Drawing(List<Box> boxes, List<Outline> outlines, List<Text> texts) {
  /** A rectangle. Here and below, {@code style} lists classes of chart.css. */
  public record Box(String style, double x, double y, double width, double height, String tip) {}

  /** An SVG path that goes on from the point (x, y). */
  public record Outline(String style, double x, double y, String path, String tip) {}

  /** A text, which reads from bottom to top if it is {@code upright}. */
  public record Text(String style, double x, double y, boolean upright, String text) {
    public String transform() {
      return "translate(" + pixels(x) + " " + pixels(y) + (upright ? ") rotate(-90)" : ")");
    }
  }

  public Drawing() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  public void box(String style, double x, double y, double width, double height, String tip) {
    boxes.add(new Box(style, x, y, width, height, tip));
  }

  public void outline(String style, double x, double y, String path, String tip) {
    outlines.add(new Outline(style, x, y, path, tip));
  }

  public void text(String style, double x, double y, String text) {
    text(style, x, y, false, text);
  }

  public void text(String style, double x, double y, boolean upright, String text) {
    if (!text.isEmpty()) {
      texts.add(new Text(style, x, y, upright, text));
    }
  }

  /** Spells a coordinate to a tenth of a pixel. */
  public static String pixels(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
