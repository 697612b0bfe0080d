package dev.batchline.cost.range;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Budget;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Hinge or step costs of any range of jobs at any time, and their inverse, in O(log n).
 *
 * <p>It is a wavelet matrix over the ranks of the due dates. Each level halves the due dates still
 * in question, and holds prefix sums over the jobs in the earlier half.
 */
final class DueIndex {
  // A level has, for each position, these three sums over the earlier-half jobs before it.
  private static final int COUNT = 0;
  private static final int RATE = 1;
  private static final int RATE_TIMES_DUE = 2;
  private static final int STRIDE = 3;

  /** The distinct due dates, padded to a power of two with the horizon, at which none is late. */
  private final long[] dues;

  private final long[][] levels;
  private final int jobs;
  private final boolean isStep;

  /** Returns null if the index would crowd out the labels. */
  static @Nullable DueIndex ifRoom(ShapedCosts costs, long horizon, Budget budget) {
    long jobs = costs.rate.length;
    long bytes = 8 * STRIDE * jobs * (68 - Long.numberOfLeadingZeros(jobs));
    return budget.hasRoom(2 * bytes) ? new DueIndex(costs, horizon) : null;
  }

  DueIndex(ShapedCosts costs, long horizon) {
    jobs = costs.rate.length;
    isStep = costs.kind == Kind.STEP;
    long[] distinct =
        Arrays.stream(costs.origin).filter(due -> due < horizon).sorted().distinct().toArray();
    int count = distinct.length;
    levels = new long[32 - Integer.numberOfLeadingZeros(count)][];
    dues = Arrays.copyOf(distinct, 1 << levels.length);
    Arrays.fill(dues, count, dues.length, horizon);
    // A job's rank above its number, so that one array carries both.
    long[] ranked = new long[jobs];
    for (int job = 0; job < jobs; job++) {
      long due = costs.origin[job];
      long rank = due < horizon ? Arrays.binarySearch(dues, 0, count, due) : dues.length - 1;
      ranked[job] = rank << 32 | job;
    }
    long[] laterHalf = new long[jobs];
    for (int level = levels.length - 1; level >= 0; level--) {
      levels[level] = split(costs, ranked, laterHalf, 1L << (32 + level));
    }
  }

  private long[] split(ShapedCosts costs, long[] ranked, long[] laterHalf, long bit) {
    long[] sums = new long[STRIDE * (jobs + 1)];
    int earlier = 0;
    long rate = 0;
    long rateTimesDue = 0;
    for (int position = 0; position < jobs; position++) {
      long entry = ranked[position];
      if ((entry & bit) == 0) {
        ranked[earlier++] = entry;
        rate += costs.rate[(int) entry];
        rateTimesDue += costs.rate[(int) entry] * costs.origin[(int) entry];
      } else {
        laterHalf[position - earlier] = entry;
      }
      int at = STRIDE * (position + 1);
      sums[at + COUNT] = earlier;
      sums[at + RATE] = rate;
      sums[at + RATE_TIMES_DUE] = rateTimesDue;
    }
    System.arraycopy(laterHalf, 0, ranked, earlier, jobs - earlier);
    return sums;
  }

  long cost(int i, int j, long end) {
    return descend(i, j, end, 0);
  }

  /** Takes a positive amount. */
  long reach(int i, int j, long amount) {
    return descend(i, j, 0, amount);
  }

  /** Sums the jobs that are late at {@code end} or, given an amount, as it is reached. */
  private long descend(int i, int j, long end, long amount) {
    long lateRate = 0;
    long lateDues = 0;
    int rank = 0;
    for (int level = levels.length - 1; level >= 0; level--) {
      long[] sums = levels[level];
      int from = STRIDE * i;
      int to = STRIDE * j;
      long rate = lateRate + sums[to + RATE] - sums[from + RATE];
      long rateTimesDue = lateDues + sums[to + RATE_TIMES_DUE] - sums[from + RATE_TIMES_DUE];
      long due = dues[rank + (1 << level) - 1];
      long shortfall =
          amount == 0 ? due - end : (isStep ? rate : rate * due - rateTimesDue) - amount;
      // All ones if the earlier half is late. Masks, as the outcome is not predictable.
      long late = shortfall >> 63;
      int earlierI = (int) sums[from + COUNT];
      int earlierJ = (int) sums[to + COUNT];
      int allEarlier = (int) sums[STRIDE * jobs + COUNT];
      lateRate += (rate - lateRate) & late;
      lateDues += (rateTimesDue - lateDues) & late;
      rank += (1 << level) & (int) late;
      i = earlierI + ((allEarlier + i - 2 * earlierI) & (int) late);
      j = earlierJ + ((allEarlier + j - 2 * earlierJ) & (int) late);
    }
    if (amount == 0) {
      return isStep ? lateRate : lateRate * end - lateDues;
    }
    if (isStep) {
      return dues[rank] + 1;
    }
    return amount + lateDues <= 0 ? 0 : SumRanges.timeFor(amount + lateDues, lateRate);
  }
}
