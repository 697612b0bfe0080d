package dev.batchline.cost.range;

import dev.batchline.cost.ShapedCosts;
import java.util.Arrays;

/** All jobs by due date, followed by a due date that no time passes. The arrays are by rank. */
public final class DueOrder {
  public final long[] due;
  public final int[] job;
  public final long[] rate;

  public DueOrder(ShapedCosts costs) {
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

  /** Returns the number of jobs that are late at this time. */
  public int countBefore(long time) {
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
