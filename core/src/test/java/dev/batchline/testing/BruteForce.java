package dev.batchline.testing;

import dev.batchline.Internals;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Tradeoff;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    if (!problem.batchMachines().isEmpty()) {
      return onMachines(problem, order, new int[jobs], new int[jobs], 0);
    }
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

  /**
   * Gives each job from this place on each machine that it may use, and a cut before it or none.
   */
  private static List<Schedule> onMachines(
      Problem problem, int[] order, int[] machineOf, int[] batchOf, int place) {
    if (place == order.length) {
      return List.of(Schedule.onMachines(problem, order, machineOf, batchOf));
    }
    List<Schedule> schedules = new ArrayList<>();
    for (int machine : Internals.instance(problem).machinesOf(order[place])) {
      machineOf[order[place]] = machine;
      batchOf[order[place]] = place;
      schedules.addAll(onMachines(problem, order, machineOf, batchOf, place + 1));
      int before = place - 1;
      while (before >= 0 && machineOf[order[before]] != machine) {
        before--;
      }
      if (before >= 0) {
        batchOf[order[place]] = batchOf[order[before]];
        schedules.addAll(onMachines(problem, order, machineOf, batchOf, place + 1));
      }
    }
    return schedules;
  }

  /** Returns the pairs (against, first) that no schedule betters in both, by rising against. */
  public static List<List<BigDecimal>> curve(
      List<Schedule> schedules, Criterion first, Criterion against) {
    Map<BigDecimal, BigDecimal> least = new TreeMap<>();
    schedules.forEach(plan -> least.merge(plan.value(against), plan.value(first), BigDecimal::min));
    List<List<BigDecimal>> curve = new ArrayList<>();
    least.forEach(
        (second, value) -> {
          if (curve.isEmpty() || value.compareTo(curve.get(curve.size() - 1).get(1)) < 0) {
            curve.add(List.of(second, value));
          }
        });
    return curve;
  }

  public static List<List<BigDecimal>> points(Tradeoff curve) {
    return curve.points().stream()
        .map(point -> List.of(point.thenValue().orElseThrow(), point.value().orElseThrow()))
        .toList();
  }

  public static Optional<BigDecimal> least(List<Schedule> schedules, Criterion objective) {
    return schedules.stream()
        .map(schedule -> schedule.value(objective))
        .min(Comparator.naturalOrder());
  }

  /** Returns the schedules that are optimal for {@code objective}. */
  public static List<Schedule> optimal(List<Schedule> schedules, Criterion objective) {
    Optional<BigDecimal> least = least(schedules, objective);
    return schedules.stream()
        .filter(schedule -> schedule.value(objective).compareTo(least.orElseThrow()) == 0)
        .toList();
  }
}
