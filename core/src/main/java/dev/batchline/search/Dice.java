package dev.batchline.search;

/** SplitMix64, so that a seed means the same on every Java. For one thread. */
final class Dice {
  private static final int PATIENCE_BITS = 10;
  private static final double[] PATIENCE = new double[1 << PATIENCE_BITS];

  static {
    for (int index = 0; index < PATIENCE.length; index++) {
      PATIENCE[index] = -StrictMath.log((index + 0.5) / PATIENCE.length);
    }
  }

  private long state;

  Dice(long seed) {
    state = seed;
  }

  long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
    return mixed ^ mixed >>> 31;
  }

  int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  boolean flip() {
    return next() < 0;
  }

  /** Returns a number between the two whose logarithm is uniform. */
  double between(double least, double most) {
    return least * StrictMath.pow(most / least, (double) (next() >>> 11) * 0x1p-53);
  }

  /** Returns an exponentially distributed number with mean 1. */
  double patience() {
    return PATIENCE[(int) (next() >>> (Long.SIZE - PATIENCE_BITS))];
  }
}
