package dev.batchline.search.plan;

/**
 * A plan with its exact values. The array is never written to.
 *
 * @param breach how far the plan is from keeping deadlines and batch sizes; 0 if it keeps them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Candidate(int[] slots, long value, long thenValue, double breach) {
  public boolean isFeasible() {
    return breach == 0;
  }

  public boolean beats(Candidate other) {
    if (breach != other.breach) {
      return breach < other.breach;
    }
    return value != other.value ? value < other.value : thenValue < other.thenValue;
  }

  /** Returns the better of the two, and this one in a tie. */
  public Candidate orBetter(Candidate other) {
    return other.beats(this) ? other : this;
  }
}
