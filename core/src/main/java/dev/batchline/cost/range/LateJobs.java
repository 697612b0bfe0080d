package dev.batchline.cost.range;

import dev.batchline.cost.ShapedCosts;
import java.util.Arrays;

/**
 * The late jobs of a batch whose bounds and end creep forward. A move costs only the jobs that
 * enter or leave and the due dates passed, and never more than summing the batch afresh.
 */
final class LateJobs {
  /** All jobs by due date, followed by a due date that no time passes. */
  static final class ByDue {
    private final long[] due;
    private final int[] job;
    private final long[] rate;

    ByDue(ShapedCosts costs) {
      int jobs = costs.rate.length;
      due = Arrays.copyOf(costs.origin, jobs + 1);
      due[jobs] = Long.MAX_VALUE;
      Arrays.sort(due);
      job = new int[jobs];
      rate = new long[jobs];
      int[] taken = new int[jobs];
      for (int index = 0; index < jobs; index++) {
        int first = countBefore(costs.origin[index]);
        int rank = first + taken[first]++;
        job[rank] = index;
        rate[rank] = costs.rate[index];
      }
    }

    private int countBefore(long time) {
      int low = 0;
      int high = due.length - 1;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (due[middle] < time) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }

  /** The sum of the late jobs' rates. */
  long rate;

  /** The sum of their rates times their due dates. */
  long rateTimesDue;

  private final ShapedCosts costs;
  private final ByDue all;
  private int from;
  private int to;
  private long time;
  private int passed;

  LateJobs(ShapedCosts costs, ByDue all) {
    this.costs = costs;
    this.all = all;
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
