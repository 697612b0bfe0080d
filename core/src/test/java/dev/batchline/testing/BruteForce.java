package dev.batchline.testing;

import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Optima by replaying every batching. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns every batching of the given order that keeps the rules. */
  public static List<Schedule> schedules(Problem problem) {
    return schedules(problem, IntStream.range(0, problem.jobCount()).toArray());
  }

  /** Returns every batching of {@code order} that keeps the rules. */
  public static List<Schedule> schedules(Problem problem, int[] order) {
    return batchings(problem, order).stream()
        .filter(schedule -> schedule.violations().isEmpty())
        .toList();
  }

  /** Returns every batching of {@code order}, whatever rules it breaks. */
  public static List<Schedule> batchings(Problem problem, int[] order) {
    int jobs = order.length;
    List<Schedule> schedules = new ArrayList<>();
    for (int cuts = 0; cuts < 1 << (jobs - 1); cuts++) {
      int[] sizes = new int[jobs];
      int batch = 0;
      for (int job = 0; job < jobs; job++) {
        sizes[batch]++;
        batch += cuts >> job & 1;
      }
      schedules.add(Schedule.of(problem, order, Arrays.copyOf(sizes, batch + 1)));
    }
    return schedules;
  }

  public static Optional<BigDecimal> least(List<Schedule> schedules, Objective objective) {
    return schedules.stream()
        .map(schedule -> schedule.value(objective))
        .min(Comparator.naturalOrder());
  }

  /** Returns the schedules that are optimal for {@code objective}. */
  public static List<Schedule> optimal(List<Schedule> schedules, Objective objective) {
    Optional<BigDecimal> least = least(schedules, objective);
    return schedules.stream()
        .filter(schedule -> schedule.value(objective).compareTo(least.orElseThrow()) == 0)
        .toList();
  }
}
