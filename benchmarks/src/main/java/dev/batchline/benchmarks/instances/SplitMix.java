package dev.batchline.benchmarks.instances;

/** SplitMix64, so that a seed gives the same instance on every Java and in any other language. */
final class SplitMix {
  private long state;

  SplitMix(long seed) {
    state = seed;
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  long below(long bound) {
    state += 0x9E3779B97F4A7C15L;
    long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return ((z ^ (z >>> 31)) >>> 1) % bound;
  }

  /** Returns a number from {@code least} to {@code most}. */
  int between(int least, int most) {
    return least + (int) below(most - least + 1L);
  }

  boolean oneIn(int cases) {
    return below(cases) == 0;
  }
}
