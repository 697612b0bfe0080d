package dev.batchline.model;

import org.jspecify.annotations.Nullable;

/** An order of the jobs, and where it is cut. The arrays are never written to. */
public final class Plan {
  /** For each batch, the number of jobs done once it is: rising, and ending with all of them. */
  public final int[] ends;

  private final int @Nullable [] order;

  /** Cuts the given order. */
  public Plan(int[] ends) {
    this(null, ends);
  }

  /** Cuts {@code order}, which holds the job at each position; null is the given order. */
  public Plan(int @Nullable [] order, int[] ends) {
    this.order = order;
    this.ends = ends;
  }

  /** Returns the plan in which each job of the given order goes alone. */
  public static Plan singleJobs(int jobs) {
    int[] ends = new int[jobs];
    for (int job = 0; job < jobs; job++) {
      ends[job] = job + 1;
    }
    return new Plan(ends);
  }

  public int job(int position) {
    return order == null ? position : order[position];
  }

  /** Returns the position of a batch's first job. */
  public int first(int batch) {
    return batch == 0 ? 0 : ends[batch - 1];
  }
}
