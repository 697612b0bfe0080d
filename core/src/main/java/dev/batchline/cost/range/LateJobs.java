package dev.batchline.cost.range;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.spi.Shape.Kind;

/**
 * The late jobs of a batch whose bounds and end creep forward. A move costs only the jobs that
 * enter or leave and the due dates passed, and never more than summing the batch afresh.
 */
final class LateJobs {
  /** The sum of the late jobs' rates. */
  long rate;

  /** The sum of their rates times their due dates. */
  long rateTimesDue;

  /** The number of due dates, of any jobs, that are before the end. */
  int passed;

  private final ShapedCosts costs;
  private final boolean isStep;
  private final DueOrder all;
  private int from;
  private int to;
  private long time;

  LateJobs(ShapedCosts costs, DueOrder all) {
    this.costs = costs;
    this.all = all;
    isStep = costs.kind == Kind.STEP;
  }

  long cost() {
    return isStep ? rate : rate * time - rateTimesDue;
  }

  /** Takes the sums for jobs (i..j] ending at {@code end} from someone who has worked them out. */
  void set(int i, int j, long end, int duesPassed, long lateRate, long lateRateTimesDue) {
    from = i;
    to = j;
    time = end;
    passed = duesPassed;
    rate = lateRate;
    rateTimesDue = lateRateTimesDue;
  }

  /** Like {@link #moveTo}, from where another batch is, unless this one is just a job short. */
  void moveFrom(LateJobs other, int i, int j, long end) {
    if (from != i || to != j - 1) {
      set(other.from, other.to, other.time, other.passed, other.rate, other.rateTimesDue);
    }
    moveTo(i, j, end);
  }

  /** Moves to jobs (i..j] ending at {@code end}. */
  void moveTo(int i, int j, long end) {
    long[] due = all.due;
    boolean creeps = from <= i && i - from < to - i && to <= j && time <= end;
    if (!creeps || due[Math.min(due.length - 1, passed + j - i)] < end) {
      rate = 0;
      rateTimesDue = 0;
      from = i;
      to = i;
      time = end;
      passed = all.countBefore(end);
    }
    count(from, i, -1);
    count(to, j, 1);
    for (; due[passed] < end; passed++) {
      int job = all.job[passed];
      // Sign bits instead of branches: whether it is in the batch is not predictable.
      long late = all.rate[passed] & ((job - j) & ~(job - i)) >> 31;
      rate += late;
      rateTimesDue += late * due[passed];
    }
    from = i;
    to = j;
    time = end;
  }

  private void count(int i, int j, long sign) {
    for (int job = i; job < j; job++) {
      long late = (sign * costs.rate[job]) & ((costs.origin[job] - time) >> 63);
      rate += late;
      rateTimesDue += late * costs.origin[job];
    }
  }
}
