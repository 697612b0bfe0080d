package dev.batchline.dp;

import dev.batchline.line.OpenBatch;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.transform.ReadyTimes;
import org.jspecify.annotations.Nullable;

/** An assembly line after phase 1: one batch machine whose jobs become ready in turn. */
final class BatchMachine {
  final int jobs;

  /**
   * R. Since max(t + s, R) = max(t, R - s) + s, one anticipatory setup for all jobs is taken off
   * here, and is then an ordinary setup.
   */
  final long[] ready;

  /** P. */
  final long[] work;

  /** The longest setup. */
  final long setup;

  /** Whether setups are anticipatory and differ, so that {@link #ready} could not absorb them. */
  final boolean anticipatory;

  private final int @Nullable [] earliestStarts;
  private final long @Nullable [] deadlines;

  BatchMachine(Instance instance) {
    jobs = instance.jobs;
    setup = instance.times.setup().max;
    ready = ReadyTimes.of(instance);
    work = ReadyTimes.prefixSums(instance.time[instance.time.length - 1]);
    anticipatory = instance.shop.anticipatory() && !instance.times.setup().isConstant();
    if (instance.shop.anticipatory() && !anticipatory) {
      for (int j = 0; j <= jobs; j++) {
        ready[j] = Math.max(0, ready[j] - setup);
      }
    }
    earliestStarts = instance.limitsBatches() ? OpenBatch.earliestStarts(instance) : null;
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

  boolean limitsBatches() {
    return earliestStarts != null;
  }

  /** Returns the least i for which batch (i..j] keeps to size, capacity and family. */
  int earliestStart(int j) {
    return earliestStarts == null ? 0 : earliestStarts[j];
  }

  /** Returns the first j > 0 with R[j] > time, or n + 1, searching outwards from {@code near}. */
  int firstReadyAfter(long time, int near) {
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
  long deadline(int i) {
    return deadlines == null ? Column.ABSENT : deadlines[i];
  }

  /**
   * Returns a time up to which it makes no difference to batches ending at j or later when the
   * machine is free.
   */
  long idleUntil(int j) {
    return j > jobs ? 0 : anticipatory ? ready[j] - setup : ready[j];
  }
}
