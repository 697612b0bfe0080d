package dev.batchline.search.jobshop;

import dev.batchline.Limit;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Breach;
import dev.batchline.model.Plan;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Previous;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.shop.jobshop.Timetable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Plans a job shop. A dispatch rule, or the previous plan, gives the start. A small shop is then
 * enumerated, and any other annealed in rounds until it meets its bound or a limit.
 */
public final class JobShopSearch {
  /**
   * What a search has found.
   *
   * @param obstacle why there is no plan, if one step or order shows that
   * @param nearest the plan that breaks the rules least, if none keeps them
   * @param movePrice what a moved step had to gain, in ticks of the first objective
   * @param carriedOnValue the best value found with next to nothing moved
   */
  public record Found(
      Outcome outcome,
      @Nullable Breach obstacle,
      @Nullable Plan nearest,
      @Nullable BigDecimal movePrice,
      @Nullable Long carriedOnValue) {}

  /** The time that is kept back for timing and checking the plan. */
  private static final long CLOSING_NANOS_A_STEP = 6000;

  // An enumeration that may well not end gets a share of the time, or of the iterations.
  private static final long MOST_BRANCHES = 3_000_000;
  private static final long BRANCHES_A_MOVE = 40;
  private static final double ENUMERATION_SHARE = 0.1;

  private static final double POLISHING_SHARE = 0.2;
  private static final int POLISHING_MOVES_A_STEP = 300;

  private final Floor floor;
  private final Goal goal;
  private final SearchOptions options;
  private final SearchClock clock;
  private final Crews crews;
  private final Incumbents best;
  private final @Nullable Previous previous;
  private final long[] bound = {Long.MIN_VALUE, 0};
  private final Starts starts;
  private boolean enumerated;

  private JobShopSearch(Floor floor, Goal goal, SearchOptions options, SearchClock clock) {
    this.floor = floor;
    this.goal = goal;
    this.options = options;
    this.clock = clock;
    previous = floor.shop.previous();
    if (clock.limit() != SearchClock.NEVER) {
      clock.allowUntil(clock.limit() - CLOSING_NANOS_A_STEP * floor.steps.count);
    }
    crews = new Crews(floor, goal, options, clock, this::isFinal);
    best = crews.best;
    starts = new Starts(crews, clock);
  }

  /** Searches. Without a price for moved steps, it chooses one if there is a previous plan. */
  public static Found solve(
      JobShop shop,
      Goal goal,
      SearchOptions options,
      @Nullable BigDecimal movePrice,
      SearchClock clock) {
    Floor floor = new Floor(shop);
    Breach obstacle = StepObstacles.first(floor);
    return obstacle != null
        ? new Found(Outcome.infeasible(goal, "each order alone"), obstacle, null, null, null)
        : new JobShopSearch(floor, goal, options, clock).run(movePrice);
  }

  /**
   * Returns each order's completion if the previous plan goes on with the new orders behind it. The
   * array is empty if no such plan is found.
   */
  public static long[] carriedOn(JobShop shop, Goal goal, SearchClock clock) {
    Floor floor = new Floor(shop);
    if (StepObstacles.first(floor) != null) {
      return new long[0];
    }
    JobShopSearch search = new JobShopSearch(floor, goal, new SearchOptions(0, 1, 0, 1), clock);
    search.starts.first();
    ScoredPlan plan = search.best.best();
    return plan == null
        ? new long[0]
        : new Timetable(shop, floor.clocks, plan.plan()).completions();
  }

  private Found run(@Nullable BigDecimal givenPrice) {
    starts.first();
    ShopBounds bounds = new ShopBounds(floor, this::mustStop);
    bound[0] = bounds.of(goal.first());
    bound[1] = goal.second() == null ? 0 : bounds.of(goal.second());
    if (options.iterations() > 0 && floor.free.length > 0) {
      if (previous != null && !goal.isTradeoff()) {
        starts.priceMoves(previous, givenPrice, bound[0]);
      }
      improve();
      polish();
    }
    ScoredPlan nearest = best.best();
    return new Found(
        outcome(),
        null,
        nearest == null ? orderByOrder() : nearest.plan(),
        starts.movePrice,
        starts.carriedOnValue);
  }

  /** Returns the plan that does one step after another, each on its first machine. */
  private Plan orderByOrder() {
    BatchGraph graph = crews.scorer.graph;
    graph.reset();
    for (int step : floor.sorted) {
      if (!floor.isFixed[step]) {
        int option = floor.usable[step][0];
        graph.put(option, graph.open(graph.heads[floor.options.machine[option]].previous));
        graph.commit();
      }
    }
    return graph.toPlan();
  }

  private void improve() {
    ShopRounds rounds = new ShopRounds(crews, goal, options, clock);
    while (!rounds.areOver() && !enumerated && !isFinal(best.score()) && !mustStop()) {
      rounds.play(best.score().value() == bound[0]);
      if (rounds.played == 1 && floor.free.length <= Enumeration.MOST_STEPS) {
        enumerate();
      }
    }
  }

  /** With a price for moves, the bound needs a run of its own that leaves the price out. */
  private void enumerate() {
    boolean few = floor.free.length <= Enumeration.FEW_STEPS;
    long until = few ? clock.limit() : clock.after(ENUMERATION_SHARE);
    long branches = few ? MOST_BRANCHES : Math.min(MOST_BRANCHES, BRANCHES_A_MOVE * crews.allMoves);
    Tally tally = crews.scorer.tally;
    double price = tally.movePrice;
    enumerated = new Enumeration(crews.scorer, best, branches, () -> clock.isPast(until)).run();
    if (enumerated && price > 0 && best.score().isFeasible()) {
      Incumbents unpriced = new Incumbents(goal);
      tally.movePrice = 0;
      if (new Enumeration(crews.scorer, unpriced, branches, () -> clock.isPast(until)).run()) {
        bound[0] = unpriced.score().value();
        bound[1] = unpriced.score().thenValue();
      }
      tally.movePrice = price;
    }
  }

  /** Where nothing is left to gain, many plans may tie. This looks for a compact one. */
  private void polish() {
    ScoredPlan start = best.best();
    if (start != null && start.score().isFeasible() && goal.second() == null && !mustStop()) {
      long moves = (long) POLISHING_MOVES_A_STEP * floor.free.length;
      RunAim compact = new RunAim(RunAim.COMPACTNESS, start.score().value());
      boolean settled = enumerated || isFinal(start.score());
      if (settled && (previous == null || start.score().moved() > 0)) {
        crews.anneal(
            start,
            previous == null ? compact : RunAim.FIRST,
            crews.share(POLISHING_SHARE, 1, moves));
      }
    }
  }

  private boolean mustStop() {
    return clock.isPast(clock.limit());
  }

  private boolean meetsBounds(Score score) {
    return score.isFeasible() && score.value() == bound[0] && score.thenValue() == bound[1];
  }

  private boolean isFinal(Score score) {
    return meetsBounds(score) && score.frozenDelay() == 0 && score.moved() == 0;
  }

  private Outcome outcome() {
    BestPlans plans = new BestPlans(goal);
    best.plans().forEach(plan -> plans.offer(plan.valued()));
    boolean unpriced = crews.scorer.tally.movePrice == 0 || best.plans().isEmpty();
    String name = enumerated ? "enumeration" : "annealing";
    if ((enumerated && unpriced) || floor.free.length == 0 || meetsBounds(best.score())) {
      return Outcome.provedAll(goal, plans, name);
    }
    if (!clock.budget.isSpent()) {
      boolean timed = clock.isTimed || clock.wasCutShort();
      clock.budget.reach(enumerated ? Limit.MOVE_PRICE : timed ? Limit.TIME : Limit.ITERATIONS);
    }
    return Outcome.unprovedAll(goal, plans, name).atLeast(new LowerBound(goal, bound[0]));
  }
}
