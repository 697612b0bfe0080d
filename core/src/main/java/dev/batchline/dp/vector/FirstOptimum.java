package dev.batchline.dp.vector;

/**
 * The optimum of a first objective, which a plan must keep while a second one is minimised. The
 * pass has the two swapped, so that the second's bounds guide it.
 *
 * @param bounds on what the later jobs add to the first objective
 * @param width of the beam that proved it. A narrower one would lose all plans that keep it
 */
record FirstOptimum(long value, RestBounds bounds, int width) {
  /** Returns whether no plan from a label at j, with this first value, keeps the optimum. */
  boolean isLost(long soFar, int j, long[] state, int at) {
    return bounds.rest(j, state, at) > value - soFar;
  }

  /** The same if the batch that led to the label went on to take more jobs. */
  boolean isLostIfLonger(long soFar, int j, long[] state, int at) {
    return bounds.restIfLonger(j, state, at) > value - soFar;
  }
}
