package dev.batchline.search.line.exact;

import dev.batchline.dp.Batcher;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.model.Budget;
import dev.batchline.model.JobSort;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Solves every order of the free jobs exactly: its cuts by {@link Batcher} or, where there is a
 * choice of machine, by {@link SubsetRecursion}. It suits any line, but only a handful of jobs.
 */
final class OrderEnumeration {
  static final String NAME = "all orders";

  private OrderEnumeration() {}

  static double orders(int jobs) {
    double orders = 1;
    for (int count = 2; count <= jobs && orders < Float.MAX_VALUE; count++) {
      orders *= count;
    }
    return orders;
  }

  /** Returns the effort on the scale of {@link SubsetRecursion#effort}. */
  static double effort(SearchSpace space) {
    double each =
        space.goal.has(Feature.MACHINE_CHOICE)
            ? space.machines.length
                * (Math.pow(2, space.jobs) * space.jobs / 2 + Math.pow(3, space.jobs) / 8)
            : 12.0 * space.jobs;
    return orders(space.jobs - space.kept) * each;
  }

  /** Adds to the best plans, and returns whether it has covered every order. */
  static boolean search(Goal goal, BestPlans best, SearchClock clock, long until) {
    Budget budget = clock.budgetUntil(until);
    Predicate<int[]> solve =
        order -> {
          Goal selected = goal.select(order);
          Consumer<Plan> found =
              plan ->
                  best.offer(PlanTimes.valued(goal, Slots.inOrder(plan, order, goal.instance())));
          if (selected.needsSearch()) {
            return new SubsetRecursion(new SearchSpace(selected), best, () -> clock.isPast(until))
                .search(found);
          }
          Outcome outcome = Batcher.solve(selected, budget);
          outcome.plans().stream()
              .filter(plan -> !best.covers(plan.value(), plan.thenValue()))
              .forEach(plan -> found.accept(plan.plan()));
          return !clock.isPast(until) && outcome.isProved();
        };
    return all(JobSort.given(goal.instance().jobs), goal.keptFirst(), solve);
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
