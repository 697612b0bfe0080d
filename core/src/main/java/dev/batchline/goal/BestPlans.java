package dev.batchline.goal;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The best plans so far for a goal: one or, for a trade-off, each that no other betters in both
 * values. Of plans that tie, the first stays. For one thread.
 */
public final class BestPlans {
  private final boolean tradeoff;

  /** By second value, along which the first falls. */
  private final TreeMap<Long, ValuedPlan> plans = new TreeMap<>();

  public BestPlans(Goal goal) {
    tradeoff = goal.isTradeoff();
  }

  /** Returns whether a plan with these values, or higher ones, would add nothing. */
  public boolean covers(long value, long thenValue) {
    Map.Entry<Long, ValuedPlan> nearest =
        tradeoff ? plans.floorEntry(thenValue) : plans.firstEntry();
    if (nearest == null) {
      return false;
    }
    long held = nearest.getValue().value();
    return held < value || (held == value && nearest.getKey() <= thenValue);
  }

  public void offer(@Nullable ValuedPlan plan) {
    if (plan == null || covers(plan.value(), plan.thenValue())) {
      return;
    }
    Iterator<ValuedPlan> others =
        (tradeoff ? plans.tailMap(plan.thenValue()) : plans).values().iterator();
    while (others.hasNext() && others.next().value() >= plan.value()) {
      others.remove();
    }
    plans.put(plan.thenValue(), plan);
  }

  /** Returns the plans by rising second value, so that the last has the least first value. */
  public List<ValuedPlan> list() {
    return List.copyOf(plans.values());
  }
}
