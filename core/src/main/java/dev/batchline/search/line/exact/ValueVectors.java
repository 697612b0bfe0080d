package dev.batchline.search.line.exact;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.search.line.plan.JobCosts;
import dev.batchline.search.line.plan.PlanCosts;
import dev.batchline.shop.OpenBatch;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of part of a plan, as a vector: for each objective its sum so far, and then each of
 * its maxima so far. They stay apart because a later job can level two maxima, but not two sums.
 */
final class ValueVectors {
  final int length;

  private final CostFunction first;
  private final @Nullable CostFunction second;
  private final boolean tradeoff;
  private final JobCosts[] parts;

  /** The place in a vector of each part. */
  private final int[] placeOf;

  /** The place of the second objective's sum, and so the number of places of the first. */
  private final int secondSum;

  ValueVectors(Goal goal) {
    first = goal.first();
    second = goal.second();
    tradeoff = goal.isTradeoff();
    JobCosts[] own = new PlanCosts(first, goal.instance()).parts;
    JobCosts[] others =
        second == null ? new JobCosts[0] : new PlanCosts(second, goal.instance()).parts;
    parts = Stream.concat(Arrays.stream(own), Arrays.stream(others)).toArray(JobCosts[]::new);
    placeOf = new int[parts.length];
    secondSum = 1 + first.allMaxima().size();
    length = secondSum + (second == null ? 0 : 1 + second.allMaxima().size());
    for (int part = 0, maximum = 0; part < parts.length; part++) {
      maximum = part == own.length ? secondSum : maximum;
      placeOf[part] = !parts[part].source.isSum ? ++maximum : part < own.length ? 0 : secondSum;
    }
  }

  /** Returns the values of no jobs. */
  long[] empty() {
    long[] values = new long[length];
    Arrays.setAll(values, place -> isSum(place) ? 0 : Costs.NOTHING);
    return values;
  }

  private boolean isSum(int place) {
    return place == 0 || place == secondSum;
  }

  void addJob(long[] values, int job, long end) {
    for (int part = 0; part < parts.length; part++) {
      values[placeOf[part]] =
          parts[part].source.combine(values[placeOf[part]], parts[part].cost(job, end));
    }
  }

  /** Makes {@code values} those of a batch, without its jobs. */
  void setBatch(long[] values, OpenBatch batch) {
    values[0] = first.cost(batch);
    if (second != null) {
      values[secondSum] = second.cost(batch);
    }
  }

  /** Writes the values of two parts together. */
  void combine(long[] one, long[] other, long[] both) {
    for (int place = 0; place < length; place++) {
      both[place] = isSum(place) ? one[place] + other[place] : Math.max(one[place], other[place]);
    }
  }

  /** Returns whether no plan that has all these values or higher would add to the best plans. */
  boolean areCovered(long[] values, BestPlans best) {
    long value = 0;
    long thenValue = 0;
    for (int place = 0; place < length; place++) {
      value += place < secondSum ? values[place] : 0;
      thenValue += place < secondSum ? 0 : values[place];
    }
    return best.covers(value, thenValue);
  }

  /**
   * Returns whether one part makes as good a plan as another, whatever is added to both. It does if
   * no value is higher. Outside a trade-off, a lower first sum and no higher first maximum give a
   * lower first value, so the second objective has no say.
   */
  boolean dominate(long[] one, long[] other) {
    int compared = !tradeoff && one[0] < other[0] ? secondSum : length;
    for (int place = 0; place < compared; place++) {
      if (one[place] > other[place]) {
        return false;
      }
    }
    return true;
  }
}
