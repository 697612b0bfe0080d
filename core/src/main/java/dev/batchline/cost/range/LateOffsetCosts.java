package dev.batchline.cost.range;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.spi.Shape.Kind;

/**
 * Hinge and step costs by offset. A job in a growing batch is late from the moment it enters, or
 * else from when the end passes its due date. Summing the two kinds in separate loops, with sign
 * bits, avoids a branch for each job that no processor could predict.
 */
final class LateOffsetCosts extends OffsetCosts {
  private final long[] rate;
  private final long[] due;
  private final boolean isStep;
  private final DueOrder all;
  private final LateJobs filled;
  private final LateJobs asked;

  /** By prefix, the due dates passed at the latest offset. The next passes hardly any more. */
  private final int[] passed;

  // Running sums over the due dates that one call passes, for the jobs that turn late there.
  private long[] turnedRate = {};
  private long[] turnedRateTimesDue = {};

  LateOffsetCosts(
      LateRanges ranges, ShapedCosts costs, DueOrder all, long[] work, int base, int last) {
    super(ranges, work, base);
    this.all = all;
    rate = costs.rate;
    due = costs.origin;
    isStep = costs.kind == Kind.STEP;
    filled = new LateJobs(costs, all);
    asked = new LateJobs(costs, all);
    passed = new int[last + 1 - base];
  }

  @Override
  public void fill(int i, long before, long offset, int first, int last, long[] totals) {
    filled.moveTo(i, first, offset + work[first]);
    totals[first - base] = before + filled.cost();
    int firstRank = filled.passed;
    int ranks = passed(last, offset + work[last], firstRank) - firstRank;
    sumTurning(i, offset, firstRank, ranks);
    long lateRate = filled.rate;
    long lateDues = filled.rateTimesDue;
    int rank = firstRank;
    for (int j = first + 1; j <= last; j++) {
      long end = offset + work[j];
      long late = rate[j - 1] & ((due[j - 1] - end) >> 63);
      lateRate += late;
      lateDues += late * due[j - 1];
      rank = passed(j, end, rank);
      long allRate = lateRate + turnedRate[rank - firstRank];
      totals[j - base] =
          before
              + (isStep
                  ? allRate
                  : allRate * end - lateDues - turnedRateTimesDue[rank - firstRank]);
    }
    filled.set(
        i,
        last,
        offset + work[last],
        rank,
        lateRate + turnedRate[ranks],
        lateDues + turnedRateTimesDue[ranks]);
  }

  /** Returns the number of due dates before the end of a batch to j, given a number not above. */
  private int passed(int j, long end, int atLeast) {
    int rank = Math.max(atLeast, passed[j - base]);
    while (all.due[rank] < end) {
      rank++;
    }
    passed[j - base] = rank;
    return rank;
  }

  private void sumTurning(int i, long offset, int firstRank, int ranks) {
    if (turnedRate.length <= ranks) {
      turnedRate = new long[2 * ranks + 1];
      turnedRateTimesDue = new long[2 * ranks + 1];
    }
    long lateRate = 0;
    long lateDues = 0;
    for (int index = 0; index < ranks; index++) {
      int job = all.job[firstRank + index];
      long itsDue = all.due[firstRank + index];
      long entersOnTime = ~(itsDue - offset - work[job + 1]) >> 63;
      long late = all.rate[firstRank + index] & entersOnTime & (~(job - i) >> 31);
      lateRate += late;
      lateDues += late * itsDue;
      turnedRate[index + 1] = lateRate;
      turnedRateTimesDue[index + 1] = lateDues;
    }
  }

  @Override
  public long cost(int i, int j, long end) {
    asked.moveFrom(filled, i, j, end);
    return asked.cost();
  }
}
