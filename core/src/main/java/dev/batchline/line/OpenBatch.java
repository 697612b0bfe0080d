package dev.batchline.line;

import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import java.util.Arrays;

/** A batch being filled job by job, in any order of the instance. Reused; for one thread. */
public final class OpenBatch {
  /** The jobs so far; only the first {@link #count} entries mean anything. */
  public final int[] jobs;

  final long[] work;
  long setup;
  long release;

  private final Instance instance;
  private final Shop shop;
  private final long[] sizes;
  private final long[] families;
  private final boolean parallel;
  private int count;
  private long size;

  public OpenBatch(Instance instance) {
    this.instance = instance;
    shop = instance.shop;
    sizes = instance.traits.size().values;
    families = instance.traits.family().values;
    parallel = shop.parallel();
    jobs = new int[Math.min(instance.jobs, shop.maxBatchSize())];
    work = new long[instance.time.length];
  }

  public void clear() {
    count = 0;
    size = 0;
    setup = 0;
    release = 0;
    Arrays.fill(work, 0);
  }

  /** Appends a job, unless the maximum size, the capacity or the batch's family forbids it. */
  public boolean add(int job) {
    if (count == jobs.length
        || size + sizes[job] > shop.capacity()
        || (count > 0 && families[job] != families[jobs[0]])) {
      return false;
    }
    jobs[count++] = job;
    size += sizes[job];
    setup = Math.max(setup, instance.times.setup().values[job]);
    release = Math.max(release, instance.times.release().values[job]);
    for (int machine = 0; machine < work.length; machine++) {
      long time = instance.time[machine][job];
      work[machine] = parallel ? Math.max(work[machine], time) : work[machine] + time;
    }
    return true;
  }

  /** Like {@link #add}, but puts the job first. */
  public boolean prepend(int job) {
    if (!add(job)) {
      return false;
    }
    System.arraycopy(jobs, 0, jobs, 1, count - 1);
    jobs[0] = job;
    return true;
  }

  /**
   * Returns, for each j, the least i for which jobs (i..j] of the given order pass {@link #add}. It
   * never falls with j, and is j itself if job j fits in no batch.
   */
  public static int[] earliestStarts(Instance instance) {
    long[] sizes = instance.traits.size().values;
    long[] families = instance.traits.family().values;
    Shop shop = instance.shop;
    int[] starts = new int[instance.jobs + 1];
    long size = 0;
    int i = 0;
    for (int j = 1; j <= instance.jobs; j++) {
      size += sizes[j - 1];
      while (i < j
          && (j - i > shop.maxBatchSize()
              || size > shop.capacity()
              || families[i] != families[j - 1])) {
        size -= sizes[i++];
      }
      starts[j] = i;
    }
    return starts;
  }

  public int count() {
    return count;
  }

  public boolean isLargeEnough() {
    return count >= shop.minBatchSize();
  }

  /**
   * Returns a time before which a batch machine gains nothing by being free, whatever the batch.
   */
  long idleUntil(long ready) {
    return shop.anticipatory() ? ready - instance.times.setup().max : ready;
  }

  /** Returns when a batch machine that is free at {@code free} ends this batch. */
  long end(int machine, long free, long ready) {
    return (shop.anticipatory() ? Math.max(free + setup, ready) : Math.max(free, ready) + setup)
        + work[machine];
  }
}
