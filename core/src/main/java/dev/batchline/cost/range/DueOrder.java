package dev.batchline.cost.range;

import dev.batchline.model.Bisection;
import dev.batchline.model.JobSort;
import java.util.Arrays;

/** All jobs by due date, followed by a due date that no time passes. The arrays are by rank. */
public final class DueOrder {
  public final long[] due;
  public final int[] job;
  public final long[] rate;

  public DueOrder(long[] dueOfJob, long[] rateOfJob) {
    int jobs = dueOfJob.length;
    job = JobSort.by(JobSort.given(jobs), dueOfJob);
    due = new long[jobs + 1];
    rate = new long[jobs];
    Arrays.setAll(due, rank -> rank < jobs ? dueOfJob[job[rank]] : Long.MAX_VALUE);
    Arrays.setAll(rate, rank -> rateOfJob[job[rank]]);
  }

  /** Returns the number of jobs that are late at this time. */
  public int countBefore(long time) {
    return Bisection.countUpTo(due, time - 1);
  }
}
