package dev.batchline.dp;

import static dev.batchline.goal.Feature.DEADLINES;
import static dev.batchline.goal.Feature.MAXIMUM;
import static dev.batchline.goal.Feature.OTHER_LINES;

import dev.batchline.Status;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.bound.EarliestTimes;
import dev.batchline.dp.recursion.ScanLabels;
import dev.batchline.dp.recursion.VectorLabels;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;

/**
 * Minimises a maximum under any rules. A maximum is at most v just when each job ends by the last
 * time at which it costs v or less. So this bisects on v, and asks a recursion for any plan that
 * meets those deadlines. Narrow beams ask first, so that the costly exact question is usually just
 * the last one.
 */
final class DeadlineSearch {
  static final Scope SCOPE = Scope.ANY_BATCH_MACHINE.and(OTHER_LINES, DEADLINES, MAXIMUM);

  private static final String NAME = "deadline-search";

  private final Pass pass;

  /** A sum that must keep its optimum. */
  private final Costs kept;

  private final long keptValue;
  private ValuedPlan best;

  private DeadlineSearch(Pass pass, Costs kept, long keptValue, Plan start) {
    this.pass = pass;
    this.kept = kept;
    this.keptValue = keptValue;
    best = valued(start);
  }

  static Outcome solve(Pass pass) {
    Costs none = ShapedCosts.none(pass.instance);
    Pass anyPlan = pass.with(pass.instance, none);
    if (ScanLabels.SCOPE.covers(anyPlan.goal)
        && pass.costs instanceof ShapedCosts shaped
        && shaped.isUniform) {
      // One machine's front ends with its earliest finish, all that matters if jobs cost alike.
      Outcome earliest = new ScanLabels(anyPlan).solve().revalued(pass.goal);
      return Outcome.proved(pass.goal, earliest.best(), earliest.algorithm());
    }
    Outcome start = QuickPlans.best(pass);
    if (start.status() == Status.UNKNOWN) {
      start = Batcher.attempt(anyPlan, VectorLabels.UNLIMITED).revalued(pass.goal);
    }
    ValuedPlan first = start.best();
    return first == null
        ? start
        : new DeadlineSearch(pass, none, 0, first.plan()).search(VectorLabels.NARROWEST);
  }

  /** Minimises the pass's maximum among the plans that are as good as {@code optimum} in a sum. */
  static Outcome among(Pass pass, Costs sum, ValuedPlan optimum) {
    return new DeadlineSearch(pass, sum, optimum.value(), optimum.plan())
        .search(VectorLabels.UNLIMITED);
  }

  /** Returns the instance whose plans are those with a maximum of at most {@code value}. */
  static Instance within(Pass pass, long value) {
    Instance instance = pass.instance;
    long[] deadlines = instance.times.deadline().values.clone();
    for (int job = 0; job < deadlines.length; job++) {
      deadlines[job] = Math.min(deadlines[job], pass.costs.latest(job, value, instance.horizon));
    }
    return instance.withDeadlines(deadlines);
  }

  private Outcome search(int firstWidth) {
    long low = EarliestTimes.bound(pass.goal).value();
    for (int width = firstWidth; low < best.value(); width = VectorLabels.wider(width)) {
      // Below this the beam has failed, which proves nothing.
      long failed = low;
      long value = best.value() - 1;
      for (; failed < best.value(); value = failed + (best.value() - failed) / 2) {
        Outcome outcome = Batcher.attempt(pass.with(within(pass, value), kept), width);
        ValuedPlan found = outcome.best();
        if (found != null && found.value() <= keptValue) {
          best = valued(found.plan());
        } else {
          failed = value + 1;
          low = outcome.isProved() ? failed : low;
        }
        if (low < best.value() && pass.budget.isSpent()) {
          return Outcome.unproved(pass.goal, best, NAME).atLeast(new LowerBound(pass.goal, low));
        }
      }
    }
    return Outcome.proved(pass.goal, best, NAME);
  }

  private ValuedPlan valued(Plan plan) {
    return new ValuedPlan(plan, pass.costs.value(PlanTimes.of(pass.instance, plan)), 0);
  }
}
