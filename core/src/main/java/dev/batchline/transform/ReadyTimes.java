package dev.batchline.transform;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The paper's phase 1, in O(mn): an assembly line becomes one batch machine with ready times. */
public final class ReadyTimes {
  private ReadyTimes() {}

  /**
   * Returns R, where R[j] is when the first j jobs have all reached the batch machine.
   *
   * <p>A job that skips a machine may be ready before an earlier one. Its batch holds or follows
   * that job, so it cannot start its work sooner, and the running maximum changes no end time.
   */
  public static long[] of(Instance instance) {
    int jobs = instance.jobs;
    long[] release = instance.times.release().values;
    boolean released = instance.times.release().max > 0 || instance.shop.busyUntil().max > 0;
    long[] ready = new long[jobs + 1];
    if (released) {
      for (int job = 0; job < jobs; job++) {
        ready[job + 1] = Math.max(ready[job], release[job]);
      }
    }
    for (int machine = 0; machine < instance.time.length - 1; machine++) {
      long[] time = instance.time[machine];
      long busy = instance.shop.busyUntil().values[machine];
      long free = 0;
      for (int job = 0; job < jobs; job++) {
        if (released && time[job] > 0) {
          free = Math.max(free, Math.max(busy, release[job]));
        }
        free += time[job];
        ready[job + 1] = Math.max(ready[job + 1], free);
      }
    }
    return ready;
  }

  /**
   * Returns the line without its component machines, on which each job is released when its own
   * parts are done.
   *
   * @param order gives the job at each place in the order that those machines follow
   */
  public static Instance asReleases(Instance instance, IntUnaryOperator order) {
    int assembly = instance.time.length - 1;
    if (assembly == 0) {
      return instance;
    }
    long[] release = instance.times.release().values;
    long[] ready = release.clone();
    for (int machine = 0; machine < assembly; machine++) {
      long free = instance.shop.busyUntil().values[machine];
      for (int place = 0; place < instance.jobs; place++) {
        int job = order.applyAsInt(place);
        if (instance.time[machine][job] > 0) {
          free = Math.max(free, release[job]) + instance.time[machine][job];
          ready[job] = Math.max(ready[job], free);
        }
      }
    }
    List<Column> work = List.of(instance.times.machines().get(assembly));
    return instance.withWork(instance.shop.withoutComponents(), work, ready);
  }

  /** Returns P, where P[j] is the sum of the first j values. */
  public static long[] prefixSums(long[] values) {
    long[] sums = new long[values.length + 1];
    for (int job = 0; job < values.length; job++) {
      sums[job + 1] = sums[job] + values[job];
    }
    return sums;
  }
}
