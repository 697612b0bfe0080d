package dev.batchline.cost.range;

import dev.batchline.cost.Costs;
import dev.batchline.cost.SummedCosts;
import dev.batchline.model.StepCounter;

/** The cost of consecutive jobs that end together. This plain form asks for each job's cost. */
public class RangeCosts {
  /** Roughly how many steps a call into an objective's own code is worth. */
  private static final int STEPS_A_CALL = 4;

  private final Costs costs;
  private final StepCounter steps;

  RangeCosts(Costs costs, StepCounter steps) {
    this.costs = costs;
    this.steps = steps;
  }

  public static RangeCosts of(Costs costs, long horizon, StepCounter steps) {
    if (costs instanceof SummedCosts sum) {
      RangeCosts one = of(sum.one, horizon, steps);
      RangeCosts other = of(sum.other, horizon, steps);
      return new RangeCosts(costs, steps) {
        @Override
        public long initial() {
          return one.initial() + other.initial();
        }

        @Override
        public long cost(int i, int j, long end) {
          return one.cost(i, j, end) + other.cost(i, j, end);
        }
      };
    }
    return costs.isSum && costs.isDeclared()
        ? SumRanges.of(costs, horizon, steps)
        : new RangeCosts(costs, steps);
  }

  /** Returns the cost of the first label. It may hold a part of the value that no plan changes. */
  public long initial() {
    return costs.empty();
  }

  /** Returns the cost of jobs (i..j] ending at {@code end}. */
  public long cost(int i, int j, long end) {
    steps.add((long) STEPS_A_CALL * (j - i), j);
    long value = costs.empty();
    for (int job = i; job < j; job++) {
      value = costs.combine(value, costs.cost(job, end));
    }
    return value;
  }
}
