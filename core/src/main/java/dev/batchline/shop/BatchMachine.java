package dev.batchline.shop;

import dev.batchline.model.Shop;

/** The one statement of how long a batch takes, and when it ends. Immutable. */
public final class BatchMachine {
  public final boolean parallel;
  public final boolean anticipatory;

  public BatchMachine(boolean parallel, boolean anticipatory) {
    this.parallel = parallel;
    this.anticipatory = anticipatory;
  }

  public static BatchMachine of(Shop shop) {
    return new BatchMachine(shop.parallel(), shop.anticipatory());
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
   * Returns when a batch ends that is ready at {@code ready}, on a machine free at {@code free}.
   */
  public long end(long free, long ready, long setup, long work) {
    return later(free, setupFrom(ready, setup)) + setup + work;
  }

  /** A maximum without a branch: which of two times is later is not predictable. */
  public static long later(long a, long b) {
    long lead = a - b;
    return a - (lead & lead >> 63);
  }
}
