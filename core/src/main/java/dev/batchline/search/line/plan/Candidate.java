package dev.batchline.search.line.plan;

import dev.batchline.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its exact values. The array is never written to.
 *
 * @param exact the plan itself, if an exact method gave it. Its order may interleave the batches of
 *     several machines, which slots cannot say
 */
@SuppressWarnings("ArrayRecordComponent")
public record Candidate(
    long[] slots, long value, long thenValue, Infeasibility infeasibility, @Nullable Plan exact) {
  /**
   * How far a plan is from keeping the rules that the search may break on its way.
   *
   * @param overrun the time by which jobs pass their deadlines and machines their closing
   * @param misplaced the jobs that batches lack or have too many
   * @param total both together, counted in jobs
   */
  public record Infeasibility(double overrun, double misplaced, double total) {
    public static final Infeasibility NONE = new Infeasibility(0, 0, 0);
  }

  public boolean isFeasible() {
    return infeasibility.total == 0;
  }

  public boolean beats(Candidate other) {
    if (infeasibility.total != other.infeasibility.total) {
      return infeasibility.total < other.infeasibility.total;
    }
    return value != other.value ? value < other.value : thenValue < other.thenValue;
  }

  /** Returns the better of the two, and this one in a tie. */
  public Candidate orBetter(Candidate other) {
    return other.beats(this) ? other : this;
  }
}
