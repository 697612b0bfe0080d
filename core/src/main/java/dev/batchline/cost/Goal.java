package dev.batchline.cost;

import dev.batchline.model.Instance;
import org.jspecify.annotations.Nullable;

/** An instance with what to minimise on it, and what to minimise among those optima. */
public record Goal(Instance instance, Costs costs, @Nullable Costs then) {
  /** Returns the goal for just these jobs in this order, for the calling thread's own use. */
  public Goal select(int[] order) {
    return new Goal(
        instance.select(order), costs.select(order), then == null ? null : then.select(order));
  }
}
