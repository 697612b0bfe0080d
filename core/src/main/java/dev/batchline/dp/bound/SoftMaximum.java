package dev.batchline.dp.bound;

/**
 * The soft maximum log(e^a + e^b), as functions of the lead a - b. Tables make it quick, and the
 * same on every platform.
 */
final class SoftMaximum {
  private static final int STEPS_A_UNIT = 64;
  private static final int LAST = 20 * STEPS_A_UNIT;
  private static final double[] RATIO = new double[LAST + 1];
  private static final double[] SHARE = new double[LAST + 1];
  private static final double[] EXCESS = new double[LAST + 1];

  static {
    for (int step = 0; step < LAST; step++) {
      RATIO[step] = StrictMath.exp(-(step + 0.5) / STEPS_A_UNIT);
      SHARE[step] = RATIO[step] / (1 + RATIO[step]);
      EXCESS[step] = StrictMath.log1p(RATIO[step]);
    }
  }

  private SoftMaximum() {}

  /** Returns the lesser of e^a and e^b over the greater; far apart, exactly 0. */
  static double ratio(double lead) {
    return RATIO[step(lead)];
  }

  /** Returns e^a / (e^a + e^b); far apart, exactly 0 or 1. */
  static double share(double lead) {
    return lead > 0 ? 1 - SHARE[step(lead)] : SHARE[step(lead)];
  }

  /** Returns by how much the soft maximum passes the greater of a and b. */
  static double excess(double lead) {
    return EXCESS[step(lead)];
  }

  private static int step(double lead) {
    return Math.min(LAST, (int) (Math.abs(lead) * STEPS_A_UNIT));
  }
}
