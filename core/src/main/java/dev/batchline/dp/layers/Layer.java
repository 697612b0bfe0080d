package dev.batchline.dp.layers;

import dev.batchline.cost.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The labels of one offset. Reused for each layer, so that it stays in the processor's cache. */
final class Layer {
  /** Dearer than any label, yet the cost of a batch can be added to it. */
  static final long NO_LABEL = Costs.MAX_VALUE + 1;

  /** Arrays by prefix start at this one. */
  final int base;

  /** By prefix. All labels are at the prefixes from {@link #oldest} to just before {@link #end}. */
  final long[] cost;

  long offset;
  int oldest = Integer.MAX_VALUE;
  int end;

  /** By label, once they are {@linkplain #number numbered}. */
  final int[] prefix;

  int size;

  // By prefix: the number of older labels, and the label's last batch among the arrivals.
  private final int[] older;
  private final int[] origin;

  private final List<BatchRange> arrivals = new ArrayList<>();

  Layer(int base, int last) {
    this.base = base;
    cost = new long[last + 1 - base];
    prefix = new int[cost.length];
    older = new int[cost.length];
    origin = new int[cost.length];
    Arrays.fill(cost, NO_LABEL);
  }

  boolean has(int j) {
    return cost[j - base] < NO_LABEL;
  }

  long cost(int j) {
    return cost[j - base];
  }

  BatchRange origin(int j) {
    return arrivals.get(origin[j - base]);
  }

  /** Takes the labels of an earlier stretch, before any others. */
  void resume(OpenLayer open) {
    for (int label = 0; label < open.prefix.length; label++) {
      if (label == 0 || open.origin[label] != open.origin[label - 1]) {
        arrivals.add(open.origin[label]);
      }
      cost[open.prefix[label] - base] = open.cost[label];
      origin[open.prefix[label] - base] = arrivals.size() - 1;
    }
    if (open.prefix.length > 0) {
      oldest = open.prefix[0];
      end = open.newest() + 1;
    }
  }

  /** Notes where the labels at these prefixes come from, once their costs are written. */
  void arrive(BatchRange batches, int first, int last) {
    Arrays.fill(origin, first - base, last + 1 - base, arrivals.size());
    arrivals.add(batches);
    oldest = Math.min(oldest, first);
    end = Math.max(end, last + 1);
  }

  /** Numbers the labels from the oldest on. */
  void number() {
    int count = 0;
    for (int j = oldest; j < end; j++) {
      prefix[count] = j;
      older[j - base] = count;
      count += (int) ((cost[j - base] - NO_LABEL) >>> 63);
    }
    size = count;
  }

  /** Returns the number of labels before prefix j. */
  int countBefore(int j) {
    return j <= oldest ? 0 : j >= end ? size : older[j - base];
  }

  /** Returns the labels from this one on, for the next stretch. */
  OpenLayer handOn(int from, List<BatchRange> waiting) {
    OpenLayer open = new OpenLayer(offset, size - from, List.copyOf(waiting));
    for (int label = from; label < size; label++) {
      open.prefix[label - from] = prefix[label];
      open.cost[label - from] = cost(prefix[label]);
      open.origin[label - from] = origin(prefix[label]);
    }
    return open;
  }

  void clear() {
    if (size > 0) {
      Arrays.fill(cost, prefix[0] - base, prefix[size - 1] + 1 - base, NO_LABEL);
    }
    arrivals.clear();
    oldest = Integer.MAX_VALUE;
    end = 0;
  }
}
