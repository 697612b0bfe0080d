package dev.batchline.dp;

import dev.batchline.Status;
import dev.batchline.dp.bound.EarliestTimes;
import dev.batchline.dp.recursion.ScanLabels;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.vector.VectorLabels;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Instance;

/**
 * Minimises a maximum under any rules. A maximum is at most v just when each job ends by the last
 * time at which it costs v or less. So this bisects on v, and asks a recursion for any plan that
 * meets those deadlines. Narrow beams ask first, so that the costly exact question is usually just
 * the last one.
 */
final class DeadlineSearch {
  static final Scope SCOPE = Scope.LINE_RULES.and(Feature.MAXIMUM);

  private static final String NAME = "deadline-search";

  private DeadlineSearch() {}

  static Outcome solve(Pass pass) {
    Pass anyPlan = anyPlan(pass, pass.instance);
    if (ScanLabels.SCOPE.covers(anyPlan.goal) && pass.costs.isUniform()) {
      // One machine's front ends with its earliest finish, all that matters if jobs cost alike.
      Outcome earliest = new ScanLabels(anyPlan).solve();
      return Outcome.provedAll(pass.goal, earliest.plansFor(pass.goal), earliest.algorithm());
    }
    Outcome start = QuickPlans.best(pass);
    if (start.status() == Status.UNKNOWN) {
      start = Batcher.attempt(anyPlan, VectorLabels.UNLIMITED).revalued(pass.goal);
    }
    ValuedPlan first = start.best();
    return first == null ? start : bisect(pass, first);
  }

  private static Outcome bisect(Pass pass, ValuedPlan start) {
    ValuedPlan best = start;
    long low = EarliestTimes.bound(pass.goal).value();
    for (int width = VectorLabels.NARROWEST;
        low < best.value();
        width = VectorLabels.wider(width)) {
      // Below this the beam has failed, which proves nothing.
      long failed = low;
      long value = best.value() - 1;
      for (; failed < best.value(); value = failed + (best.value() - failed) / 2) {
        Outcome outcome =
            Batcher.attempt(anyPlan(pass, pass.costs.within(pass.instance, value)), width);
        ValuedPlan found = outcome.best();
        if (found != null) {
          best =
              new ValuedPlan(
                  found.plan(), pass.costs.value(PlanTimes.of(pass.instance, found.plan())), 0);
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

  private static Pass anyPlan(Pass pass, Instance instance) {
    return pass.with(Goal.anyPlan(instance, instance.jobs));
  }
}
