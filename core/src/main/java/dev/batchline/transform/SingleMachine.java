package dev.batchline.transform;

import dev.batchline.model.Bisection;
import dev.batchline.model.Changeovers;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import dev.batchline.shop.BatchMachine;
import dev.batchline.shop.limit.BatchLimits;
import org.jspecify.annotations.Nullable;

/** An assembly line after phase 1: one batch machine whose jobs become ready in turn. */
public final class SingleMachine {
  public final int jobs;

  /**
   * R. Since max(t + s, R) = max(t, R - s) + s, one anticipatory setup for all jobs is taken off
   * here, and is then an ordinary setup.
   */
  public final long[] ready;

  /**
   * Each job's time. The first job of a campaign of one family always starts a batch. So where a
   * changeover comes right before the work, and only between families, it counts as that job's.
   */
  public final long[] times;

  /** P, the prefix sums of those. */
  public final long[] work;

  public final long[] setups;

  /** The most that one more cut can add: the longest setup, and change within a family. */
  public final long setup;

  public final long longestTime;
  public final int minSize;

  /** It is anticipatory only if setups differ, so that {@link #ready} could not absorb them. */
  public final BatchMachine physics;

  private final Instance instance;
  private final Changeovers changeovers;

  /** Whether there are changeovers that {@link #times} does not hold. */
  private final boolean changesOver;

  private final boolean cutsAnywhere;
  private final int @Nullable [] earliestStarts;
  private final long @Nullable [] deadlines;

  public SingleMachine(Instance instance, BatchLimits limits) {
    this.instance = instance;
    Shop shop = instance.shop;
    jobs = instance.jobs;
    changeovers = shop.changeovers();
    setups = instance.times.setup().values;
    setup = instance.times.setup().max + changeovers.longestRepeat;
    minSize = shop.minBatchSize();
    boolean hasChangeovers = changeovers.times.max > 0;
    changesOver =
        hasChangeovers && (shop.parallel() || shop.anticipatory() || changeovers.longestRepeat > 0);
    Column assembly = instance.times.machines().get(instance.time.length - 1);
    longestTime = assembly.max;
    times = hasChangeovers && !changesOver ? withChangeovers(assembly.values) : assembly.values;
    work = ReadyTimes.prefixSums(times);
    ready = ReadyTimes.of(instance);
    boolean absorbs = shop.anticipatory() && instance.times.setup().isConstant() && !hasChangeovers;
    physics =
        new BatchMachine(
            shop.parallel(),
            shop.anticipatory() && !absorbs,
            shop.batchMachines().get(0).downtime());
    for (int j = 0; absorbs && j <= jobs; j++) {
      ready[j] = Math.max(0, ready[j] - setup);
    }
    cutsAnywhere = !instance.hasForbiddenCuts();
    earliestStarts = limits.bind() ? limits.earliestStarts() : null;
    deadlines = instance.hasDeadlines() ? tightened(instance.times.deadline().values) : null;
  }

  private long[] withChangeovers(long[] given) {
    long[] longer = given.clone();
    for (int job = 0; job < jobs; job++) {
      longer[job] += instance.changeoverBefore(job);
    }
    return longer;
  }

  /** Jobs end in order, so each deadline binds all jobs before it too. */
  private long[] tightened(long[] given) {
    long[] tight = given.clone();
    tight[jobs - 1] = Math.min(tight[jobs - 1], physics.closesAt);
    for (int job = tight.length - 2; job >= 0; job--) {
      tight[job] = Math.min(tight[job], tight[job + 1]);
    }
    return tight;
  }

  public boolean limitsBatches() {
    return earliestStarts != null;
  }

  /** Returns the least i for which jobs (i..j] may share a batch. */
  public int earliestStart(int j) {
    return earliestStarts == null ? 0 : earliestStarts[j];
  }

  /** Returns whether a batch may end after the first j jobs. */
  public boolean mayCut(int j) {
    return cutsAnywhere || j == jobs || instance.mayStartBatch(j);
  }

  /** Returns what a batch that follows the first i jobs has on top of its setup and its times. */
  public long changeover(int i) {
    return changesOver ? instance.changeoverBefore(i) : 0;
  }

  /** Returns whether no later part of a batch from i would have a longer changeover on its own. */
  public boolean hasLongestChangeover(int i) {
    return changeovers.longestRepeat == 0
        || changeover(i) >= changeovers.time(instance.family(i), instance.family(i));
  }

  /** Returns the first j > 0 with R[j] > time, or n + 1. */
  public int firstReadyAfter(long time) {
    return Math.max(1, Bisection.countUpTo(ready, time));
  }

  /** Returns when any batch that follows the first i jobs must end. */
  public long deadline(int i) {
    return deadlines == null ? physics.closesAt : deadlines[i];
  }

  /**
   * Returns a time up to which it makes no difference to batches ending at j or later when the
   * machine is free.
   */
  public long idleUntil(int j) {
    return j > jobs ? 0 : physics.setupFrom(ready[j], setup + changeovers.times.max);
  }

  /**
   * Returns when a batch ends whose last job is the j-th, if the machine is free at {@code free}.
   */
  public long end(long free, int j, long batchSetup, long batchWork) {
    return physics.end(free, ready[j], batchSetup, batchWork);
  }

  /** The same for the batch (i..j], where every batch takes {@link #setup} and then its times. */
  public long serialEnd(long free, int i, int j) {
    return end(free, j, setup, work[j] - work[i]);
  }
}
