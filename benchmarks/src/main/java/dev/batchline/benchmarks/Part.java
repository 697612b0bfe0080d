package dev.batchline.benchmarks;

import static dev.batchline.benchmarks.Method.AUTO;
import static dev.batchline.benchmarks.Method.BLOCKS;
import static dev.batchline.benchmarks.Method.CP_SAT;
import static dev.batchline.benchmarks.Method.DECLARED;
import static dev.batchline.benchmarks.Method.FLOOR;
import static dev.batchline.benchmarks.Method.TIME_LIMITED;
import static dev.batchline.benchmarks.Method.UNDECLARED;
import static dev.batchline.benchmarks.Method.UNDECLARED_UNPRUNED;
import static dev.batchline.benchmarks.Method.UNPRUNED;

import dev.batchline.spi.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The parts of the benchmark, in the order that they run. Each makes one table. */
enum Part {
  SMALL("50 jobs"),
  SCALING("Total completion time, by number of jobs"),
  LARGE("10,000 jobs"),
  GROWTH("From 10,000 to 100,000 jobs"),
  MILLION("1,000,000 jobs"),
  SHOPS("Other lines and rules"),
  LIMITED("Larger shops, stopped after " + Method.SHORT_LIMIT.toSeconds() + " s"),
  PLUGINS("Plug-ins, 1,000 jobs"),
  CHECK("Known optima");

  private static final List<Load> LOADS = List.of(Load.values());
  private static final List<String> NINE =
      Trial.OBJECTIVES.all().stream().map(Objective::name).toList();
  private static final List<String> FAST_FOUR =
      List.of("makespan", "total-completion", "weighted-completion", "max-lateness");
  private static final List<String> TWO_SUMS = List.of("total-completion", "total-tardiness");

  final String title;

  Part(String title) {
    this.title = title;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Trial> trials() {
    List<Load> loaded = List.of(Load.BUSY, Load.BALANCED);
    return switch (this) {
      case SMALL -> grid(loaded, List.of(50), NINE, AUTO, BLOCKS, UNPRUNED, CP_SAT, FLOOR);
      case SCALING ->
          grid(
                  LOADS,
                  List.of(10, 30, 100, 1000, 10_000, 100_000),
                  List.of("total-completion"),
                  AUTO,
                  BLOCKS,
                  UNPRUNED,
                  CP_SAT,
                  FLOOR)
              .stream()
              .filter(trial -> trial.jobs() <= reach(trial.method()))
              .toList();
      case LARGE -> grid(LOADS, List.of(10_000), NINE, AUTO);
      case GROWTH -> grid(LOADS, List.of(10_000, 100_000), FAST_FOUR, AUTO);
      case MILLION -> grid(List.of(Load.LIGHT, Load.BUSY), List.of(1_000_000), NINE, AUTO);
      case SHOPS ->
          Stream.of(ShopCase.values())
              .flatMap(shop -> grid(List.of(shop), List.of(shop.jobs()), TWO_SUMS, AUTO).stream())
              .toList();
      case LIMITED ->
          grid(
              List.of(ShopCase.FLOW_5, ShopCase.DISASSEMBLY),
              List.of(5000),
              TWO_SUMS,
              TIME_LIMITED);
      case PLUGINS ->
          grid(
              List.of(Load.BALANCED),
              List.of(1000),
              NINE,
              AUTO,
              DECLARED,
              UNDECLARED,
              UNPRUNED,
              UNDECLARED_UNPRUNED);
      case CHECK ->
          KnownOptimum.all().stream()
              .map(known -> new Trial(known.load(), known.jobs(), known.objective(), AUTO))
              .toList();
    };
  }

  /** Returns the most jobs on which a method is worth waiting for. */
  private static int reach(Method method) {
    return switch (method) {
      case BLOCKS, CP_SAT -> 100;
      case UNPRUNED -> 1000;
      default -> Integer.MAX_VALUE;
    };
  }

  private static List<Trial> grid(
      List<? extends Workload> workloads,
      List<Integer> sizes,
      List<String> objectives,
      Method... methods) {
    List<Trial> trials = new ArrayList<>();
    for (Workload workload : workloads) {
      for (int jobs : sizes) {
        for (String objective : objectives) {
          for (Method method : methods) {
            trials.add(new Trial(workload, jobs, objective, method));
          }
        }
      }
    }
    return trials;
  }
}
