package dev.batchline.dp;

import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.Status;
import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.bound.EarliestTimes;
import dev.batchline.dp.bound.PathPrices;
import dev.batchline.dp.layers.OffsetLayers;
import dev.batchline.dp.prune.LastJobRule;
import dev.batchline.dp.prune.SingleJobsRule;
import dev.batchline.dp.prune.WholeCampaignsRule;
import dev.batchline.dp.recursion.Blocks;
import dev.batchline.dp.recursion.BoundedLabels;
import dev.batchline.dp.recursion.OffsetQueues;
import dev.batchline.dp.recursion.ScanLabels;
import dev.batchline.dp.recursion.ThresholdSearch;
import dev.batchline.dp.relax.CostToGoRule;
import dev.batchline.dp.relax.StoppedBound;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.dp.vector.LateJobsThen;
import dev.batchline.dp.vector.VectorLabels;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Batches a fixed order and assignment exactly. It first reduces the goal to one maximum, or to one
 * or two sums, on one line; then it takes the fastest method that is proved for that.
 */
public final class Batcher {
  private Batcher() {}

  /** Returns the optimum or, once the budget is spent, the best plan so far with a true bound. */
  public static Outcome solve(Goal goal, Budget budget) {
    return solve(new Pass(goal, budget, Pruning.ALL));
  }

  /** Like {@link #solve(Goal, Budget)}, by the paper's recursion. */
  public static Outcome byBlocks(Goal goal, Budget budget) {
    try {
      return Blocks.solve(goal, budget);
    } catch (Budget.Spent e) {
      return completed(new Pass(goal, budget, Pruning.ALL), stopped(goal));
    }
  }

  public static Outcome solve(Pass pass) {
    Goal goal = pass.goal;
    CostFunction first = goal.first();
    CostFunction second = goal.second();
    if (goal.needsSearch()) {
      throw new IllegalStateException("The order and the machines must be fixed first");
    }
    if (second != null && (first.isNone() || second.isNone())) {
      return via(pass, second.isNone() ? first : second, null, second.isNone());
    }
    if (second != null && !first.jobs().isSum && !goal.isTradeoff()) {
      return maximumThen(pass, second);
    }
    if (goal.has(Feature.MAXIMUM_TERMS)
        || (second != null && !(first.jobs().isSum && second.jobs().isSum))) {
      return LastJobRule.applies(pass)
          ? via(
              pass,
              LastJobRule.rewrite(first, pass),
              second == null ? null : LastJobRule.rewrite(second, pass),
              true)
          : new MaximumTerms(pass).solve();
    }
    if (second != null && goal.isTradeoff() && !first.dependsOnTime() && second.dependsOnTime()) {
      // The recursions keep a layer for each second value, and batch costs have few.
      return via(pass, /* first= */ second, /* second= */ first, false);
    }
    if (pass.costs instanceof CalendarCosts && !pass.costs.isSum && pass.costs.isUniform()) {
      return byLastCompletion(pass);
    }
    if (goal.has(Feature.SEVERAL_MACHINES)) {
      return AssignedMachines.solve(pass);
    }
    if (goal.isTradeoff() && pass.instance.jobs >= CoarseToFine.FEWEST_JOBS) {
      return completed(pass, CoarseToFine.solve(pass));
    }
    StoppedBound bound = new StoppedBound(pass, OffsetLayers.suits(pass));
    Outcome exact = bound.watch(() -> attempt(pass, VectorLabels.UNLIMITED));
    return bound.addTo(bound.isClose() ? exact : completed(pass, exact));
  }

  /**
   * Solves a goal that has the same best plans, and perhaps the same first value for every plan.
   */
  private static Outcome via(
      Pass pass, CostFunction first, @Nullable CostFunction second, boolean sameFirstValue) {
    Outcome found = solve(pass.with(pass.goal.with(pass.instance, first, second)));
    if (found.isProved()) {
      return Outcome.provedAll(pass.goal, found.plansFor(pass.goal), found.algorithm());
    }
    return found
        .revalued(pass.goal)
        .atLeast(
            sameFirstValue
                ? new LowerBound(pass.goal, found.bound().value())
                : EarliestTimes.bound(pass.goal));
  }

  /** A maximum in which all jobs cost alike rises with the makespan in working time. */
  private static Outcome byLastCompletion(Pass pass) {
    Goal goal = pass.goal;
    Outcome found =
        solve(pass.with(new Goal(pass.instance, ShapedCosts.lastCompletion(pass.instance), null)));
    long earliest = Math.max(0, found.bound().value());
    return found.revalued(goal).atLeast(new LowerBound(goal, pass.costs.cost(0, earliest)));
  }

  /** A label cannot tell whether a maximum so far will matter, so its optimum becomes deadlines. */
  private static Outcome maximumThen(Pass pass, CostFunction second) {
    Goal goal = pass.goal;
    Outcome first = solve(pass.with(goal.with(pass.instance, goal.first(), null)));
    ValuedPlan optimum = first.best();
    if (optimum == null || !first.isProved()) {
      return first.revalued(goal).atLeast(first.bound());
    }
    Instance within = pass.costs.within(pass.instance, optimum.value());
    Outcome then = solve(pass.with(goal.with(within, second, null)));
    BestPlans best = then.plansFor(goal);
    best.offer(PlanTimes.valued(goal, optimum.plan()));
    return then.isProved()
        ? Outcome.provedAll(goal, best, first.algorithm())
        : Outcome.unprovedAll(goal, best, first.algorithm()).atLeast(first.bound());
  }

  /**
   * Solves one maximum, or one or two sums. An unproved outcome may lack a plan and a bound.
   *
   * @param width the most labels that a prefix may keep, where they are vectors
   */
  static Outcome attempt(Pass pass, int width) {
    try {
      return choose(pass, width).about(pass.goal);
    } catch (Budget.Spent e) {
      return stopped(pass.goal);
    } catch (OutOfMemoryError e) {
      // Other threads can fill the heap between two looks at it. The labels are garbage by now.
      pass.budget.reach(Limit.MEMORY);
      return stopped(pass.goal);
    }
  }

  /** The one place that chooses a method: the first that is proved for the goal and suits it. */
  private static Outcome choose(Pass pass, int width) {
    if (!pass.instance.mayStartBatch(0)
        || (pass.goal.has(Feature.BATCH_LIMITS)
            && pass.goal.limits().firstMisfit() < pass.instance.jobs)) {
      return Outcome.infeasible(pass.goal, "rules");
    }
    boolean isMaximum = !pass.costs.isSum;
    boolean anyPlanWillDo = pass.goal.first().isNone() && pass.then == null;
    // Without this bound, or off a flow line, a maximum is found sooner by bisecting on deadlines.
    boolean pathsBound = pass.instance.shop.line() == Line.FLOW && PathPrices.holds(pass);
    if (takes(pass, SingleJobsRule.SCOPE)) {
      return SingleJobsRule.solve(pass.goal);
    }
    Plan campaigns = WholeCampaignsRule.plan(pass);
    if (campaigns != null) {
      return Outcome.proved(pass.goal, PlanTimes.valued(pass.goal, campaigns), "whole-campaigns");
    } else if ((anyPlanWillDo || isMaximum) && takes(pass, ThresholdSearch.SCOPE)) {
      return new ThresholdSearch(pass).solve();
    } else if (isMaximum && !pathsBound && takes(pass, DeadlineSearch.SCOPE)) {
      return DeadlineSearch.solve(pass);
    } else if (takes(pass, OffsetQueues.SCOPE)) {
      boolean mayLayer = OffsetLayers.suits(pass);
      // Only a start on the list shows whether the line falls far enough behind for layers to pay.
      Optional<Outcome> queued =
          mayLayer && pass.pruning.insistsOnLayers()
              ? Optional.empty()
              : new OffsetQueues(pass).solve(mayLayer);
      return queued.orElseGet(() -> new OffsetLayers(pass).solve());
    } else if (CostToGoRule.applies(pass)) {
      return BoundedLabels.solve(pass);
    } else if (ScanLabels.SCOPE.covers(pass.goal)) {
      return new ScanLabels(pass).solve();
    }
    return LateJobsThen.suits(pass)
        ? LateJobsThen.solve(pass)
        : new VectorLabels(pass).solve(width);
  }

  private static boolean takes(Pass pass, Scope method) {
    return pass.fires(method, pass.uses(method));
  }

  private static Outcome stopped(Goal goal) {
    return Outcome.unproved(goal, null, QuickPlans.NAME);
  }

  /** Gives an unproved outcome a bound, and a plan if one can be had in a moment. */
  private static Outcome completed(Pass pass, Outcome outcome) {
    if (outcome.isProved()) {
      return outcome;
    }
    Outcome best = outcome.best() == null ? QuickPlans.refined(pass) : outcome;
    if (best.status() == Status.UNKNOWN) {
      Pass lastTry =
          new Pass(
              Goal.anyPlan(pass.instance, pass.instance.jobs), pass.budget.grace(), Pruning.ALL);
      best = attempt(lastTry, VectorLabels.UNLIMITED).revalued(pass.goal);
    }
    return best.atLeast(outcome.bound()).atLeast(EarliestTimes.bound(pass.goal));
  }
}
