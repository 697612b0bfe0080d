package dev.batchline.testing;

import dev.batchline.Problem;
import dev.batchline.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Brute force over orders as well as batchings. */
public final class AllOrders {
  private AllOrders() {}

  /** Returns every schedule that keeps the rules, and the first {@code kept} jobs in place. */
  public static List<Schedule> schedules(Problem problem, int kept) {
    return batchings(problem, kept).stream().filter(plan -> plan.violations().isEmpty()).toList();
  }

  /** Like {@link #schedules}, whatever rules they break. */
  public static List<Schedule> batchings(Problem problem, int kept) {
    List<Schedule> schedules = new ArrayList<>();
    collect(problem, IntStream.range(0, problem.jobCount()).toArray(), kept, schedules);
    return schedules;
  }

  private static void collect(Problem problem, int[] order, int from, List<Schedule> schedules) {
    if (from >= order.length) {
      schedules.addAll(BruteForce.batchings(problem, order));
    }
    for (int other = from; other < order.length; other++) {
      int[] swapped = order.clone();
      swapped[from] = order[other];
      swapped[other] = order[from];
      collect(problem, swapped, from + 1, schedules);
    }
  }
}
