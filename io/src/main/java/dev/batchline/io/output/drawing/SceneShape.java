package dev.batchline.io.output.drawing;

import java.util.List;

/**
 * A box, marker or label that lasts from one time to another.
 *
 * @param next the time at which the room for a label beside the shape ends
 * @param minZoom the zoom from which it is drawn, since before that a neighbour would hide it
 * @param texts what the labels of its style refer to
 */
public record SceneShape(
    Style style,
    double from,
    double to,
    double next,
    double minZoom,
    List<String> texts,
    Subject subject) {

  /**
   * What a shape stands for, which ties it to other shapes and to the rows of tables.
   *
   * @param batch the batch's index, or -1
   * @param job the job's index, or -1
   * @param tip what pointing at the shape shows; may be empty
   */
  public record Subject(int batch, int job, String tip) {
    public static final Subject NONE = new Subject(-1, -1, "");
  }

  /** Returns a shape that stands for nothing in the plan, such as a tick. */
  public static SceneShape of(Style style, double from, double to, double next, String... texts) {
    return new SceneShape(style, from, to, next, 0, List.of(texts), Subject.NONE);
  }
}
