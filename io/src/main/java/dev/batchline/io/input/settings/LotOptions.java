package dev.batchline.io.input.settings;

import org.jspecify.annotations.Nullable;

/**
 * How orders are cut into lots.
 *
 * @param split whether an order that is too large for its machines is cut
 * @param size the most pieces in a lot, as typed
 */
public record LotOptions(boolean split, @Nullable String size) {
  public boolean isAsked() {
    return split || size != null;
  }
}
