package dev.batchline.dp;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.transform.ReadyTimes;

/** Linear costs, from prefix sums of the rates. The origins only add a constant. */
final class LinearRanges extends SumRanges {
  /** W, the prefix sums of the rates. */
  final long[] rates;

  private final ShapedCosts costs;

  LinearRanges(ShapedCosts costs, Pass pass) {
    super(costs, pass);
    this.costs = costs;
    rates = ReadyTimes.prefixSums(costs.rate);
  }

  @Override
  long initial() {
    long value = 0;
    for (int job = 0; job < costs.rate.length; job++) {
      value -= costs.rate[job] * costs.origin[job];
    }
    return value;
  }

  @Override
  long cost(int i, int j, long end) {
    return (rates[j] - rates[i]) * end;
  }

  @Override
  long cost(int job, long end) {
    return costs.rate[job] * end;
  }

  @Override
  int effort(int jobs) {
    return 1;
  }

  @Override
  long reachPositive(int i, int j, long amount) {
    return timeFor(amount, rates[j] - rates[i]);
  }
}
