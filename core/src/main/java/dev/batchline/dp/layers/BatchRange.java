package dev.batchline.dp.layers;

import dev.batchline.model.Plan;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The batches (start..j] for each j from {@code firstEnd} to {@code lastEnd}, all from one label.
 * Each gives a new label, and those share this object as their back-pointer.
 */
final class BatchRange {
  /**
   * In place of the last end: each of the batches waits for its last job, and so gives an offset of
   * its own. Their reader tries longer ones until a rule ends them.
   */
  static final int WAITING = -1;

  /** The back-pointer of the label before the first job. */
  static final BatchRange NONE = new BatchRange(0, 0, null, 0, 0, 0);

  // The prefix, cost and back-pointer of the label that the batches start from.
  final int start;
  final long cost;
  private final @Nullable BatchRange before;

  /** That label's offset plus a setup, which is the new labels' offset unless the batches wait. */
  final long offset;

  final int firstEnd;
  final int lastEnd;

  BatchRange(
      int start, long cost, @Nullable BatchRange before, long offset, int firstEnd, int lastEnd) {
    this.start = start;
    this.cost = cost;
    this.before = before;
    this.offset = offset;
    this.firstEnd = firstEnd;
    this.lastEnd = lastEnd;
  }

  /** Returns the same label's batches that end at j or later, given that all of those wait. */
  BatchRange waitingFrom(int j) {
    return new BatchRange(start, cost, before, offset, j, WAITING);
  }

  boolean areWaiting() {
    return lastEnd == WAITING;
  }

  /** Returns the plan whose last batch is (start..j]. */
  Plan plan(int j) {
    IntStream.Builder ends = IntStream.builder();
    for (BatchRange range = this; range.before != null; range = range.before) {
      ends.add(j);
      j = range.start;
    }
    return new Plan(ends.build().sorted().toArray());
  }
}
