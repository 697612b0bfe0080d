package dev.batchline.search.line;

import dev.batchline.Limit;
import dev.batchline.dp.Batcher;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.search.anneal.Incumbent;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.line.bound.BatchCounts;
import dev.batchline.search.line.bound.Bounds;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Solves the goals that leave more to choose than the cuts: the order, the machines, or both. */
public final class Resequencer {
  /** The best plan with a bound over all plans, and the best value of the given order, if any. */
  public record Resequenced(Outcome outcome, @Nullable Long givenOrderValue) {}

  static final String NAME = "annealing";

  private Resequencer() {}

  /** Searches, and tells the listeners on this thread of the share done and the best plan. */
  public static Resequenced solve(
      Goal goal,
      SearchOptions options,
      Budget budget,
      DoubleConsumer progress,
      Consumer<Incumbent> best) {
    SearchClock clock =
        new SearchClock(budget, options.iterations() == Long.MAX_VALUE, progress, best);
    Resequenced found;
    try {
      found = search(goal, options, clock);
    } catch (OutOfMemoryError e) {
      budget.reach(Limit.MEMORY);
      found = givenOrderOnly(goal, budget);
    }
    if (!found.outcome().isProved() && !budget.isSpent()) {
      budget.reach(clock.isTimed || clock.wasCutShort() ? Limit.TIME : Limit.ITERATIONS);
    }
    ValuedPlan plan = found.outcome().best();
    return goal.has(Feature.FREE_ORDER) || plan == null
        ? found
        : new Resequenced(found.outcome(), plan.value());
  }

  private static Resequenced search(Goal goal, SearchOptions options, SearchClock clock) {
    if (BatchCounts.areImpossible(goal)) {
      return new Resequenced(Outcome.infeasible(goal, NAME), null);
    }
    SearchSpace space = new SearchSpace(goal);
    if (goal.isTradeoff()) {
      return new TradeoffSearch(space, options, clock).solve();
    }
    boolean compacts = CompactPlan.isWanted(goal);
    SearchClock own = clock.part(clock.isTimed, true, 1);
    own.allowUntil(clock.after(compacts ? 1 - CompactPlan.TIME_SHARE : 1));
    List<int[]> groups = SeparateMachines.groups(space);
    Resequenced found =
        groups.size() > 1
            ? new SeparateMachines(space, groups, options, own).solve()
            : new PlanSearch(new Evaluator(space), options, own).solve();
    return compacts
        ? new Resequenced(
            CompactPlan.of(space, found.outcome(), options, clock), found.givenOrderValue())
        : found;
  }

  /** What the given order proves says nothing about the others. */
  private static Resequenced givenOrderOnly(Goal goal, Budget budget) {
    Goal given = goal.inGivenOrder();
    ValuedPlan plan = given.needsSearch() ? null : Batcher.solve(given, budget).best();
    LowerBound bound = new LowerBound(goal, Bounds.atTimeZero(goal).value());
    return new Resequenced(
        Outcome.unproved(goal, plan, NAME).atLeast(bound), plan == null ? null : plan.value());
  }
}
