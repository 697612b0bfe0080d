package dev.batchline.shop.limit;

import dev.batchline.model.Instance;
import java.util.Arrays;

/** The one statement of which batches are allowed: every {@link BatchLimit}. Immutable. */
public final class BatchLimits {
  private final Instance instance;
  private final BatchLimit[] binding;

  /** With several machines, these are the loosest limits of any: see {@link Instance#onMachine}. */
  public BatchLimits(Instance instance) {
    this.instance = instance;
    BatchLimit[] all = {
      new SizeLimit(instance.shop.maxBatchSize(), instance.jobs),
      new FamilyLimit(instance.traits.family()),
      new CapacityLimit(instance.traits.size(), instance.shop.capacity()),
      new MaxTimeLimit(instance),
      new ForcedCutLimit(instance),
    };
    int count = 0;
    for (BatchLimit limit : all) {
      if (limit.binds()) {
        all[count++] = limit;
      }
    }
    binding = Arrays.copyOf(all, count);
  }

  /** Returns the limits by batch machine. Those of a flow line all have the line's. */
  public static BatchLimits[] ofEachMachine(Instance instance) {
    boolean several = instance.shop.hasSeveralMachines();
    BatchLimits[] machines = new BatchLimits[instance.shop.batchMachines().size()];
    Arrays.setAll(machines, at -> new BatchLimits(several ? instance.onMachine(at) : instance));
    return machines;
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
    int[] starts = new int[instance.jobs + 1];
    for (BatchLimit limit : binding) {
      limit.narrow(starts);
    }
    return starts;
  }

  /**
   * Returns the first job that fits in no batch of any machine that it may use, or the job count.
   */
  public int firstMisfit() {
    boolean several = instance.shop.hasSeveralMachines();
    BatchLimits[] machines = several ? ofEachMachine(instance) : new BatchLimits[] {this};
    for (int[] alone = {0}; (several || bind()) && alone[0] < instance.jobs; alone[0]++) {
      int[] allowed = instance.machinesOf(alone[0]);
      int tried = 0;
      while (tried < allowed.length && !machines[allowed[tried]].allow(alone, 0, 1)) {
        tried++;
      }
      if (tried == allowed.length) {
        return alone[0];
      }
    }
    return instance.jobs;
  }
}
