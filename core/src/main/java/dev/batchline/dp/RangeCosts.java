package dev.batchline.dp;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;

/** The cost of consecutive jobs that end together. This plain form asks for each job's cost. */
class RangeCosts {
  /** Roughly how many steps a call into an objective's own code is worth. */
  private static final int STEPS_A_CALL = 4;

  private final Costs costs;
  private final Pass pass;

  RangeCosts(Costs costs, Pass pass) {
    this.costs = costs;
    this.pass = pass;
  }

  static RangeCosts of(Costs costs, Pass pass) {
    return costs.isSum && costs instanceof ShapedCosts shaped
        ? SumRanges.of(shaped, pass)
        : new RangeCosts(costs, pass);
  }

  /** Returns the cost of the first label. It may hold a part of the value that no plan changes. */
  long initial() {
    return costs.empty();
  }

  /** Returns the cost of jobs (i..j] ending at {@code end}. */
  long cost(int i, int j, long end) {
    pass.step((long) STEPS_A_CALL * (j - i), j);
    long value = costs.empty();
    for (int job = i; job < j; job++) {
      value = costs.combine(value, costs.cost(job, end));
    }
    return value;
  }
}
