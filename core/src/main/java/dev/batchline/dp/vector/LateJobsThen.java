package dev.batchline.dp.vector;

import dev.batchline.cost.CostFunction;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import java.util.Objects;

/**
 * Vector labels for a count of late jobs and then a second sum. Very many plans tie in such a
 * count, and only the second objective's bounds can tell them apart. So the count is solved alone,
 * and then the second objective among the plans that keep that {@link FirstOptimum}.
 */
public final class LateJobsThen {
  private LateJobsThen() {}

  public static boolean suits(Pass pass) {
    return pass.goal.has(Feature.STEP_SUM)
        && pass.then != null
        && !pass.goal.isTradeoff()
        && pass.uses(MachineBounds.SCOPE);
  }

  public static Outcome solve(Pass pass) {
    Goal goal = pass.goal;
    VectorLabels alone = new VectorLabels(pass.with(goal.with(pass.instance, goal.first(), null)));
    Outcome found = alone.solve(VectorLabels.UNLIMITED);
    ValuedPlan optimum = found.best();
    if (optimum == null || !found.isProved()) {
      return found.revalued(goal).atLeast(found.bound());
    }
    CostFunction second = Objects.requireNonNull(goal.second());
    Goal swapped = goal.with(pass.instance, second, goal.first());
    VectorLabels ties =
        new VectorLabels(
            pass.with(swapped), new FirstOptimum(optimum.value(), alone.bounds(), alone.width));
    ties.best.offer(PlanTimes.valued(swapped, optimum.plan()));
    Outcome then = ties.solve(VectorLabels.UNLIMITED);
    return then.isProved()
        ? Outcome.provedAll(goal, then.plansFor(goal), VectorLabels.NAME)
        : Outcome.unprovedAll(goal, then.plansFor(goal), VectorLabels.NAME).atLeast(found.bound());
  }
}
