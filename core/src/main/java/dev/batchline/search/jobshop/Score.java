package dev.batchline.search.jobshop;

/**
 * How good a plan is. The figures count in this order.
 *
 * @param overrun the time by which deadlines and the closing of machines are passed
 * @param frozenDelay the time by which free work holds frozen batches back
 * @param value that of the first objective, in ticks
 * @param charge the price of the moved steps, which counts together with the value
 * @param spread the mean completion plus the mean busy time, by which compact plans win ties
 */
record Score(
    long overrun,
    long frozenDelay,
    long value,
    double charge,
    long thenValue,
    int moved,
    double spread) {

  /** That of a plan which cannot be timed. */
  static final Score BROKEN = new Score(Long.MAX_VALUE, 0, 0, 0, 0, 0, 0);

  boolean isFeasible() {
    return overrun == 0;
  }

  long value(int objective) {
    return objective == 0 ? value : thenValue;
  }

  boolean isAsGoodInBothAs(Score other) {
    return value <= other.value && thenValue <= other.thenValue;
  }

  boolean beats(Score other) {
    if (overrun != other.overrun || frozenDelay != other.frozenDelay) {
      return overrun != other.overrun ? overrun < other.overrun : frozenDelay < other.frozenDelay;
    }
    double lead = (double) (value - other.value) + (charge - other.charge);
    if (lead != 0 || thenValue != other.thenValue) {
      return lead != 0 ? lead < 0 : thenValue < other.thenValue;
    }
    return moved != other.moved ? moved < other.moved : spread < other.spread;
  }
}
