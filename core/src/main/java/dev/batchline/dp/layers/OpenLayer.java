package dev.batchline.dp.layers;

import java.util.List;

/** What one stretch of the list hands on to the next of a layer. */
final class OpenLayer {
  /** Follows the last layer. */
  static final OpenLayer END = new OpenLayer(Long.MAX_VALUE, 0, List.of());

  final long offset;

  // The labels that may still start a batch, oldest first.
  final int[] prefix;
  final long[] cost;
  final BatchRange[] origin;

  /** The waiting batches that reach into the next stretch. */
  final List<BatchRange> waiting;

  OpenLayer(long offset, int labels, List<BatchRange> waiting) {
    this.offset = offset;
    this.waiting = waiting;
    prefix = new int[labels];
    cost = new long[labels];
    origin = new BatchRange[labels];
  }

  /** Returns the prefix of the newest label, or -1 if there are only waiting batches. */
  int newest() {
    return prefix.length == 0 ? -1 : prefix[prefix.length - 1];
  }
}
