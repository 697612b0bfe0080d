package dev.batchline.search;

import dev.batchline.dp.Batcher;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;

/** Batches every order of the free jobs exactly. It suits any line, but only a handful of jobs. */
final class Permutations {
  static final String NAME = "all orders";

  /** Eight free jobs behind a few kept ones, or fewer behind many. */
  private static final double MOST_POSITIONS = 40_320 * 12;

  private final Goal goal;
  private final Judge judge;
  private final Clock clock;
  private final long until;
  private final Budget budget;
  private final int[] order;
  private Candidate best;

  private Permutations(Goal goal, Judge judge, Candidate best, Clock clock, long until) {
    this.goal = goal;
    this.judge = judge;
    this.best = best;
    this.clock = clock;
    this.until = until;
    budget = clock.budgetUntil(until);
    order = Ranking.given(judge.floor.jobs);
  }

  static boolean suit(Floor floor) {
    double positions = floor.jobs;
    for (int free = 2; free <= floor.jobs - floor.kept && positions <= MOST_POSITIONS; free++) {
      positions *= free;
    }
    return positions <= MOST_POSITIONS;
  }

  static Proof search(Goal goal, Judge judge, Candidate best, Clock clock, long until) {
    Permutations search = new Permutations(goal, judge, best, clock, until);
    boolean complete = search.arrange(judge.floor.kept);
    return new Proof(search.best, complete);
  }

  /** Tries every order of the jobs from {@code position} on; false if time ran out. */
  private boolean arrange(int position) {
    if (position == order.length) {
      return batch();
    }
    for (int other = position; other < order.length; other++) {
      swap(position, other);
      if (!arrange(position + 1)) {
        return false;
      }
      swap(position, other);
    }
    return true;
  }

  private boolean batch() {
    Outcome outcome = Batcher.solve(goal.select(order), budget);
    ValuedPlan found = outcome.best();
    if (found != null && best.losesTo(found.value(), found.thenValue(), 0)) {
      best = best.orBetter(judge.value(Slots.cut(order, found.plan().ends)));
      clock.found(best);
    }
    return !clock.isPast(until) && outcome.isProved();
  }

  private void swap(int one, int other) {
    int job = order[one];
    order[one] = order[other];
    order[other] = job;
  }
}
