package dev.batchline.transform;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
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

  /** P. */
  public final long[] work;

  /** The longest setup. */
  public final long setup;

  /** Each job's own time and setup. */
  public final long[] times;

  public final long[] setups;
  public final long longestTime;
  public final int minSize;

  /** It is anticipatory only if setups differ, so that {@link #ready} could not absorb them. */
  public final BatchMachine physics;

  private final int @Nullable [] earliestStarts;
  private final long @Nullable [] deadlines;

  public SingleMachine(Instance instance) {
    jobs = instance.jobs;
    setup = instance.times.setup().max;
    ready = ReadyTimes.of(instance);
    Column assembly = instance.times.machines().get(instance.time.length - 1);
    times = assembly.values;
    longestTime = assembly.max;
    work = ReadyTimes.prefixSums(times);
    setups = instance.times.setup().values;
    minSize = instance.shop.minBatchSize();
    boolean absorbs = instance.shop.anticipatory() && instance.times.setup().isConstant();
    physics =
        absorbs
            ? new BatchMachine(instance.shop.parallel(), false)
            : BatchMachine.of(instance.shop);
    if (absorbs) {
      for (int j = 0; j <= jobs; j++) {
        ready[j] = Math.max(0, ready[j] - setup);
      }
    }
    BatchLimits limits = new BatchLimits(instance);
    earliestStarts = limits.bind() ? limits.earliestStarts() : null;
    deadlines = instance.hasDeadlines() ? tightened(instance.times.deadline().values) : null;
  }

  /** Jobs end in order, so each deadline binds all jobs before it too. */
  private static long[] tightened(long[] given) {
    long[] tight = given.clone();
    for (int job = tight.length - 2; job >= 0; job--) {
      tight[job] = Math.min(tight[job], tight[job + 1]);
    }
    return tight;
  }

  public boolean limitsBatches() {
    return earliestStarts != null;
  }

  /** Returns the least i for which batch (i..j] keeps to size, capacity and family. */
  public int earliestStart(int j) {
    return earliestStarts == null ? 0 : earliestStarts[j];
  }

  /** Returns the first j > 0 with R[j] > time, or n + 1, searching outwards from {@code near}. */
  public int firstReadyAfter(long time, int near) {
    int after = near;
    int before = near - 1;
    for (int stride = 1; after < ready.length && ready[after] <= time; stride *= 2) {
      before = after;
      after = Math.min(ready.length, after + stride);
    }
    for (int stride = 1; before > 0 && ready[before] > time; stride *= 2) {
      after = before;
      before = Math.max(0, before - stride);
    }
    while (after - before > 1) {
      int middle = (before + after) >>> 1;
      if (ready[middle] > time) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return after;
  }

  /** Returns when any batch that follows the first i jobs must end. */
  public long deadline(int i) {
    return deadlines == null ? Column.ABSENT : deadlines[i];
  }

  /**
   * Returns a time up to which it makes no difference to batches ending at j or later when the
   * machine is free.
   */
  public long idleUntil(int j) {
    return j > jobs ? 0 : physics.setupFrom(ready[j], setup);
  }

  /**
   * Returns when a batch ends whose last job is the j-th, if the machine is free at {@code free}.
   */
  public long end(long free, int j, long batchSetup, long batchWork) {
    return physics.end(free, ready[j], batchSetup, batchWork);
  }
}
