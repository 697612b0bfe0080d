package dev.batchline.dp.vector;

import dev.batchline.cost.CostFunction;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.Arrays;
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
    // The count says nothing about how to batch the jobs that are all late, so they are cut anew.
    Goal tail =
        goal.with(pass.instance.withCuts(upToLastOnTime(pass, optimum.plan())), second, null);
    new VectorLabels(pass.with(tail))
        .solve(VectorLabels.wider(VectorLabels.NARROWEST)).plansFor(swapped).list().stream()
            .filter(plan -> plan.thenValue() == optimum.value())
            .forEach(ties.best::offer);
    Outcome then = ties.solve(VectorLabels.UNLIMITED);
    return then.isProved()
        ? Outcome.provedAll(goal, then.plansFor(goal), VectorLabels.NAME)
        : Outcome.unprovedAll(goal, then.plansFor(goal), VectorLabels.NAME).atLeast(found.bound());
  }

  /** Returns rules on cuts that fix a plan's batches up to the last with a job that is on time. */
  private static long[] upToLastOnTime(Pass pass, Plan plan) {
    long[] completion = PlanTimes.of(pass.instance, plan);
    int last = completion.length - 1;
    while (last >= 0
        && pass.costs.cost(last, completion[last])
            == pass.costs.cost(last, pass.instance.horizon)) {
      last--;
    }
    long[] cuts = pass.instance.traits.cut().values.clone();
    for (int batch = 0; batch < plan.ends.length && plan.first(batch) <= last; batch++) {
      Arrays.fill(cuts, plan.first(batch) + 1, plan.ends[batch], Instance.FORBIDDEN_CUT);
      if (plan.ends[batch] < cuts.length) {
        cuts[plan.ends[batch]] = Instance.FORCED_CUT;
      }
    }
    return cuts;
  }
}
