package dev.batchline.dp;

import dev.batchline.cost.Costs;
import dev.batchline.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a method found, in the units of its costs.
 *
 * @param plan null if none was found; the two values then mean nothing
 * @param thenValue 0 without a second objective
 * @param bound no plan has a lower value
 * @param proved whether the plan is optimal or, without a plan, whether none exists
 */
public record Outcome(
    @Nullable Plan plan, long value, long thenValue, long bound, boolean proved, String algorithm) {

  public static Outcome optimal(Plan plan, long value, long thenValue, String algorithm) {
    return new Outcome(plan, value, thenValue, value, true, algorithm);
  }

  /** Returns this outcome with a bound that was proved otherwise, if that is the higher. */
  Outcome atLeast(long otherBound) {
    return new Outcome(plan, value, thenValue, Math.max(bound, otherBound), proved, algorithm);
  }

  /** Returns whether this has a plan, and one that is better than any that {@code other} has. */
  boolean beats(Outcome other) {
    return plan != null
        && (other.plan == null
            || value < other.value
            || (value == other.value && thenValue < other.thenValue));
  }

  static Outcome unknown(String algorithm) {
    return new Outcome(null, 0, 0, Costs.NOTHING, false, algorithm);
  }

  public static Outcome infeasible(String algorithm) {
    return new Outcome(null, 0, 0, 0, true, algorithm);
  }
}
