package dev.batchline.search.anneal;

import dev.batchline.model.Plan;
import java.util.function.Supplier;

/** The best plan of a running search. Any thread may ask for the plan, which is only then made. */
public record Incumbent(long value, long thenValue, Supplier<Plan> plan) {
  boolean beats(Incumbent other) {
    return value != other.value ? value < other.value : thenValue < other.thenValue;
  }
}
