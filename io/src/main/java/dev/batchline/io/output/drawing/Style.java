package dev.batchline.io.output.drawing;

import java.util.List;

/**
 * How a {@link SceneShape} looks. It holds no text, so that many shapes can share it.
 *
 * @param classes classes of chart.css; empty for a shape that is only its label
 * @param outline an SVG path from the shape's start, for a marker; empty for a box
 * @param minWidth the least width of a box, in pixels
 * @param labels ways to label the shape, of which the first that has room is used
 */
public record Style(String classes, String outline, int minWidth, List<Label> labels) {
  /** Where a label stands, on the part of its shape that is in view. */
  public enum Anchor {
    /** In the middle. The room is the shape's width. */
    MIDDLE,
    /** At the left end. The room reaches from there to {@link SceneShape#next}. */
    START,
    /** At the right end. The room reaches from there to {@link SceneShape#next}. */
    END
  }

  /** Lines of text that need {@code room} pixels. */
  public record Label(Anchor anchor, int room, List<TextLine> lines) {
    public static Label of(Anchor anchor, double room, TextLine... lines) {
      return new Label(anchor, (int) Math.ceil(room), List.of(lines));
    }
  }

  /**
   * One line of a label.
   *
   * @param text an index into {@link SceneShape#texts}
   * @param dx pixels to the right of the anchor
   * @param dy pixels below the middle of the band
   */
  public record TextLine(String classes, int text, double dx, double dy, boolean upright) {
    public TextLine(String classes, int text, double dx, double dy) {
      this(classes, text, dx, dy, false);
    }
  }

  public static Style box(String classes, int minWidth, Label... labels) {
    return new Style(classes, "", minWidth, List.of(labels));
  }

  public static Style labelOnly(Label label) {
    return box("", 0, label);
  }
}
