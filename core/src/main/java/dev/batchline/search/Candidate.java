package dev.batchline.search;

/** A plan with its exact values. The array is never written to. */
final class Candidate {
  final int[] slots;
  final long value;
  final long thenValue;

  /** How far the plan is from keeping deadlines and batch sizes; exactly 0 if it keeps them. */
  final double breach;

  Candidate(int[] slots, long value, long thenValue, double breach) {
    this.slots = slots;
    this.value = value;
    this.thenValue = thenValue;
    this.breach = breach;
  }

  boolean isFeasible() {
    return breach == 0;
  }

  boolean beats(Candidate other) {
    return other.losesTo(value, thenValue, breach);
  }

  boolean losesTo(long otherValue, long otherThen, double otherBreach) {
    if (otherBreach != breach) {
      return otherBreach < breach;
    }
    return otherValue != value ? otherValue < value : otherThen < thenValue;
  }

  /** Returns the better of the two, and this one in a tie. */
  Candidate orBetter(Candidate other) {
    return other.beats(this) ? other : this;
  }
}
