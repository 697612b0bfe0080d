package dev.batchline.search;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;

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
    Shop shop = instance.shop;
    ready = new long[sets];
    for (int part = 0; part < assembly; part++) {
      long[] load = sums(instance.time[part]);
      for (int set = 0; set < sets; set++) {
        ready[set] = Math.max(ready[set], load[set]);
      }
    }
    setup = maxima(instance.times.setup().values);
    work = shop.parallel() ? maxima(instance.time[assembly]) : sums(instance.time[assembly]);
    long[] size = sums(instance.traits.size().values);
    long[] family = instance.traits.family().values;
    deadline = new long[sets];
    deadline[0] = Column.ABSENT;
    isBatch = new boolean[sets];
    boolean[] mixed = new boolean[sets];
    for (int set = 1; set < sets; set++) {
      int job = first(set);
      int rest = set & set - 1;
      deadline[set] = Math.min(deadline[rest], instance.times.deadline().values[job]);
      mixed[set] = rest != 0 && (mixed[rest] || family[job] != family[first(rest)]);
      isBatch[set] =
          !mixed[set]
              && size[set] <= shop.capacity()
              && Integer.bitCount(set) >= shop.minBatchSize()
              && Integer.bitCount(set) <= shop.maxBatchSize();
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

  private static long[] maxima(long[] values) {
    long[] maxima = new long[1 << values.length];
    for (int set = 1; set < maxima.length; set++) {
      maxima[set] = Math.max(maxima[set & set - 1], values[first(set)]);
    }
    return maxima;
  }
}
