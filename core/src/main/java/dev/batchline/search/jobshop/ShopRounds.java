package dev.batchline.search.jobshop;

import dev.batchline.goal.Goal;
import dev.batchline.search.anneal.RoundLengths;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SearchOptions;
import java.util.List;

/** Chooses the method, the aim and the length of each round of a job shop's search. */
final class ShopRounds {
  // Rounds grow from so many moves for each step to so many for each pair of steps.
  private static final int FIRST_MOVES_A_STEP = 100;
  private static final double MOVES_A_PAIR = 25;

  /**
   * A rule's weights take about so many runs to settle, for which they may have much of the time.
   */
  private static final long FIRST_RULE_RUNS = 150;

  private static final double MOST_FOR_RULES = 0.5;

  /** The share of a brief search for a rule. */
  private static final double RULES_SHARE = 0.04;

  private static final long RULE_RUNS_A_STEP = 10;

  // In a hybrid flow shop, moves of whole orders get most of the time.
  private static final double MOST_FOR_ORDERS = 0.9;
  private static final long ORDER_MOVES_A_PAIR = 200;

  private static final int CURVE_PARTS = 8;

  int played;

  private final Crews crews;
  private final Floor floor;
  private final Incumbents best;
  private final Goal goal;
  private final SearchClock clock;
  private final RoundLengths lengths;

  ShopRounds(Crews crews, Goal goal, SearchOptions options, SearchClock clock) {
    this.crews = crews;
    this.goal = goal;
    this.clock = clock;
    floor = crews.scorer.tally.floor;
    best = crews.best;
    int steps = floor.free.length;
    long first = (long) FIRST_MOVES_A_STEP * steps;
    long usual = (long) (MOVES_A_PAIR * steps * steps);
    lengths = new RoundLengths(clock, options.iterations(), first, Math.max(usual, 4 * first));
  }

  static RunLength briefTuning(Crews crews) {
    return crews.share(RULES_SHARE, crews.scorer.tally.floor.free.length, FIRST_RULE_RUNS);
  }

  boolean areOver() {
    return lengths.areOver();
  }

  /** Takes whether the best plan meets the bound of the first objective. */
  void play(boolean firstIsLeast) {
    if (played == 0
        && floor.shop.previous() == null
        && floor.free.length > Enumeration.MOST_STEPS) {
      searchWholeOrders();
    }
    if (best.best() == null) {
      crews.tuneRules(briefTuning(crews));
    }
    ScoredPlan start = best.best();
    RunLength length =
        lengths.start(clock.limit(), Long.MAX_VALUE, goal.second() == null ? 1 : 0.4);
    lengths.end(start == null ? 1 : anneal(start, firstIsLeast, length), false);
    lengths.advance();
    played++;
  }

  /**
   * A large shop gains more from a better rule than from moving steps, and may take long over it.
   */
  private void searchWholeOrders() {
    int steps = floor.free.length;
    crews.tuneRules(crews.share(MOST_FOR_RULES, steps, FIRST_RULE_RUNS));
    crews.tuneRules(crews.share(RULES_SHARE, steps, RULE_RUNS_A_STEP * steps));
    ScoredPlan start = best.best();
    Pools pools = TabuSearch.suits(crews.scorer.tally) ? new Pools(floor) : null;
    if (start != null && pools != null && pools.flows) {
      long most = ORDER_MOVES_A_PAIR * floor.jobs * floor.jobs;
      crews.moveOrders(start, pools, crews.share(MOST_FOR_ORDERS, 1 + steps / 10, most));
    }
  }

  /** With two objectives, the rounds take turns at each. */
  private long anneal(ScoredPlan start, boolean firstIsLeast, RunLength length) {
    if (TabuSearch.suits(crews.scorer.tally)) {
      return crews.searchByTabu(start, length);
    } else if (goal.second() == null || !start.score().isFeasible()) {
      return crews.breeds()
          ? crews.breed(start, length)
          : crews.anneal(start, RunAim.FIRST, length);
    } else if (!goal.isTradeoff()) {
      boolean second = firstIsLeast || played % 2 == 1;
      return crews.anneal(
          start, second ? new RunAim(1, start.score().value()) : RunAim.FIRST, length);
    }
    return traceCurve(length);
  }

  /** Lowers each objective alone, and then the first under evenly spaced caps on the second. */
  private long traceCurve(RunLength length) {
    long moved = 0;
    long now = clock.now();
    for (int part = 0;
        part < CURVE_PARTS && !clock.isPast(clock.limit());
        part++, now = clock.now()) {
      List<ScoredPlan> curve = best.plans();
      RunLength share =
          length.first(length.timed() ? 1.0 / (CURVE_PARTS - part) : 1.0 / CURVE_PARTS, now);
      if (part < 2 || curve.size() < 2) {
        moved +=
            crews.anneal(
                curve.get(part % 2 == 0 ? curve.size() - 1 : 0),
                new RunAim(part % 2, Long.MAX_VALUE),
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
        moved += crews.anneal(from, new RunAim(0, cap), share);
      }
    }
    return moved;
  }
}
