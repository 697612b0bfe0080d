package dev.batchline.dp;

import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.cost.Costs;
import dev.batchline.cost.Goal;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.EnumSet;
import java.util.Set;

/** Batches a fixed order exactly, by the fastest method that {@link Rule} allows for the goal. */
public final class Batcher {
  private static final Set<Rule> ALL_RULES = EnumSet.allOf(Rule.class);

  private Batcher() {}

  /** Returns the optimum or, once the budget is spent, the best plan so far with a true bound. */
  public static Outcome solve(Goal goal, Budget budget) {
    return solve(new Pass(goal, budget, ALL_RULES));
  }

  /** Like {@link #solve}, by Pareto labels alone: the yardstick for every pruning rule. */
  public static Outcome unpruned(Goal goal, Budget budget) {
    return solve(new Pass(goal, budget, Set.of()));
  }

  /** Returns a plan and a bound for a solve whose budget is spent. */
  static Outcome bestAtOnce(Goal goal, Budget budget) {
    return completed(new Pass(goal, budget, ALL_RULES), Outcome.unknown(QuickPlans.NAME));
  }

  static Outcome solve(Pass pass) {
    Costs then = pass.then;
    if (then == null || (pass.costs.isSum && then.isSum)) {
      Outcome outcome = attempt(pass, VectorLabels.UNLIMITED);
      return outcome.proved() ? outcome : completed(pass, outcome);
    }
    Outcome first = solve(pass.with(pass.instance, pass.costs, null));
    Plan plan = first.plan();
    if (plan == null) {
      return first;
    }
    Outcome best = PlanTimes.score(pass, plan, first.algorithm()).atLeast(first.bound());
    if (!first.proved()) {
      return best;
    }
    // A label cannot tell whether a maximum so far will matter, so maxima become deadlines.
    Outcome second =
        pass.costs.isSum
            ? DeadlineSearch.among(pass.with(pass.instance, then, null), pass.costs, first)
            : solve(pass.with(DeadlineSearch.within(pass, first.value()), then, null));
    return second.plan() == null || second.value() > best.thenValue()
        ? best
        : new Outcome(
            second.plan(),
            first.value(),
            second.value(),
            first.value(),
            second.proved(),
            first.algorithm());
  }

  /**
   * Solves one objective, or two sums. An unproved outcome may lack a plan and a bound.
   *
   * @param width the most labels that a prefix may keep, where they are vectors
   */
  static Outcome attempt(Pass pass, int width) {
    try {
      return choose(pass, width);
    } catch (Budget.Spent e) {
      return Outcome.unknown(QuickPlans.NAME);
    } catch (OutOfMemoryError e) {
      // Other threads can fill the heap between two looks at it. The labels are garbage by now.
      pass.budget.reach(Limit.MEMORY);
      return Outcome.unknown(QuickPlans.NAME);
    }
  }

  private static Outcome choose(Pass pass, int width) {
    Instance instance = pass.instance;
    Costs costs = pass.costs;
    if (instance.traits.size().max > instance.shop.capacity()) {
      return Outcome.infeasible("rules");
    }
    if (pass.uses(Rule.SINGLE_JOBS)) {
      return singleJobs(pass);
    }
    boolean anyPlanWillDo = ShapedCosts.isNone(costs) && pass.then == null;
    if ((anyPlanWillDo || !costs.isSum) && pass.uses(Rule.EARLIEST_FINISH)) {
      return new ThresholdSearch(pass).solve();
    }
    if (!costs.isSum && pass.uses(Rule.DEADLINE_SEARCH)) {
      return DeadlineSearch.solve(pass);
    }
    if (instance.shop.line() != Line.ASSEMBLY) {
      return new VectorLabels(pass).solve(width);
    }
    return pass.uses(Rule.OFFSET_QUEUES)
        ? new OffsetQueues(pass).solve()
        : new ScanLabels(pass).solve();
  }

  private static Outcome singleJobs(Pass pass) {
    String name = "single-jobs";
    Plan plan = PlanTimes.singleJobs(pass.instance.jobs);
    Outcome outcome = PlanTimes.score(pass, plan, name);
    return outcome.plan() == null
        ? Outcome.infeasible(name)
        : Outcome.optimal(plan, outcome.value(), outcome.thenValue(), name);
  }

  /** Gives an unproved outcome a bound, and a plan if one can be had in a moment. */
  private static Outcome completed(Pass pass, Outcome outcome) {
    Outcome best = outcome.plan() == null ? QuickPlans.refined(pass) : outcome;
    if (best.plan() == null && !best.proved()) {
      Goal anyPlan = new Goal(pass.instance, ShapedCosts.none(pass.instance), null);
      best = attempt(new Pass(anyPlan, Budget.grace(), ALL_RULES), VectorLabels.UNLIMITED);
      Plan plan = best.plan();
      best = plan == null ? best : PlanTimes.score(pass, plan, QuickPlans.NAME);
    }
    if (best.proved()) {
      return best;
    }
    long bound = Math.max(outcome.bound(), PlanTimes.earliest(pass.instance).value(pass.costs));
    boolean met = best.plan() != null && best.value() == bound && pass.then == null;
    return new Outcome(best.plan(), best.value(), best.thenValue(), bound, met, best.algorithm());
  }
}
