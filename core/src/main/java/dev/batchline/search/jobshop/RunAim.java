package dev.batchline.search.jobshop;

/**
 * What one run of annealing lowers, while it keeps the other objective within a cap.
 *
 * @param objective 0 or 1, or {@link #COMPACTNESS} with the cap on the first objective
 */
record RunAim(int objective, long cap) {
  static final int COMPACTNESS = 2;
  static final RunAim FIRST = new RunAim(0, Long.MAX_VALUE);

  int capped() {
    return objective == 0 ? 1 : 0;
  }
}
