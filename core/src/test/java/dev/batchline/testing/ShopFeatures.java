package dev.batchline.testing;

import dev.batchline.Machine;
import dev.batchline.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Adds a real shop's rules to a random problem. */
final class ShopFeatures {
  private ShopFeatures() {}

  /** The changes are not symmetric and obey no triangle inequality. */
  static void changeovers(Random random, Problem.Builder problem, int longest, int scale) {
    List<String> names = List.of("F0", "F1", "F2", "", "other", "*");
    boolean repeats = random.nextInt(3) == 0;
    for (String from : names) {
      for (String to : names) {
        boolean fallback = from.equals("*") && to.equals("*");
        if (fallback || (random.nextBoolean() && (repeats || !from.equals(to)))) {
          int time = random.nextInt(4) == 0 ? 0 : random.nextInt(longest + 1);
          problem.changeover(
              from,
              to,
              BigDecimal.valueOf(time, scale),
              BigDecimal.valueOf(random.nextInt(6), scale / 2));
        }
      }
    }
    if (random.nextBoolean()) {
      problem.initialFamily(names.get(random.nextInt(5)));
    }
  }

  /** Some periods have no length, some touch or overlap, and now and then one has no end. */
  static void downtime(
      Random random,
      Problem.Builder problem,
      List<String> machines,
      int step,
      int jobs,
      int scale) {
    long from = 0;
    for (int period = random.nextInt(2 + jobs / 3); period >= 0; period--) {
      from += random.nextInt(5) == 0 ? 0 : random.nextInt(5 * step + 1);
      BigDecimal start = BigDecimal.valueOf(from, scale);
      from += random.nextInt(3) == 0 ? 0 : random.nextInt(step + 1);
      BigDecimal end = BigDecimal.valueOf(from + (random.nextInt(5) == 0 ? step : 0), scale);
      if (period == 0 && random.nextInt(5) == 0) {
        start = BigDecimal.valueOf(from + random.nextInt(1 + jobs * step), scale);
        end = null;
      }
      if (random.nextBoolean()) {
        problem.downtime(start, end);
      } else {
        problem.downtime(machines.get(random.nextInt(machines.size())), start, end);
      }
    }
  }

  /** Returns the names of one to three machines, each with some rules of its own. */
  static List<String> machines(Random random, Problem.Builder problem, int leastSize) {
    List<Machine> machines = new ArrayList<>();
    for (int number = 1 + random.nextInt(3); number > 0; number--) {
      Machine machine = Machine.named("M" + number);
      machine =
          random.nextInt(3) == 0
              ? machine.withCapacity(leastSize * (3 + random.nextInt(8)))
              : machine;
      machine =
          random.nextInt(3) == 0
              ? machine.withMaxBatchSize(leastSize + random.nextInt(3))
              : machine;
      machines.add(
          random.nextInt(3) == 0 ? machine.withInitialFamily("F" + random.nextInt(3)) : machine);
    }
    problem.batchMachines(machines);
    return machines.stream().map(Machine::toString).toList();
  }
}
