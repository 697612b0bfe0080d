package dev.batchline.search.jobshop;

import dev.batchline.goal.Goal;
import dev.batchline.search.anneal.Annealer;
import dev.batchline.search.anneal.Incumbent;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SplitMix;
import java.util.function.Predicate;

/** What one thread of a job shop's search works with. */
final class Crew {
  private static final int WORK_PER_LOOK = 2048;

  final Scorer scorer;
  final SplitMix random;
  final Annealer annealer;
  final Incumbents best;

  private final SearchClock clock;
  private final Predicate<Score> isFinal;

  /** Takes the test of whether a plan with some score leaves nothing to look for. */
  Crew(Floor floor, Goal goal, long seed, SearchClock clock, Predicate<Score> isFinal) {
    this.clock = clock;
    this.isFinal = isFinal;
    scorer = new Scorer(floor, goal);
    random = new SplitMix(seed);
    annealer = new Annealer(random, clock, WORK_PER_LOOK);
    best = new Incumbents(goal);
  }

  boolean mustStop() {
    return clock.isPast(clock.limit());
  }

  boolean isDone() {
    return isFinal.test(best.score());
  }

  /** Shows the best plan as the search's progress. */
  void report() {
    ScoredPlan plan = best.best();
    if (plan != null && plan.score().isFeasible()) {
      clock.found(new Incumbent(plan.score().value(), plan.score().thenValue(), plan::plan));
    }
  }
}
