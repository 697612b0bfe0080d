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
import dev.batchline.search.anneal.RoundLengths;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.shop.jobshop.Timetable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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

  private static final int FIRST_MOVES_A_STEP = 100;
  private static final double MOVES_A_PAIR = 100;
  private static final double RULES_SHARE = 0.04;
  private static final long RULE_RUNS_A_STEP = 10;
  private static final long FIRST_RULE_RUNS = 150;
  private static final double MOST_FOR_RULES = 0.5;
  private static final double MOST_FOR_ORDERS = 0.85;
  private static final long CLOSING_NANOS_A_STEP = 6000;
  private static final int CURVE_PARTS = 8;
  private static final long MOST_BRANCHES = 3_000_000;
  private static final double ENUMERATION_SHARE = 0.1;
  private static final double POLISHING_SHARE = 0.2;
  private static final int POLISHING_MOVES_A_STEP = 300;

  /** The share of the search that fits new work in, before any step may move. */
  private static final double CARRYING_SHARE = 0.06;

  /** By default, moving every step must gain this share of what the plan is above its bound. */
  private static final double PRICE_OF_MOVING_ALL = 0.5;

  /** How late a step may be, in usual steps, before it gives up its place in the previous plan. */
  private static final double[] TOLERANCES = {64, 32, 16, 11, 8, 6, 4, 3, 2, 1.5, 1, 0.5};

  private static final int CARRYING_MOVES_A_STEP = 3000;
  private static final double PROHIBITIVE_STEPS = 100;

  private final Floor floor;
  private final Goal goal;
  private final SearchOptions options;
  private final SearchClock clock;
  private final Crews crews;
  private final Incumbents best;
  private final @Nullable Previous previous;
  private final long[] bound = {Long.MIN_VALUE, 0};
  private @Nullable BigDecimal movePrice;
  private @Nullable Long carriedOnValue;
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
   * Returns each order's completion if the previous plan goes on with the new orders behind it.
   * That is no orders if no such plan is found.
   */
  public static long[] carriedOn(JobShop shop, Goal goal, SearchClock clock) {
    Floor floor = new Floor(shop);
    if (StepObstacles.first(floor) != null) {
      return new long[0];
    }
    JobShopSearch search = new JobShopSearch(floor, goal, new SearchOptions(0, 1, 0, 1), clock);
    search.start();
    ScoredPlan plan = search.best.best();
    return plan == null
        ? new long[0]
        : new Timetable(shop, floor.clocks, plan.plan()).completions();
  }

  private Found run(@Nullable BigDecimal givenPrice) {
    start();
    ShopBounds bounds = new ShopBounds(floor, this::mustStop);
    bound[0] = bounds.of(goal.first());
    bound[1] = goal.second() == null ? 0 : bounds.of(goal.second());
    if (options.iterations() > 0 && floor.free.length > 0) {
      if (previous != null) {
        choosePrice(previous, givenPrice);
      }
      improve();
      polish();
    }
    ScoredPlan nearest = best.best();
    return new Found(
        outcome(),
        null,
        nearest == null ? orderByOrder() : nearest.plan(),
        movePrice,
        carriedOnValue);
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

  private List<ScoredPlan> carriedOn(double... tolerances) {
    List<ScoredPlan> plans = new ArrayList<>();
    for (double tolerance : tolerances) {
      if (previous != null
          && (plans.isEmpty() || !mustStop())
          && CarriedPlan.build(crews.scorer.graph, previous, tolerance * floor.usualTime)) {
        plans.add(crews.scorer.score(crews.scorer.graph.toPlan()));
      }
    }
    return plans;
  }

  private void start() {
    carriedOn(CarriedPlan.STRICT).forEach(best::offer);
    if (best.best() == null) {
      carriedOn(TOLERANCES[0]).forEach(best::offer);
    }
    if (best.best() == null) {
      crews.dispatch();
    }
  }

  /**
   * Other starts show what value can be had, which sets the price of a move. The best of all at
   * that price goes on.
   */
  private void choosePrice(Previous plan, @Nullable BigDecimal given) {
    ScoredPlan start = best.best();
    if (start == null || goal.isTradeoff()) {
      return;
    }
    List<ScoredPlan> others = carriedOn(TOLERANCES);
    crews.dispatch();
    crews.tuneRules(crews.share(RULES_SHARE, floor.free.length, FIRST_RULE_RUNS));
    others.forEach(best::offer);
    others.add(Objects.requireNonNull(best.best()));
    long reachable = best.score().value();
    best.replace(start);
    crews.priceMoves(
        PROHIBITIVE_STEPS * floor.usualTime * new Prices(crews.scorer.tally).gradient[0]);
    long moves = (long) CARRYING_MOVES_A_STEP * floor.steps.count;
    crews.anneal(start, Purpose.FIRST, crews.share(CARRYING_SHARE, 1, moves));
    carriedOnValue = best.score().isFeasible() ? best.score().value() : null;
    long old =
        Arrays.stream(floor.free).filter(step -> plan.machine()[step] != Previous.NEW).count();
    double gap = (double) (Math.min(reachable, best.score().value()) - bound[0]);
    double price = Math.max(0, PRICE_OF_MOVING_ALL * gap / (double) Math.max(1, old));
    boolean isPriced = crews.scorer.tally.moveRate(0) + crews.scorer.tally.moveRate(1) > 0;
    movePrice =
        given != null || isPriced ? given : BigDecimal.valueOf(price).round(new MathContext(2));
    crews.priceMoves(movePrice == null ? 0 : movePrice.doubleValue());
    others.forEach(other -> best.offer(crews.scorer.score(other.plan())));
  }

  private void improve() {
    int steps = floor.free.length;
    long usual = (long) (MOVES_A_PAIR * steps * steps);
    RoundLengths lengths =
        new RoundLengths(
            clock,
            options.iterations(),
            (long) FIRST_MOVES_A_STEP * steps,
            Math.max(usual, 4L * FIRST_MOVES_A_STEP * steps));
    for (int round = 0;
        !lengths.areOver() && !enumerated && !isFinal(best.score()) && !mustStop();
        round++) {
      if (previous == null && round == 0 && steps > Enumeration.MOST_STEPS) {
        searchWholeOrders();
      }
      if (best.best() == null) {
        crews.tuneRules(crews.share(RULES_SHARE, steps, FIRST_RULE_RUNS));
      }
      ScoredPlan start = best.best();
      RunLength length =
          lengths.start(clock.limit(), Long.MAX_VALUE, goal.second() == null ? 1 : 0.4);
      lengths.end(start == null ? 1 : anneal(start, round, length), false);
      lengths.advance();
      if (round == 0 && steps <= Enumeration.MOST_STEPS) {
        enumerate();
      }
    }
  }

  /**
   * A large shop gains more from a better rule than from moving steps, and may take long over it.
   */
  private void searchWholeOrders() {
    int steps = floor.free.length;
    crews.tuneRules(crews.share(MOST_FOR_RULES, steps, FIRST_RULE_RUNS));
    crews.tuneRules(crews.share(RULES_SHARE, steps, RULE_RUNS_A_STEP * steps));
    long effort = 1 + steps / 100;
    if (TabuSearch.suits(crews.scorer.tally)
        && OrderWalk.suits(floor)
        && crews.sequenceOrders(crews.share(RULES_SHARE, effort, 1000L * floor.jobs))) {
      crews.sequenceOrders(crews.share(MOST_FOR_ORDERS, effort, 200L * floor.jobs * floor.jobs));
    }
  }

  /** With two objectives, the rounds take turns at each, and at the widest gap of a curve. */
  private long anneal(ScoredPlan start, int round, RunLength length) {
    List<ScoredPlan> curve = best.plans();
    if (TabuSearch.suits(crews.scorer.tally)) {
      return crews.searchByTabu(start, length);
    } else if (goal.second() == null || curve.isEmpty()) {
      return crews.anneal(start, Purpose.FIRST, length);
    } else if (!goal.isTradeoff()) {
      boolean second = start.score().value() == bound[0] || round % 2 == 1;
      return crews.anneal(
          start, second ? new Purpose(1, start.score().value()) : Purpose.FIRST, length);
    }
    long moved = 0;
    long now = clock.now();
    for (int part = 0; part < CURVE_PARTS && !mustStop(); part++, now = clock.now()) {
      curve = best.plans();
      RunLength share =
          length.first(length.timed() ? 1.0 / (CURVE_PARTS - part) : 1.0 / CURVE_PARTS, now);
      if (part < 2 || curve.size() < 2) {
        moved +=
            crews.anneal(
                curve.get(part % 2 == 0 ? curve.size() - 1 : 0),
                new Purpose(part % 2, Long.MAX_VALUE),
                share);
      } else {
        long least = curve.get(0).score().thenValue();
        long most = curve.get(curve.size() - 1).score().thenValue();
        long cap = least + (long) ((double) (most - least) * (part - 1.5) / (CURVE_PARTS - 2));
        ScoredPlan from =
            curve.stream()
                .filter(plan -> plan.score().thenValue() <= cap)
                .reduce((one, other) -> other)
                .orElseThrow();
        moved += crews.anneal(from, new Purpose(0, cap), share);
      }
    }
    return moved;
  }

  /** With a price for moves, the bound needs a run of its own that leaves the price out. */
  private void enumerate() {
    boolean few = floor.free.length <= Enumeration.FEW_STEPS;
    long until = few ? clock.limit() : clock.after(ENUMERATION_SHARE);
    long branches = few ? MOST_BRANCHES : Math.min(MOST_BRANCHES, crews.allMoves);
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
      Purpose purpose = new Purpose(Purpose.COMPACTNESS, start.score().value());
      boolean settled = enumerated || isFinal(start.score());
      if (settled && (previous == null || start.score().moved() > 0)) {
        crews.anneal(
            start,
            previous == null ? purpose : Purpose.FIRST,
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
