package dev.batchline.search.exact;

import dev.batchline.dp.Batcher;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobSort;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.Slots;
import java.util.function.Predicate;

/** Batches every order of the free jobs exactly. It suits any line, but only a handful of jobs. */
public final class OrderEnumeration {
  public static final String NAME = "all orders";

  /** Eight free jobs behind a few kept ones, or fewer behind many. */
  private static final double MOST_POSITIONS = 40_320 * 12;

  private OrderEnumeration() {}

  public static boolean suit(SearchSpace space) {
    double positions = space.jobs;
    for (int free = 2; free <= space.jobs - space.kept && positions <= MOST_POSITIONS; free++) {
      positions *= free;
    }
    return SearchSpace.SCOPE.covers(space.goal) && positions <= MOST_POSITIONS;
  }

  public static Proof search(Evaluator evaluator, Candidate start, SearchClock clock, long until) {
    Budget budget = clock.budgetUntil(until);
    Candidate[] best = {start};
    Predicate<int[]> batch =
        order -> {
          Outcome outcome = Batcher.solve(evaluator.space.goal.select(order), budget);
          ValuedPlan found = outcome.best();
          if (found != null) {
            best[0] = best[0].orBetter(evaluator.value(Slots.cut(order, found.plan().ends)));
            clock.found(best[0]);
          }
          return !clock.isPast(until) && outcome.isProved();
        };
    boolean complete = all(JobSort.given(evaluator.space.jobs), evaluator.space.kept, batch);
    return new Proof(best[0], complete);
  }

  /** Returns whether the test holds for every order of the jobs from {@code position} on. */
  private static boolean all(int[] order, int position, Predicate<int[]> test) {
    for (int other = position; other < order.length; other++) {
      int[] swapped = order.clone();
      swapped[position] = order[other];
      swapped[other] = order[position];
      if (!all(swapped, position + 1, test)) {
        return false;
      }
    }
    return position < order.length || test.test(order);
  }
}
