package dev.batchline.search.anneal;

import java.util.stream.IntStream;

/** Random numbers by SplitMix64, so that a seed means the same on every Java. For one thread. */
public final class SplitMix {
  private static final int TABLE_BITS = 10;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1 << TABLE_BITS)
          .mapToDouble(index -> -StrictMath.log((index + 0.5) / (1 << TABLE_BITS)))
          .toArray();

  private long state;

  public SplitMix(long seed) {
    state = seed;
  }

  public long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
    return mixed ^ mixed >>> 31;
  }

  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  public boolean flip() {
    return next() < 0;
  }

  /** Returns a number from 0 up to 1. */
  public double share() {
    return (double) (next() >>> 11) * 0x1p-53;
  }

  /** Returns a number between the two whose logarithm is uniform. */
  public double between(double least, double most) {
    return least * StrictMath.pow(most / least, share());
  }

  /** Returns an exponentially distributed number with mean 1. */
  public double exponential() {
    return EXPONENTIAL[(int) (next() >>> (Long.SIZE - TABLE_BITS))];
  }
}
