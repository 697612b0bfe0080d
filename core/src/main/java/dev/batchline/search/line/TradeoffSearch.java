package dev.batchline.search.line;

import dev.batchline.Limit;
import dev.batchline.Status;
import dev.batchline.cost.CostFunction;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.line.exact.ExhaustiveSearch;
import dev.batchline.search.line.exact.FixedOrder;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The plans that no other betters in both of two objectives. A few jobs are searched exhaustively,
 * which proves the curve. For more, it searches for each end of the curve, and then again and again
 * in its widest gap: for the least second value with the first held below the gap's middle. Every
 * order so found adds the exact curve of its cuts. Such a curve is not proved.
 */
final class TradeoffSearch {
  private static final double END_SHARE = 0.25;
  private static final double CUTS_SHARE = 0.1;
  private static final int GAPS = 10;

  private final SearchSpace space;
  private final Goal goal;
  private final SearchOptions options;
  private final SearchClock clock;
  private final BestPlans curve;

  /** For the least first value, and among such plans the least second. */
  private final SearchSpace firstFirst;

  TradeoffSearch(SearchSpace space, SearchOptions options, SearchClock clock) {
    this.space = space;
    this.options = options;
    this.clock = clock;
    goal = space.goal;
    curve = new BestPlans(goal);
    firstFirst = inTurn(goal.first(), Objects.requireNonNull(goal.second()));
  }

  private SearchSpace inTurn(CostFunction first, CostFunction second) {
    return new SearchSpace(new Goal(space.instance, first, second, false, space.kept));
  }

  Resequencer.Resequenced solve() {
    ExhaustiveSearch exhaustive = new ExhaustiveSearch(space);
    if (exhaustive.isWorthTrying()) {
      PlanSearch given =
          new PlanSearch(new Evaluator(firstFirst), share(0), part(END_SHARE, 0, true));
      if (goal.has(Feature.FREE_ORDER)) {
        given.solveGivenOrder();
      }
      add(given);
      if (exhaustive.search(curve, clock, clock.after(exhaustive.isSure() ? 1 : 0.5))) {
        return new Resequencer.Resequenced(
            Outcome.provedAll(goal, curve, exhaustive.name()), given.givenOrderValue());
      }
    }
    PlanSearch first =
        new PlanSearch(
            new Evaluator(firstFirst), share(END_SHARE), part(END_SHARE, END_SHARE, true));
    if (first.solve().outcome().status() == Status.INFEASIBLE) {
      return new Resequencer.Resequenced(Outcome.infeasible(goal, Resequencer.NAME), null);
    }
    try {
      add(first);
      searchTheRest();
    } catch (Budget.Spent | OutOfMemoryError e) {
      clock.budget.reach(Limit.MEMORY);
    }
    Outcome outcome = Outcome.unprovedAll(goal, curve, Resequencer.NAME);
    return new Resequencer.Resequenced(
        outcome.atLeast(new LowerBound(goal, first.bound())), first.givenOrderValue());
  }

  private void searchTheRest() {
    if (!clock.isPast(clock.limit())) {
      Evaluator secondFirst =
          new Evaluator(inTurn(Objects.requireNonNull(goal.second()), goal.first()));
      PlanSearch last =
          new PlanSearch(secondFirst, share(END_SHARE), part(END_SHARE, END_SHARE, false));
      last.solve();
      add(last);
    }
    double each = (1 - 2 * END_SHARE) / GAPS;
    Map<Long, Integer> tries = new HashMap<>();
    for (int left = GAPS;
        left > 0 && !curve.list().isEmpty() && !clock.isPast(clock.limit());
        left--) {
      List<ValuedPlan> points = curve.list();
      int gap = widestGap(points, tries);
      ValuedPlan start = points.get(gap);
      long enough =
          gap == 0
              ? start.value()
              : start.value() + (points.get(gap - 1).value() - start.value()) / 2;
      tries.merge(start.thenValue(), 1, Integer::sum);
      Evaluator evaluator = new Evaluator(firstFirst, enough);
      PlanSearch search =
          new PlanSearch(
              evaluator, share(each), part(0.9 / left, each, false), evaluator.of(start));
      search.prepare(false);
      search.anneal(Integer.MAX_VALUE);
      add(search);
    }
  }

  /** Returns the point with the largest empty rectangle before it, for how often it was tried. */
  private static int widestGap(List<ValuedPlan> points, Map<Long, Integer> tries) {
    int widest = 0;
    double largest = 0;
    for (int index = 1; index < points.size(); index++) {
      ValuedPlan before = points.get(index - 1);
      ValuedPlan point = points.get(index);
      double area =
          (double) (before.value() - point.value())
              * (double) (point.thenValue() - before.thenValue())
              / Math.pow(4, tries.getOrDefault(point.thenValue(), 0));
      widest = area > largest ? index : widest;
      largest = Math.max(largest, area);
    }
    return widest;
  }

  private void add(PlanSearch search) {
    if (search.best().isFeasible()) {
      Plan plan = search.plan();
      curve.offer(PlanTimes.valued(goal, plan));
      if (!space.singles && !clock.isPast(clock.limit())) {
        FixedOrder.batch(goal, plan, curve, clock.budgetUntil(clock.after(CUTS_SHARE)));
      }
    }
  }

  private SearchClock part(double timeShare, double progressShare, boolean reportsBest) {
    SearchClock part = clock.part(clock.isTimed, reportsBest, progressShare);
    part.allowUntil(clock.after(timeShare));
    return part;
  }

  private SearchOptions share(double share) {
    long iterations =
        clock.isTimed ? Long.MAX_VALUE : (long) Math.ceil(share * (double) options.iterations());
    return new SearchOptions(space.kept, options.seed(), iterations, options.threads());
  }
}
