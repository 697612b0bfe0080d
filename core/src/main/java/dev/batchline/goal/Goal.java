package dev.batchline.goal;

import dev.batchline.cost.Costs;
import dev.batchline.model.Instance;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** An instance with what to minimise on it, and what to minimise among those optima. Immutable. */
public final class Goal {
  final EnumSet<Feature> features = EnumSet.noneOf(Feature.class);
  private final Instance instance;
  private final Costs costs;
  private final @Nullable Costs then;
  private final int keptFirst;

  /** Asks for the best batching of the given order. */
  public Goal(Instance instance, Costs costs, @Nullable Costs then) {
    this(instance, costs, then, instance.jobs);
  }

  /** Asks for the best order too, of all but the first {@code keptFirst} jobs. */
  public Goal(Instance instance, Costs costs, @Nullable Costs then, int keptFirst) {
    this.instance = instance;
    this.costs = costs;
    this.then = then;
    this.keptFirst = keptFirst < instance.jobs - 1 ? keptFirst : instance.jobs;
    for (Feature feature : Feature.values()) {
      if (feature.isIn(this)) {
        features.add(feature);
      }
    }
  }

  public Instance instance() {
    return instance;
  }

  public Costs costs() {
    return costs;
  }

  public @Nullable Costs then() {
    return then;
  }

  public int keptFirst() {
    return keptFirst;
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public Goal inGivenOrder() {
    return new Goal(instance, costs, then);
  }

  /** Returns the goal for just these jobs in this order, for the calling thread's own use. */
  public Goal select(int[] order) {
    return new Goal(
        instance.select(order), costs.select(order), then == null ? null : then.select(order));
  }

  /** Returns whether both goals choose among the same plans. */
  boolean hasPlansOf(Goal other) {
    return instance == other.instance && keptFirst == other.keptFirst;
  }
}
