package dev.batchline.shop;

import dev.batchline.model.Changeovers;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import java.util.Arrays;

/** A batch being filled job by job, whatever limits it breaks. Reused; for one thread. */
public final class OpenBatch {
  public final Instance instance;

  /** The jobs so far; only the first {@link #count} entries mean anything. */
  public final int[] jobs;

  /** If jobs leave one by one, room for a time of each. */
  public final long[] jobTimes;

  /** By how much in all the runs timed since this was reset have passed a closing for good. */
  public long overrun;

  /** For each dedicated machine, the time before which it can start nothing. */
  public final long[] busyUntil;

  private final BatchMachine[] machines;

  /** Whether the batch passes every one of those, and not just one. */
  private final boolean passesAll;

  private final long[] work;
  private int machine;
  private int familyBefore = Changeovers.NO_FAMILY;
  private long changeover;
  private long setup;
  private long release;
  private int count;

  public OpenBatch(Instance instance) {
    this.instance = instance;
    Shop shop = instance.shop;
    busyUntil = shop.busyUntil().values;
    machines = new BatchMachine[shop.batchMachines().size()];
    for (int index = 0; index < machines.length; index++) {
      machines[index] = BatchMachine.of(shop, index);
    }
    passesAll = machines.length > 1 && !shop.hasSeveralMachines();
    jobs = new int[instance.jobs];
    jobTimes = new long[shop.jobHandover() ? instance.jobs : 0];
    work = new long[instance.time.length];
  }

  /** Starts a batch that has no changeover. */
  public void clear() {
    clear(0, Changeovers.NO_FAMILY);
  }

  /** Starts a batch on one of several batch machines, or on 0, that is set up for a family. */
  public void clear(int onMachine, int afterFamily) {
    machine = onMachine;
    familyBefore = afterFamily;
    count = 0;
    setup = 0;
    release = 0;
    Arrays.fill(work, 0);
  }

  public void add(int job) {
    if (count == 0) {
      changeover = instance.shop.changeovers().time(familyBefore, instance.family(job));
    }
    jobs[count++] = job;
    setup = Math.max(setup, instance.times.setup().values[job]);
    release = Math.max(release, instance.times.release().values[job]);
    for (int stage = 0; stage < work.length; stage++) {
      work[stage] = machines[0].work(work[stage], instance.time[stage][job]);
    }
  }

  /** Puts first the job that comes just before the batch in the given order. */
  public void prepend(int job) {
    add(job);
    System.arraycopy(jobs, 0, jobs, 1, count - 1);
    jobs[0] = job;
    familyBefore = instance.familyBefore(job);
    changeover = instance.shop.changeovers().time(familyBefore, instance.family(job));
  }

  public int count() {
    return count;
  }

  /** Returns the latest release among the jobs. */
  public long release() {
    return release;
  }

  /** Writes each job's release, by its place in the batch. */
  public void releases(long[] times) {
    for (int place = 0; place < count; place++) {
      times[place] = instance.times.release().values[jobs[place]];
    }
  }

  /** Returns a time before which a batch machine gains nothing by being free, for any batch. */
  public long idleUntil(long ready) {
    return machines[0].setupFrom(
        ready, instance.times.setup().max + instance.shop.changeovers().times.max);
  }

  /** Returns when the batch machine at a stage of the line ends this batch, taken as a whole. */
  public long end(int stage, long free, long ready) {
    return run(stage, free, ready, changeover + setup, work[stage]);
  }

  /**
   * Runs the jobs one by one after their setup, and returns when the last ends.
   *
   * @param times holds when each job arrives, by its place in the batch, and receives when it
   *     leaves
   */
  public long runJobByJob(int stage, long free, long[] times) {
    long end = free;
    for (int place = 0; place < count; place++) {
      end =
          run(
              stage,
              end,
              times[place],
              place == 0 ? changeover + setup : 0,
              instance.time[stage][jobs[place]]);
      times[place] = end;
    }
    return end;
  }

  private long run(int stage, long free, long ready, long runSetup, long runWork) {
    BatchMachine own = machines[passesAll ? stage : machine];
    long end = own.end(free, ready, runSetup, runWork);
    if (end > own.closesAt) {
      overrun = Decimals.saturatedAdd(overrun, end - own.closesAt);
    }
    return end;
  }

  /**
   * Returns the setup with its changeover, summed over the batch machines that the batch passes.
   */
  public long setupTime() {
    return (changeover + setup) * (passesAll ? machines.length : 1);
  }

  /** Returns the work, summed over the batch machines that the batch passes. */
  public long runTime() {
    long total = 0;
    for (int stage = 0; stage < work.length; stage++) {
      total += instance.shop.stages().get(stage) == Stage.BATCH ? work[stage] : 0;
    }
    return total;
  }

  public long changeoverCost() {
    return instance.shop.changeovers().cost(familyBefore, instance.family(jobs[0]));
  }

  public String machineName() {
    return instance.shop.batchMachines().get(machine).name();
  }
}
