package dev.batchline.cli.output.chart;

import java.util.ArrayList;
import java.util.List;

/** Shapes for the SVG template, which draws boxes, then outlines, then texts. */
public final class Layer {
  public record Box(String style, String x, String y, String width, String height, String tip) {}

  public record Outline(String style, String path, String tip) {}

  public record Text(String style, String transform, String text) {}

  public final List<Box> boxes = new ArrayList<>();
  public final List<Outline> outlines = new ArrayList<>();
  public final List<Text> texts = new ArrayList<>();

  void box(String style, double x, double y, double width, double height, String tip) {
    boxes.add(new Box(style, pixels(x), pixels(y), pixels(width), pixels(height), tip));
  }

  /** Adds an outline whose path goes on from the point (x, y). */
  void outline(String style, double x, double y, String path, String tip) {
    outlines.add(new Outline(style, "M" + pixels(x) + " " + pixels(y) + path, tip));
  }

  public void text(String style, double x, double y, String text) {
    place(style, x, y, "", text);
  }

  void upwardText(String style, double x, double y, String text) {
    place(style, x, y, " rotate(-90)", text);
  }

  private void place(String style, double x, double y, String turn, String text) {
    if (!text.isEmpty()) {
      texts.add(new Text(style, "translate(" + pixels(x) + " " + pixels(y) + ")" + turn, text));
    }
  }

  static String pixels(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
