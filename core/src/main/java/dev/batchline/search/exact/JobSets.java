package dev.batchline.search.exact;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.shop.BatchMachine;
import dev.batchline.shop.limit.BatchLimits;

/** Every set of a few jobs on an assembly line without releases. Job j is bit j of a set. */
final class JobSets {
  /** When the components of a set are done, if it comes first. */
  final long[] ready;

  /** The following hold for a set as one batch. */
  final long[] setup;

  final long[] work;
  final long[] deadline;
  final boolean[] isBatch;

  JobSets(Instance instance) {
    int sets = 1 << instance.jobs;
    int assembly = instance.time.length - 1;
    BatchLimits limits = new BatchLimits(instance);
    BatchMachine machine = BatchMachine.of(instance.shop);
    ready = new long[sets];
    for (int part = 0; part < assembly; part++) {
      long[] load = sums(instance.time[part]);
      for (int set = 0; set < sets; set++) {
        ready[set] = Math.max(ready[set], load[set]);
      }
    }
    setup = new long[sets];
    work = new long[sets];
    deadline = new long[sets];
    deadline[0] = Column.ABSENT;
    isBatch = new boolean[sets];
    int[] jobs = new int[instance.jobs];
    for (int set = 1; set < sets; set++) {
      int job = first(set);
      int rest = set & set - 1;
      deadline[set] = Math.min(deadline[rest], instance.times.deadline().values[job]);
      setup[set] = Math.max(setup[rest], instance.times.setup().values[job]);
      work[set] = machine.work(work[rest], instance.time[assembly][job]);
      int count = 0;
      for (int left = set; left != 0; left &= left - 1) {
        jobs[count++] = first(left);
      }
      isBatch[set] = count >= instance.shop.minBatchSize() && limits.allow(jobs, 0, count);
    }
  }

  static int first(int set) {
    return Integer.numberOfTrailingZeros(set);
  }

  static long[] sums(long[] values) {
    long[] sums = new long[1 << values.length];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & set - 1] + values[first(set)];
    }
    return sums;
  }
}
