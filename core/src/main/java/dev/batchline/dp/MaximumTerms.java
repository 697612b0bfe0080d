package dev.batchline.dp;

import dev.batchline.Status;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.dp.bound.EarliestTimes;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Instance;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Takes one maximum M out of a goal that has other terms too, by branch and bound on its value.
 *
 * <p>M is at most m just when each job meets a deadline. Let the rest of the goal be solved under
 * those deadlines. Its best plans, whose M is at most some m', are as good as any plan whose M lies
 * from m' to m. No plan with a lower M does better in the rest, so their values plus the low end of
 * a range of M bound that whole range. Ranges that might still hold a better plan are bisected, the
 * most promising first. That takes O(log M) solves for each step of the rest as a function of M.
 */
final class MaximumTerms {
  private static final String NAME = "maximum-terms";

  /** Values of M, with the best that the rest can do at the high end. */
  private record Range(long low, long high, List<ValuedPlan> rest, long bound) {}

  private final Pass pass;
  private final Costs maximum;
  private final boolean inFirst;
  private final CostFunction first;
  private final @Nullable CostFunction second;
  private final BestPlans best;
  private final PriorityQueue<Range> open =
      new PriorityQueue<>(Comparator.comparingLong(Range::bound).thenComparingLong(Range::low));

  MaximumTerms(Pass pass) {
    this.pass = pass;
    Goal goal = pass.goal;
    inFirst = !goal.first().allMaxima().isEmpty();
    CostFunction holder = inFirst ? goal.first() : Objects.requireNonNull(goal.second());
    maximum = holder.allMaxima().get(0);
    CostFunction rest = holder.without(maximum, pass.instance);
    first = inFirst ? rest : goal.first();
    second = inFirst ? goal.second() : rest;
    best = new BestPlans(goal);
  }

  Outcome solve() {
    Outcome free = solveRest(pass.instance);
    long low = leastMaximum();
    if (!free.isProved()) {
      return stopped(free.bound().value() + (inFirst ? low : 0));
    }
    push(low, reached(free) - 1, free.plans());
    while (!open.isEmpty()) {
      Range range = open.remove();
      if (isCovered(range)) {
        continue;
      }
      if (pass.budget.isSpent()) {
        return stopped(range.bound());
      }
      long middle = range.low() + (range.high() - range.low()) / 2;
      Outcome within = solveRest(maximum.within(pass.instance, middle));
      if (!within.isProved()) {
        return stopped(range.bound());
      }
      push(range.low(), reached(within) - 1, within.plans());
      push(middle + 1, range.high(), range.rest());
    }
    return Outcome.provedAll(pass.goal, best, NAME);
  }

  /** On an assembly line the maximum alone is quick to minimise; elsewhere a bound must do. */
  private long leastMaximum() {
    Goal alone = new Goal(pass.instance, maximum, null);
    if (alone.has(Feature.OTHER_LINES) || pass.budget.isSpent()) {
      return EarliestTimes.bound(alone).value();
    }
    Outcome least = Batcher.solve(pass.with(alone));
    keep(least);
    return least.status() == Status.INFEASIBLE ? 0 : least.bound().value();
  }

  private Outcome solveRest(Instance instance) {
    Outcome outcome = Batcher.solve(pass.with(pass.goal.with(instance, first, second)));
    keep(outcome);
    return outcome;
  }

  private void keep(Outcome outcome) {
    outcome.plansFor(pass.goal).list().forEach(best::offer);
  }

  /** Returns the largest M among the plans. */
  private long reached(Outcome outcome) {
    long largest = Costs.NOTHING;
    for (ValuedPlan plan : outcome.plans()) {
      largest = Math.max(largest, maximum.value(PlanTimes.of(pass.instance, plan.plan())));
    }
    return largest;
  }

  private void push(long low, long high, List<ValuedPlan> rest) {
    if (low <= high) {
      open.add(new Range(low, high, rest, rest.get(rest.size() - 1).value() + (inFirst ? low : 0)));
    }
  }

  private boolean isCovered(Range range) {
    long more = inFirst ? range.low() : 0;
    long moreThen = inFirst ? 0 : range.low();
    return range.rest().stream()
        .allMatch(plan -> best.covers(plan.value() + more, plan.thenValue() + moreThen));
  }

  /** Takes the least bound of any range that is still open. */
  private Outcome stopped(long bound) {
    Outcome outcome = Outcome.unprovedAll(pass.goal, best, NAME);
    ValuedPlan plan = outcome.best();
    return outcome.atLeast(
        new LowerBound(pass.goal, plan == null ? bound : Math.min(bound, plan.value())));
  }
}
