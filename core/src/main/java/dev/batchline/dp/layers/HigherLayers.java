package dev.batchline.dp.layers;

import static dev.batchline.dp.layers.Layer.NO_LABEL;

import dev.batchline.dp.prune.SlopeRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * Gives out a pipe's layers without the labels that {@link SlopeRule} drops for a later one. It
 * looks only a few setups ahead: the next stretch can then start early, and fronts are so nearly
 * convex that a label which a far one beats is as a rule beaten by a near one too.
 */
final class HigherLayers {
  private static final int SETUPS_AHEAD = 4;

  private final LayerPipe pipe;
  private final SlopeRule slope;
  private final long setup;
  private final int base;
  private final Deque<OpenLayer> ahead = new ArrayDeque<>();

  // By prefix, the best label of the layers gone through, from the highest down.
  private final long[] offset;
  private final long[] cost;

  HigherLayers(Stretch.StretchTerms terms, LayerPipe pipe) {
    this.pipe = pipe;
    slope = terms.slope();

    setup = terms.machine().setup;
    base = terms.base();
    offset = new long[pipe.prefix + 1 - base];
    cost = new long[offset.length];
  }

  OpenLayer next() {
    if (slope.slopes == null) {
      return pipe.take();
    }
    if (ahead.isEmpty()) {
      do {
        ahead.add(pipe.take());
      } while (ahead.getLast() != OpenLayer.END
          && (ahead.getLast().offset - ahead.getFirst().offset) / setup < SETUPS_AHEAD);
      for (Iterator<OpenLayer> layers = ahead.descendingIterator(); layers.hasNext(); ) {
        dropBeaten(layers.next());
      }
    }
    return ahead.remove();
  }

  private void dropBeaten(OpenLayer layer) {
    for (int label = 0; label < layer.prefix.length; label++) {
      int j = layer.prefix[label];
      if (!isBeaten(j, layer.offset, layer.cost[label])) {
        offset[j - base] = layer.offset;
        cost[j - base] = layer.cost[label];
      } else {
        layer.cost[label] = NO_LABEL;
      }
    }
  }

  /** What is noted of lower layers is stale, and beats nothing. */
  private boolean isBeaten(int j, long itsOffset, long itsCost) {
    long delay = offset[j - base] - itsOffset;
    return delay > 0 && slope.isWorth(j, delay, itsCost - cost[j - base]);
  }
}
