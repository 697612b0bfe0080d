package dev.batchline.shop.limit;

import dev.batchline.model.Instance;
import java.util.Arrays;

/** The one statement of which batches are allowed: every {@link BatchLimit}. Immutable. */
public final class BatchLimits {
  private final int jobCount;
  private final BatchLimit[] binding;

  public BatchLimits(Instance instance) {
    jobCount = instance.jobs;
    BatchLimit[] all = {
      new SizeLimit(instance.shop.maxBatchSize(), instance.jobs),
      new FamilyLimit(instance.traits.family()),
      new CapacityLimit(instance.traits.size(), instance.shop.capacity()),
      new MaxTimeLimit(instance),
    };
    int count = 0;
    for (BatchLimit limit : all) {
      if (limit.binds()) {
        all[count++] = limit;
      }
    }
    binding = Arrays.copyOf(all, count);
  }

  /** Returns whether any batch may be forbidden for what it holds. */
  public boolean bind() {
    return binding.length > 0;
  }

  /** Returns whether the jobs at [from, to) of the array may share a batch, if they are enough. */
  public boolean allow(int[] jobs, int from, int to) {
    for (BatchLimit limit : binding) {
      if (!limit.allows(jobs, from, to)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns, for each j, the least i for which jobs (i..j] of the given order may share a batch. It
   * never falls with j, and is j itself if job j fits in no batch.
   */
  public int[] earliestStarts() {
    int[] starts = new int[jobCount + 1];
    for (BatchLimit limit : binding) {
      limit.narrow(starts);
    }
    return starts;
  }

  /** Returns the first job that fits in no batch, or the number of jobs. */
  public int firstMisfit() {
    int[] alone = {bind() ? 0 : jobCount};
    while (alone[0] < jobCount && allow(alone, 0, 1)) {
      alone[0]++;
    }
    return alone[0];
  }
}
