package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import dev.batchline.search.anneal.SearchClock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plan that a job shop's search begins with, and the price of leaving the previous one.
 */
final class Starts {
  /** The share of the search that fits new work in, before any step may move. */
  private static final double CARRYING_SHARE = 0.06;

  /** The share in which the mended plan and a new one compete. Either may end the better. */
  private static final double RACE_SHARE = 0.4;

  /** By default, moving every step must gain so many times what the plan is above its bound. */
  private static final double PRICE_OF_MOVING_ALL = 0.75;

  /** How late a step may be, in usual steps, before it gives up its place in the previous plan. */
  private static final double[] TOLERANCES = {64, 32, 16, 11, 8, 6, 4, 3, 2, 1.5, 1, 0.5};

  private static final int CARRYING_MOVES_A_STEP = 3000;

  /** Meanwhile a move costs as much as delaying every order by so many usual steps. */
  private static final double PROHIBITIVE_STEPS = 100;

  /** Both are set by {@link #priceMoves}, in ticks of the first objective. */
  @Nullable BigDecimal movePrice;

  @Nullable Long carriedOnValue;

  private final Crews crews;
  private final Floor floor;
  private final Incumbents best;
  private final @Nullable Previous previous;
  private final SearchClock clock;

  Starts(Crews crews, SearchClock clock) {
    this.crews = crews;
    this.clock = clock;
    floor = crews.scorer.tally.floor;
    best = crews.best;
    previous = floor.shop.previous();
  }

  private List<ScoredPlan> carriedOn(double... tolerances) {
    List<ScoredPlan> plans = new ArrayList<>();
    for (double tolerance : tolerances) {
      if (previous != null
          && (plans.isEmpty() || !clock.isPast(clock.limit()))
          && CarriedPlan.build(crews.scorer.graph, previous, tolerance * floor.usualTime)) {
        plans.add(crews.scorer.score(crews.scorer.graph.toPlan()));
      }
    }
    return plans;
  }

  /** Gives the search its first plan, if one is found. */
  void first() {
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
   * that price, after a first run, goes on.
   */
  void priceMoves(Previous plan, @Nullable BigDecimal given, long bound) {
    ScoredPlan start = best.best();
    if (start == null) {
      return;
    }
    List<ScoredPlan> others = carriedOn(TOLERANCES);
    crews.shows = false;
    crews.dispatch();
    crews.tuneRules(ShopRounds.briefTuning(crews));
    crews.shows = true;
    ScoredPlan dispatched = Objects.requireNonNull(best.best());
    others.forEach(best::offer);
    long reachable = best.score().value();
    best.replace(start);
    crews.priceMoves(
        PROHIBITIVE_STEPS * floor.usualTime * new Prices(crews.scorer.tally).gradient[0]);
    long moves = (long) CARRYING_MOVES_A_STEP * floor.steps.count;
    crews.anneal(start, RunAim.FIRST, crews.share(CARRYING_SHARE, 1, moves));
    carriedOnValue = best.score().isFeasible() ? best.score().value() : null;
    long old =
        Arrays.stream(floor.free).filter(step -> plan.machine()[step] != Previous.NEW).count();
    double gap = (double) (Math.min(reachable, best.score().value()) - bound);
    double price = Math.max(0, PRICE_OF_MOVING_ALL * gap / (double) Math.max(1, old));
    boolean isPriced = crews.scorer.tally.moveRate(0) + crews.scorer.tally.moveRate(1) > 0;
    movePrice =
        given != null || isPriced ? given : BigDecimal.valueOf(price).round(new MathContext(2));
    crews.priceMoves(movePrice == null ? 0 : movePrice.doubleValue());
    others.forEach(other -> best.offer(crews.scorer.score(other.plan())));
    ScoredPlan mended = Objects.requireNonNull(best.best());
    ScoredPlan afresh = crews.scorer.score(dispatched.plan());
    best.offer(afresh);
    List<ScoredPlan> rivals =
        afresh.score().beats(mended.score()) ? List.of(afresh, mended) : List.of(mended, afresh);
    crews.anneal(rivals, RunAim.FIRST, crews.share(RACE_SHARE, 1, moves));
  }
}
