package dev.batchline.dp;

import dev.batchline.Limit;
import dev.batchline.Status;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.bound.EarliestTimes;
import dev.batchline.dp.prune.SingleJobsRule;
import dev.batchline.dp.recursion.Blocks;
import dev.batchline.dp.recursion.OffsetQueues;
import dev.batchline.dp.recursion.ScanLabels;
import dev.batchline.dp.recursion.ThresholdSearch;
import dev.batchline.dp.recursion.VectorLabels;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.shop.limit.BatchLimits;

/** Batches a fixed order exactly, by the fastest method that is proved for the goal. */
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
    Costs then = pass.then;
    if (then == null || (pass.costs.isSum && then.isSum)) {
      return completed(pass, attempt(pass, VectorLabels.UNLIMITED));
    }
    Outcome first = solve(pass.with(pass.instance, pass.costs));
    ValuedPlan optimum = first.best();
    Outcome soFar = first.revalued(pass.goal).atLeast(first.bound());
    if (optimum == null || !first.isProved()) {
      return soFar;
    }
    // A label cannot tell whether a maximum so far will matter, so maxima become deadlines.
    Outcome second =
        pass.costs.isSum
            ? DeadlineSearch.among(pass.with(pass.instance, then), pass.costs, optimum)
            : solve(pass.with(DeadlineSearch.within(pass, optimum.value()), then));
    ValuedPlan found = second.best();
    ValuedPlan best =
        ValuedPlan.better(
            found == null ? null : new ValuedPlan(found.plan(), optimum.value(), found.value()),
            soFar.best());
    return second.isProved()
        ? Outcome.proved(pass.goal, best, first.algorithm())
        : Outcome.unproved(pass.goal, best, first.algorithm()).atLeast(first.bound());
  }

  /**
   * Solves one objective, or two sums. An unproved outcome may lack a plan and a bound.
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

  private static Outcome choose(Pass pass, int width) {
    if (new BatchLimits(pass.instance).firstMisfit() < pass.instance.jobs) {
      return Outcome.infeasible(pass.goal, "rules");
    }
    boolean isMaximum = !pass.costs.isSum;
    boolean anyPlanWillDo = ShapedCosts.isNone(pass.costs) && pass.then == null;
    if (takes(pass, SingleJobsRule.SCOPE)) {
      return SingleJobsRule.solve(pass.goal);
    } else if ((anyPlanWillDo || isMaximum) && takes(pass, ThresholdSearch.SCOPE)) {
      return new ThresholdSearch(pass).solve();
    } else if (isMaximum && takes(pass, DeadlineSearch.SCOPE)) {
      return DeadlineSearch.solve(pass);
    } else if (takes(pass, OffsetQueues.SCOPE)) {
      return new OffsetQueues(pass).solve();
    } else if (ScanLabels.SCOPE.covers(pass.goal)) {
      return new ScanLabels(pass).solve();
    }
    return new VectorLabels(pass).solve(width);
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
      Goal anyPlan = new Goal(pass.instance, ShapedCosts.none(pass.instance), null);
      Pass lastTry = new Pass(anyPlan, pass.budget.grace(), Pruning.ALL);
      best = attempt(lastTry, VectorLabels.UNLIMITED).revalued(pass.goal);
    }
    return best.atLeast(outcome.bound()).atLeast(EarliestTimes.bound(pass.goal));
  }
}
