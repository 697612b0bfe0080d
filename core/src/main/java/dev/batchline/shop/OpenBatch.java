package dev.batchline.shop;

import dev.batchline.model.Instance;
import java.util.Arrays;

/** A batch being filled job by job, whatever limits it breaks. Reused; for one thread. */
public final class OpenBatch {
  public final Instance instance;

  /** The jobs so far; only the first {@link #count} entries mean anything. */
  public final int[] jobs;

  private final BatchMachine machine;
  private final long[] work;
  private long setup;
  private long release;
  private int count;

  public OpenBatch(Instance instance) {
    this.instance = instance;
    machine = BatchMachine.of(instance.shop);
    jobs = new int[instance.jobs];
    work = new long[instance.time.length];
  }

  public void clear() {
    count = 0;
    setup = 0;
    release = 0;
    Arrays.fill(work, 0);
  }

  public void add(int job) {
    jobs[count++] = job;
    setup = Math.max(setup, instance.times.setup().values[job]);
    release = Math.max(release, instance.times.release().values[job]);
    for (int stage = 0; stage < work.length; stage++) {
      work[stage] = machine.work(work[stage], instance.time[stage][job]);
    }
  }

  /** Like {@link #add}, but puts the job first. */
  public void prepend(int job) {
    add(job);
    System.arraycopy(jobs, 0, jobs, 1, count - 1);
    jobs[0] = job;
  }

  public int count() {
    return count;
  }

  /** Returns the latest release among the jobs. */
  public long release() {
    return release;
  }

  /**
   * Returns a time before which a batch machine gains nothing by being free, whatever the batch.
   */
  public long idleUntil(long ready) {
    return machine.setupFrom(ready, instance.times.setup().max);
  }

  /** Returns when one of the line's batch machines, free at {@code free}, ends this batch. */
  public long end(int stage, long free, long ready) {
    return machine.end(free, ready, setup, work[stage]);
  }
}
