package dev.batchline.cost.range;

/** Linear costs by offset. */
final class LinearOffsetCosts implements OffsetCosts {

  /** W, the prefix sums of the rates. */
  private final long[] rates;

  private final long[] work;
  private final int base;

  // The starts to choose from, each with its cost so far and its W.
  private int[] starts = {};
  private final long[] startCost;
  private final long[] startRate;

  LinearOffsetCosts(long[] rates, long[] work, int base, int last) {
    startCost = new long[last + 1 - base];
    startRate = new long[last + 1 - base];
    this.rates = rates;
    this.work = work;
    this.base = base;
  }

  @Override
  public void fill(int i, long before, long offset, int first, int last, long[] totals) {
    long rateBefore = rates[i];
    for (int j = first; j <= last; j++) {
      totals[j - base] = before + (rates[j] - rateBefore) * (offset + work[j]);
    }
  }

  @Override
  public long cost(int i, int j, long end) {
    return (rates[j] - rates[i]) * end;
  }

  @Override
  public void chooseFrom(int[] prefixes, int count, long[] before) {
    starts = prefixes;
    for (int index = 0; index < count; index++) {
      startCost[index] = before[prefixes[index] - base];
      startRate[index] = rates[prefixes[index]];
    }
  }

  @Override
  public int bestStart(int first, int last, long end) {
    long[] cost = startCost;
    long[] rate = startRate;
    long least = Long.MAX_VALUE;
    int best = last;
    for (int index = first; index <= last; index++) {
      long total = cost[index] - rate[index] * end;
      if (total <= least) {
        least = total;
        best = index;
      }
    }
    return starts[best];
  }
}
