package dev.batchline.search;

import dev.batchline.shop.line.LineType;

/**
 * Times whole batches of a plan, without allocating. For one thread.
 *
 * <p>A state is {@link #width} times, all 0 at first. As in {@link LineType}, an earlier state is
 * never worse, and one that is at most d earlier gains no job more than d.
 */
abstract class Runner {
  final int width;

  /** The times before this index depend only on which jobs are done, not on their plan. */
  final int firstVarying;

  Runner(int width, int firstVarying) {
    this.width = width;
    this.firstVarying = firstVarying;
  }

  /** Runs positions [from, to), advancing {@code state} and writing {@code done} by position. */
  abstract void run(int[] slots, int from, int to, long[] state, long[] done);

  /**
   * Runs batches that have been run before, after the same set of jobs. Only the varying times of
   * {@code state} need be right, and only they are advanced.
   *
   * @param states the state at each batch boundary of that earlier run, by position
   */
  void rerun(int[] slots, int from, int to, long[] state, long[] done, long[] states) {
    run(slots, from, to, state, done);
  }

  /** Returns when a batch machine that is free at {@code free} ends a batch. */
  static long batchEnd(boolean anticipatory, long free, long ready, long setup, long work) {
    return later(free + setup, anticipatory ? ready : ready + setup) + work;
  }

  /** A maximum without a branch: which of two times is later is not predictable. */
  static long later(long a, long b) {
    long lead = a - b;
    return a - (lead & lead >> 63);
  }
}
