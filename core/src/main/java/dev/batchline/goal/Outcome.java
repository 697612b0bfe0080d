package dev.batchline.goal;

import dev.batchline.Status;
import dev.batchline.cost.Costs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method found, and the one gate for claims of optimal, infeasible and a bound.
 *
 * <p>An outcome names the goal that it answers. A proof or a bound reaches it only from that same
 * goal, so what a helper solve proves about another objective or order cannot be passed on.
 */
public final class Outcome {
  private final Goal goal;
  private final List<ValuedPlan> plans;
  private final long bound;
  private final boolean proved;
  private final String algorithm;

  private Outcome(Goal goal, List<ValuedPlan> plans, long bound, boolean proved, String algorithm) {
    this.goal = goal;
    this.plans = plans;
    this.proved = proved;
    this.algorithm = algorithm;
    ValuedPlan best = best();
    if (best != null && bound > best.value()) {
      throw new IllegalStateException(algorithm + " has a plan below its own bound");
    }
    this.bound = proved && best != null ? best.value() : bound;
  }

  /** Is for an exact method that ran to its end: no plan beats {@code best}, or none exists. */
  public static Outcome proved(Goal goal, @Nullable ValuedPlan best, String algorithm) {
    return new Outcome(goal, listOf(best), Costs.NOTHING, true, algorithm);
  }

  /** Is for an exact method that ran to its end: no other plan would add to these. */
  public static Outcome provedAll(Goal goal, BestPlans best, String algorithm) {
    return new Outcome(goal, best.list(), Costs.NOTHING, true, algorithm);
  }

  public static Outcome infeasible(Goal goal, String algorithm) {
    return proved(goal, null, algorithm);
  }

  /** Claims nothing but that {@code best}, if any, is a plan. */
  public static Outcome unproved(Goal goal, @Nullable ValuedPlan best, String algorithm) {
    return new Outcome(goal, listOf(best), Costs.NOTHING, false, algorithm);
  }

  /** Claims nothing but that these are plans. */
  public static Outcome unprovedAll(Goal goal, BestPlans best, String algorithm) {
    return new Outcome(goal, best.list(), Costs.NOTHING, false, algorithm);
  }

  private static List<ValuedPlan> listOf(@Nullable ValuedPlan plan) {
    return plan == null ? List.of() : List.of(plan);
  }

  /** Adds a bound. One that the plan meets is a proof, unless there is a second objective. */
  public Outcome atLeast(LowerBound other) {
    if (!goal.hasPlansOf(other.goal()) || !goal.first().isSameAs(other.goal().first())) {
      throw new IllegalStateException(algorithm + " was given the bound of another goal");
    }
    long higher = Math.max(bound, other.value());
    ValuedPlan best = best();
    boolean met = best != null && best.value() == higher && goal.second() == null;
    return proved ? this : new Outcome(goal, plans, higher, met, algorithm);
  }

  /** Returns this outcome, having checked that it answers {@code asked}. */
  public Outcome about(Goal asked) {
    if (goal != asked) {
      throw new IllegalStateException(algorithm + " answered another goal");
    }
    return this;
  }

  /**
   * Returns what this says about another objective on the same plans: its plans at their new
   * values, or that there is none.
   */
  public Outcome revalued(Goal other) {
    if (!goal.hasPlansOf(other)) {
      throw new IllegalStateException(algorithm + " was asked about other plans");
    }
    return new Outcome(
        other, plansFor(other).list(), Costs.NOTHING, proved && plans.isEmpty(), algorithm);
  }

  /** Returns those of the plans that are best for another goal on the same jobs. */
  public BestPlans plansFor(Goal other) {
    BestPlans best = new BestPlans(other);
    for (ValuedPlan plan : plans) {
      best.offer(PlanTimes.valued(other, plan.plan()));
    }
    return best;
  }

  public Status status() {
    if (proved) {
      return plans.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL;
    }
    return plans.isEmpty() ? Status.UNKNOWN : Status.FEASIBLE;
  }

  /** Returns the plan with the least first value. */
  public @Nullable ValuedPlan best() {
    return plans.isEmpty() ? null : plans.get(plans.size() - 1);
  }

  /** Returns the plans by rising second value. Only a trade-off has more than one. */
  public List<ValuedPlan> plans() {
    return plans;
  }

  public LowerBound bound() {
    return new LowerBound(goal, bound);
  }

  /** Returns whether the plans are optimal or, without a plan, whether none exists. */
  public boolean isProved() {
    return proved;
  }

  public String algorithm() {
    return algorithm;
  }
}
