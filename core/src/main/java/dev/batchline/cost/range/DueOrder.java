package dev.batchline.cost.range;

import dev.batchline.model.Bisection;
import java.util.Arrays;

/** All jobs by due date, followed by a due date that no time passes. The arrays are by rank. */
public final class DueOrder {
  public final long[] due;
  public final int[] job;
  public final long[] rate;

  public DueOrder(long[] dueOfJob, long[] rateOfJob) {
    int jobs = dueOfJob.length;
    due = Arrays.copyOf(dueOfJob, jobs + 1);
    due[jobs] = Long.MAX_VALUE;
    Arrays.sort(due);
    job = new int[jobs];
    rate = new long[jobs];
    int[] taken = new int[jobs];
    for (int index = 0; index < jobs; index++) {
      int first = countBefore(dueOfJob[index]);
      int rank = first + taken[first]++;
      job[rank] = index;
      rate[rank] = rateOfJob[index];
    }
  }

  /** Returns the number of jobs that are late at this time. */
  public int countBefore(long time) {
    return Bisection.countUpTo(due, time - 1);
  }
}
