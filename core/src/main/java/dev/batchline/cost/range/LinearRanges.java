package dev.batchline.cost.range;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.StepCounter;
import dev.batchline.transform.ReadyTimes;

/** Linear costs, from prefix sums of the rates. The origins only add a constant. */
public final class LinearRanges extends SumRanges {
  /** W, the prefix sums of the rates. */
  public final long[] rates;

  private final ShapedCosts costs;

  LinearRanges(ShapedCosts costs, StepCounter steps) {
    super(costs, steps);
    this.costs = costs;
    rates = ReadyTimes.prefixSums(costs.rate);
  }

  @Override
  public long initial() {
    long value = 0;
    for (int job = 0; job < costs.rate.length; job++) {
      value -= costs.rate[job] * costs.origin[job];
    }
    return value;
  }

  @Override
  public long cost(int i, int j, long end) {
    return (rates[j] - rates[i]) * end;
  }

  @Override
  public int bestStart(int[] starts, int first, int last, long[] before, int base, long end) {
    long least = Long.MAX_VALUE;
    int best = 0;
    for (int index = first; index <= last; index++) {
      int i = starts[index];
      long total = before[i - base] - rates[i] * end;
      if (total <= least) {
        least = total;
        best = i;
      }
    }
    return best;
  }

  @Override
  public int effort(int jobs) {
    return 1;
  }

  @Override
  long reachPositive(int i, int j, long amount, long from, long to) {
    return timeFor(amount, rates[j] - rates[i]);
  }
}
