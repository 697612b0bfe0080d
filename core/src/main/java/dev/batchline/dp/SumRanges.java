package dev.batchline.dp;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.spi.Shape.Kind;

/** Range costs of a declared sum. They are never negative, and can be inverted. */
abstract sealed class SumRanges extends RangeCosts permits LinearRanges, LateRanges {
  static final long NEVER = Long.MAX_VALUE;

  SumRanges(ShapedCosts costs, Pass pass) {
    super(costs, pass);
  }

  static SumRanges of(ShapedCosts costs, Pass pass) {
    return costs.kind == Kind.LINEAR ? new LinearRanges(costs, pass) : new LateRanges(costs, pass);
  }

  /**
   * Returns the first time at which jobs (i..j] cost {@code amount} or more; past the horizon, any
   * later time.
   */
  final long reach(int i, int j, long amount) {
    return amount <= 0 ? 0 : reachPositive(i, j, amount);
  }

  abstract long reachPositive(int i, int j, long amount);

  /** Returns the cost of one job, as {@link #cost(int, int, long)} counts it. */
  abstract long cost(int job, long end);

  /** Returns the cost of the batch from a queue's head to j. */
  long cost(LabelQueue queue, int j, long end) {
    return cost(queue.jobs, j, end);
  }

  /** Returns roughly how many steps the cost of this many jobs takes. */
  abstract int effort(int jobs);

  /** Divides a positive amount, rounding up. */
  static long timeFor(long amount, long rate) {
    return rate == 0 ? NEVER : (amount - 1) / rate + 1;
  }
}
