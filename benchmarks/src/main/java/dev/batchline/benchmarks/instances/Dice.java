package dev.batchline.benchmarks.instances;

import java.util.SplittableRandom;

/** Whole numbers from SplitMix64, so that a seed gives the same instance in any language. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  long below(long bound) {
    return (random.nextLong() >>> 1) % bound;
  }

  /** Returns a number from {@code least} to {@code most}. */
  int between(int least, int most) {
    return least + (int) below(most - least + 1L);
  }

  boolean oneIn(int cases) {
    return below(cases) == 0;
  }
}
