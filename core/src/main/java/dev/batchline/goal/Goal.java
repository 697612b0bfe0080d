package dev.batchline.goal;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Instance;
import dev.batchline.shop.limit.BatchLimits;
import org.jspecify.annotations.Nullable;

/**
 * An instance with what to minimise on it. A second function either breaks ties among the optima of
 * the first or, in a trade-off, counts as much. Immutable.
 */
public final class Goal {
  final long features;
  private final Instance instance;
  private final BatchLimits limits;
  private final CostFunction first;
  private final @Nullable CostFunction second;
  private final boolean tradeoff;
  private final int keptFirst;

  /** Asks for the best batching of the given order. */
  public Goal(Instance instance, Costs costs, @Nullable Costs then) {
    this(instance, costs, then, instance.jobs);
  }

  /** Asks for the best order too, of all but the first {@code keptFirst} jobs. */
  public Goal(Instance instance, Costs costs, @Nullable Costs then, int keptFirst) {
    this(
        instance,
        CostFunction.of(costs),
        then == null ? null : CostFunction.of(then),
        false,
        keptFirst);
  }

  public Goal(
      Instance instance,
      CostFunction first,
      @Nullable CostFunction second,
      boolean tradeoff,
      int keptFirst) {
    this.instance = instance;
    limits = new BatchLimits(instance);
    this.first = first;
    this.second = second;
    this.tradeoff = tradeoff && second != null;
    this.keptFirst = keptFirst < instance.jobs - 1 ? keptFirst : instance.jobs;
    features = Feature.of(this);
  }

  /** Returns the goal under which every plan is as good. */
  public static Goal anyPlan(Instance instance, int keptFirst) {
    return new Goal(instance, ShapedCosts.none(instance), null, keptFirst);
  }

  public Instance instance() {
    return instance;
  }

  public BatchLimits limits() {
    return limits;
  }

  public CostFunction first() {
    return first;
  }

  public @Nullable CostFunction second() {
    return second;
  }

  /** Returns the first function's job costs: all of it, unless it has batch costs or maxima too. */
  public Costs costs() {
    return first.jobs();
  }

  /** Like {@link #costs}, for the second function. */
  public @Nullable Costs then() {
    return second == null ? null : second.jobs();
  }

  public boolean isTradeoff() {
    return tradeoff;
  }

  public int keptFirst() {
    return keptFirst;
  }

  public boolean has(Feature feature) {
    return (features & feature.bit()) != 0;
  }

  /** Returns whether there is more to choose than the cuts. */
  public boolean needsSearch() {
    return has(Feature.FREE_ORDER) || has(Feature.MACHINE_CHOICE);
  }

  public Goal inGivenOrder() {
    return new Goal(instance, first, second, tradeoff, instance.jobs);
  }

  /** Returns the goal of the same kind for other functions, on an instance of the same jobs. */
  public Goal with(Instance other, CostFunction otherFirst, @Nullable CostFunction otherSecond) {
    return new Goal(other, otherFirst, otherSecond, tradeoff, keptFirst);
  }

  /** Returns the goal for just these jobs in this order, for the calling thread's own use. */
  public Goal select(int[] order) {
    return select(instance.select(order), order);
  }

  /** Like {@link #select(int[])}, where an instance of those jobs is at hand. */
  public Goal select(Instance selected, int[] order) {
    return new Goal(
        selected,
        first.select(order),
        second == null ? null : second.select(order),
        tradeoff,
        order.length);
  }

  /** Returns whether both goals choose among the same plans. */
  boolean hasPlansOf(Goal other) {
    return instance == other.instance && keptFirst == other.keptFirst;
  }
}
