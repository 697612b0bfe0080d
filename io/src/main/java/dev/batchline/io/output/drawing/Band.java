package dev.batchline.io.output.drawing;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;

/**
 * A horizontal strip of a {@link Scene}, shown while minZoom &le; zoom &lt; maxZoom. The levels of
 * detail of one lane are bands in the same place, whose ranges of zoom follow each other.
 *
 * @param machine the index of the machine whose work this shows; else {@link #AXIS} or -1
 */
public record Band(
    int machine, double y, double height, double minZoom, double maxZoom, Filling content) {
  /**
   * Marks a part of the time axis. In a plot that is narrower than the one laid out, its zoom
   * shrinks with the width, so that its ticks keep their room.
   */
  public static final int AXIS = -2;

  /** What a band holds. It is made only when asked for, since most outputs need few bands. */
  public sealed interface Filling {}

  /** Shapes, in the order of their starts. */
  public record Shapes(Supplier<List<SceneShape>> shapes) implements Filling {}

  /** A shape at each multiple of a step, whose one text is its time. */
  public record Ruler(BigDecimal step, Style style) implements Filling {}

  /**
   * An area chart over equal slices of the whole time.
   *
   * @param values one for each slice
   * @param peak the value that fills the band to its top
   * @param counted what the values count, for pointing at them; empty to tell of the machine's bar
   */
  public record Profile(String classes, Supplier<double[]> values, int peak, String counted)
      implements Filling {}
}
