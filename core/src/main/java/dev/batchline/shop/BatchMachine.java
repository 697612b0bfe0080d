package dev.batchline.shop;

import dev.batchline.model.Bisection;
import dev.batchline.model.Column;
import dev.batchline.model.Downtime;
import dev.batchline.model.Shop;
import org.jspecify.annotations.Nullable;

/** The one statement of how long a batch takes, and when it ends. Immutable. */
public final class BatchMachine {
  public final boolean parallel;
  public final boolean anticipatory;

  /**
   * The time by which every run must end, or {@link Column#ABSENT}. It is the caller's to check.
   */
  public final long closesAt;

  /** Null if no period has an end. */
  private final @Nullable Downtime downtime;

  public BatchMachine(boolean parallel, boolean anticipatory, Downtime downtime) {
    this.parallel = parallel;
    this.anticipatory = anticipatory;
    this.downtime = downtime.to.length == 0 ? null : downtime;
    closesAt = downtime.closesAt;
  }

  /** Returns the shop's first batch machine. */
  public static BatchMachine of(Shop shop) {
    return of(shop, 0);
  }

  public static BatchMachine of(Shop shop, int machine) {
    return new BatchMachine(
        shop.parallel(), shop.anticipatory(), shop.batchMachines().get(machine).downtime());
  }

  /** Returns the work of a batch once a job of this time has joined it. */
  public long work(long soFar, long time) {
    return parallel ? later(soFar, time) : soFar + time;
  }

  /** Returns the time before which it is of no use to start the setup of a batch. */
  public long setupFrom(long ready, long setup) {
    return anticipatory ? ready - setup : ready;
  }

  /**
   * Returns when a run ends that is ready at {@code ready}, on a machine that is free at {@code
   * free}. It never falls as any argument rises.
   *
   * @param setup includes any changeover
   */
  public long end(long free, long ready, long setup, long work) {
    long start = later(free, setupFrom(ready, setup));
    return (downtime == null ? start : firstRoom(downtime, start, setup + work)) + setup + work;
  }

  /** Returns the first time from {@code start} on at which a run meets no period of downtime. */
  private static long firstRoom(Downtime downtime, long start, long length) {
    int period = Bisection.countUpTo(downtime.to, start);
    if (period == downtime.to.length || start + length <= downtime.from[period]) {
      return start;
    }
    while (downtime.gapAfter(period) < length) {
      period = downtime.nextLongerGap[period];
    }
    return downtime.to[period];
  }

  /** A maximum without a branch: which of two times is later is not predictable. */
  public static long later(long a, long b) {
    long lead = a - b;
    return a - (lead & lead >> 63);
  }
}
