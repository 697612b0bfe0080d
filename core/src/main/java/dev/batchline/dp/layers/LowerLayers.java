package dev.batchline.dp.layers;

import static dev.batchline.dp.layers.Layer.NO_LABEL;

import dev.batchline.dp.prune.SpareSetupRule;
import dev.batchline.dp.state.Pass;
import java.util.Arrays;

/**
 * The best labels of the layers so far, by prefix, which are all earlier than those to come. The
 * loops use sign bits and one index for all arrays, so that they compile to vector instructions.
 */
final class LowerLayers {
  private final Pass pass;
  private final int base;
  private final SpareSetupRule.Price price;

  /** By prefix from the base. A label to come is beaten unless it costs less. */
  private final long[] cheapest;

  /** The least of cost plus the price of the offset. */
  private final long[] cheapestPriced;

  LowerLayers(Pass pass, Layer layer, SpareSetupRule.Price price) {
    this.pass = pass;
    this.price = price;
    base = layer.base;
    cheapest = new long[layer.cost.length];
    Arrays.fill(cheapest, NO_LABEL);
    cheapestPriced = cheapest.clone();
  }

  boolean beat(int j, long cost) {
    return cheapest[j - base] <= cost;
  }

  /** Drops the next layer's beaten labels after prefix i, and takes note of the others. */
  void admit(Layer layer, int i) {
    if (layer.end <= i + 1) {
      return;
    }
    int from = Math.max(layer.oldest, i + 1) - base;
    dropDearer(layer.cost, from, layer.end - base);
    if (price.margin() > 0 && layer.offset >= price.from()) {
      // The newest label stands for all, since counting them would slow the loop.
      boolean hadNewest = layer.has(layer.end - 1);
      dropTooLate(layer.cost, from, layer.end - base, price.of(layer.offset), price.margin());
      pass.fires(SpareSetupRule.SCOPE, hadNewest && !layer.has(layer.end - 1));
    }
  }

  private void dropDearer(long[] cost, int from, int to) {
    long[] least = cheapest;
    for (int at = from; at < to; at++) {
      long lead = cost[at] - least[at];
      least[at] += lead & lead >> 63;
      cost[at] = NO_LABEL + ((cost[at] - NO_LABEL) & lead >> 63);
    }
  }

  private void dropTooLate(long[] cost, int from, int to, long lateness, long margin) {
    long[] least = cheapestPriced;
    for (int at = from; at < to; at++) {
      long lead = cost[at] + lateness - least[at];
      least[at] += lead & lead >> 63;
      cost[at] = NO_LABEL + ((cost[at] - NO_LABEL) & (lead - margin) >> 63);
    }
  }
}
