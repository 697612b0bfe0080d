package dev.batchline.goal;

import dev.batchline.Status;
import dev.batchline.cost.Costs;
import org.jspecify.annotations.Nullable;

/**
 * What a method found, and the one gate for claims of optimal, infeasible and a bound.
 *
 * <p>An outcome names the goal that it answers. A proof or a bound reaches it only from that same
 * goal, so what a helper solve proves about another objective or order cannot be passed on.
 */
public final class Outcome {
  private final Goal goal;
  private final @Nullable ValuedPlan best;
  private final long bound;
  private final boolean proved;
  private final String algorithm;

  private Outcome(
      Goal goal, @Nullable ValuedPlan best, long bound, boolean proved, String algorithm) {
    if (best != null && bound > best.value()) {
      throw new IllegalStateException(algorithm + " has a plan below its own bound");
    }
    this.goal = goal;
    this.best = best;
    this.bound = bound;
    this.proved = proved;
    this.algorithm = algorithm;
  }

  /** Is for an exact method that ran to its end: no plan beats {@code best}, or none exists. */
  public static Outcome proved(Goal goal, @Nullable ValuedPlan best, String algorithm) {
    return new Outcome(goal, best, best == null ? Costs.NOTHING : best.value(), true, algorithm);
  }

  public static Outcome infeasible(Goal goal, String algorithm) {
    return proved(goal, null, algorithm);
  }

  /** Claims nothing but that {@code best}, if any, is a plan. */
  public static Outcome unproved(Goal goal, @Nullable ValuedPlan best, String algorithm) {
    return new Outcome(goal, best, Costs.NOTHING, false, algorithm);
  }

  /** Adds a bound. One that the plan meets is a proof, unless there is a second objective. */
  public Outcome atLeast(LowerBound other) {
    if (!goal.hasPlansOf(other.goal()) || goal.costs() != other.goal().costs()) {
      throw new IllegalStateException(algorithm + " was given the bound of another goal");
    }
    long higher = Math.max(bound, other.value());
    boolean met = best != null && best.value() == higher && goal.then() == null;
    return proved ? this : new Outcome(goal, best, higher, met, algorithm);
  }

  /** Returns this outcome, having checked that it answers {@code asked}. */
  public Outcome about(Goal asked) {
    if (goal != asked) {
      throw new IllegalStateException(algorithm + " answered another goal");
    }
    return this;
  }

  /**
   * Returns what this says about another objective on the same plans: the plan at its new value, or
   * that there is none.
   */
  public Outcome revalued(Goal other) {
    if (!goal.hasPlansOf(other)) {
      throw new IllegalStateException(algorithm + " was asked about other plans");
    }
    return best == null
        ? new Outcome(other, null, Costs.NOTHING, proved, algorithm)
        : unproved(other, PlanTimes.valued(other, best.plan()), algorithm);
  }

  public Status status() {
    if (proved) {
      return best == null ? Status.INFEASIBLE : Status.OPTIMAL;
    }
    return best == null ? Status.UNKNOWN : Status.FEASIBLE;
  }

  public @Nullable ValuedPlan best() {
    return best;
  }

  public LowerBound bound() {
    return new LowerBound(goal, bound);
  }

  /** Returns whether the plan is optimal or, without a plan, whether none exists. */
  public boolean isProved() {
    return proved;
  }

  public String algorithm() {
    return algorithm;
  }
}
