package dev.batchline.goal;

import dev.batchline.model.Plan;
import org.jspecify.annotations.Nullable;

/** A plan that keeps every rule, with its values; the second is 0 without a second objective. */
public record ValuedPlan(Plan plan, long value, long thenValue) {
  public boolean beats(@Nullable ValuedPlan other) {
    return other == null
        || value < other.value
        || (value == other.value && thenValue < other.thenValue);
  }

  /** Returns the better plan, and the first in a tie. */
  public static @Nullable ValuedPlan better(@Nullable ValuedPlan one, @Nullable ValuedPlan other) {
    return other != null && other.beats(one) ? other : one;
  }
}
