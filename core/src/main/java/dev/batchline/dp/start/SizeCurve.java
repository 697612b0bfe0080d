package dev.batchline.dp.start;

/**
 * A recipe for batch sizes along the list. Immutable.
 *
 * <p>The best sizes shrink as the square root of the jobs left when work piles up, and stay even
 * when it does not. Knots, which crowd towards both ends, bend either shape.
 *
 * @param waitingShare the share of its size that a batch waits for, if fewer jobs are ready
 */
@SuppressWarnings("ArrayRecordComponent")
record SizeCurve(double size, boolean shrinks, double waitingShare, double[] bends) {
  private static final int KNOTS = 9;

  /** The knots, the size as a whole, and the waiting share. */
  static final int PARAMETERS = KNOTS + 2;

  SizeCurve(double size, boolean shrinks, double waitingShare) {
    this(size, shrinks, waitingShare, new double[KNOTS]);
  }

  /** Returns this curve with one parameter multiplied by {@code factor}. */
  SizeCurve scaled(int parameter, double factor) {
    if (parameter == 0) {
      return new SizeCurve(size * factor, shrinks, waitingShare, bends);
    }
    if (parameter == 1) {
      return new SizeCurve(size, shrinks, Math.min(1, waitingShare * factor), bends);
    }
    double[] bent = bends.clone();
    bent[parameter - 2] = (1 + bent[parameter - 2]) * factor - 1;
    return new SizeCurve(size, shrinks, waitingShare, bent);
  }

  /** Returns the size of a batch that starts when this share of the jobs is done. */
  double at(double done) {
    double place = (1 + Math.sqrt(done) - Math.sqrt(1 - done)) / 2 * (KNOTS - 1);
    int knot = Math.min(KNOTS - 2, (int) place);
    double bend = bends[knot] + (place - knot) * (bends[knot + 1] - bends[knot]);
    return size * (1 + bend) * (shrinks ? Math.sqrt(1 - done) : 1);
  }
}
