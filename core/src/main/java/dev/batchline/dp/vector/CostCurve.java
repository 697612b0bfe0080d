package dev.batchline.dp.vector;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;

/**
 * The cost of a batch (i..j] as a function of one time, which each job ends a fixed while after.
 * The batch grows towards the first job.
 *
 * <p>A job's <i>threshold</i> is the time at which it ends at its origin. A sum keeps the jobs by
 * threshold, and follows the late ones from one question to the next. A maximum keeps only the jobs
 * that no other always costs as much as.
 */
final class CostCurve {
  /** The while of a job that does not depend on the time, and is taken to end at 0. */
  static final long UNRELATED = -Decimals.MAX_TICKS;

  private final ShapedCosts costs;
  private final long[] after;
  private long[] threshold = new long[16];
  private long[] rate = new long[16];
  private int size;
  private int first;
  private long unrelated;

  // In a sum, the first so many jobs are late.
  private int late;
  private long lateRate;
  private long lateThresholds;

  CostCurve(ShapedCosts costs, long[] after) {
    this.costs = costs;
    this.after = after;
  }

  void clear(int j) {
    first = j;
    size = 0;
    late = 0;
    lateRate = 0;
    lateThresholds = 0;
    unrelated = costs.empty();
  }

  /** Returns the cost of the jobs from i on; i never rises between two calls of {@link #clear}. */
  long cost(int i, long time) {
    while (first > i) {
      add(--first);
    }
    if (!costs.isSum) {
      return maximum(time);
    }
    for (; late < size && threshold[late] < time; late++) {
      count(rate[late], threshold[late]);
    }
    for (; late > 0 && threshold[late - 1] >= time; late--) {
      count(-rate[late - 1], threshold[late - 1]);
    }
    return unrelated + (costs.kind == Kind.STEP ? lateRate : lateRate * time - lateThresholds);
  }

  private long maximum(long time) {
    long most = unrelated;
    for (int place = 0; place < size; place++) {
      long past = time - threshold[place];
      past = costs.kind == Kind.LINEAR ? past : Math.max(0, past);
      most = Math.max(most, rate[place] * (costs.kind == Kind.STEP ? Math.min(1, past) : past));
    }
    return most;
  }

  private void add(int job) {
    long own = costs.origin[job] - after[job];
    if (after[job] == UNRELATED || costs.origin[job] == Column.ABSENT) {
      unrelated = costs.combine(unrelated, costs.cost(job, 0));
    } else if (!costs.isSum) {
      addToMaximum(costs.rate[job], own);
    } else if (costs.kind == Kind.LINEAR) {
      count(costs.rate[job], own);
    } else {
      int place = Arrays.binarySearch(threshold, 0, size, own);
      place = place < 0 ? ~place : place;
      insert(place, costs.rate[job], own);
      if (place < late) {
        late++;
        count(costs.rate[job], own);
      }
    }
  }

  private void addToMaximum(long ownRate, long own) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      if (threshold[place] <= own && isAsSteep(rate[place], ownRate)) {
        return;
      }
    }
    for (int place = 0; place < size; place++) {
      if (own > threshold[place] || !isAsSteep(ownRate, rate[place])) {
        threshold[kept] = threshold[place];
        rate[kept++] = rate[place];
      }
    }
    size = kept;
    insert(size, ownRate, own);
  }

  /** Before its origin, a linear cost is the lower for a higher rate. */
  private boolean isAsSteep(long one, long other) {
    return one == other || (one > other && costs.kind != Kind.LINEAR);
  }

  private void insert(int place, long ownRate, long own) {
    if (size == rate.length) {
      threshold = Arrays.copyOf(threshold, 2 * size);
      rate = Arrays.copyOf(rate, 2 * size);
    }
    System.arraycopy(threshold, place, threshold, place + 1, size - place);
    System.arraycopy(rate, place, rate, place + 1, size - place);
    threshold[place] = own;
    rate[place] = ownRate;
    size++;
  }

  private void count(long ownRate, long own) {
    lateRate += ownRate;
    lateThresholds += ownRate * own;
  }
}
