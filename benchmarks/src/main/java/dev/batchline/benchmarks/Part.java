package dev.batchline.benchmarks;

import static dev.batchline.benchmarks.Method.AUTO;
import static dev.batchline.benchmarks.Method.BLOCKS;
import static dev.batchline.benchmarks.Method.BRIEF_SEARCH;
import static dev.batchline.benchmarks.Method.CP_SAT;
import static dev.batchline.benchmarks.Method.CP_SAT_SEARCH;
import static dev.batchline.benchmarks.Method.DECLARED;
import static dev.batchline.benchmarks.Method.EARLIEST_DUE_DATE;
import static dev.batchline.benchmarks.Method.SEARCH;
import static dev.batchline.benchmarks.Method.START;
import static dev.batchline.benchmarks.Method.TRADEOFF;
import static dev.batchline.benchmarks.Method.UNDECLARED;

import dev.batchline.benchmarks.instances.AssemblyLoad;
import dev.batchline.benchmarks.instances.Dated;
import dev.batchline.benchmarks.instances.Factory;
import dev.batchline.benchmarks.instances.Generated;
import dev.batchline.benchmarks.instances.KnownOptimum;
import dev.batchline.benchmarks.instances.LineLoad;
import dev.batchline.benchmarks.instances.Plant;
import dev.batchline.benchmarks.instances.Published;
import dev.batchline.benchmarks.instances.ShopCase;
import dev.batchline.benchmarks.instances.Source;
import dev.batchline.benchmarks.instances.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of the benchmark, in the order that they run. Each makes one table. */
enum Part {
  SMALL(Tables.Kind.TIMES),
  SCALING(Tables.Kind.TIMES),
  LARGE(Tables.Kind.TIMES),
  LONG(Tables.Kind.TIMES),
  LINES(Tables.Kind.TIMES),
  SHOPS(Tables.Kind.TIMES),
  PLANTS(Tables.Kind.TIMES),
  DATED(Tables.Kind.TIMES),
  PLUGINS(Tables.Kind.TIMES),
  COMMAND(Tables.Kind.TIMES),
  LIMITED(Tables.Kind.BOUNDS),
  CHECK(Tables.Kind.TIMES),
  DISPATCH(Tables.Kind.VALUES),
  FREE_ORDER(Tables.Kind.VALUES),
  CHANGEOVERS(Tables.Kind.VALUES),
  JOB_SHOPS(Tables.Kind.VALUES),
  JOB_SHOP_PEER(Tables.Kind.GAPS),
  PUBLISHED(Tables.Kind.GAPS);

  static final List<String> NINE =
      List.of(
          "makespan",
          "max-lateness",
          "max-weighted-tardiness",
          "total-completion",
          "weighted-completion",
          "total-tardiness",
          "weighted-tardiness",
          "tardy-jobs",
          "weighted-tardy-jobs");
  private static final List<String> COMPLETION = List.of("total-completion");
  private static final List<String> TARDINESS = List.of("total-tardiness");
  private static final List<String> TWO_SUMS = List.of("total-completion", "weighted-tardiness");
  private static final List<String> FOUR =
      List.of("makespan", "total-completion", "total-tardiness", "tardy-jobs");

  final Tables.Kind table;

  Part(Tables.Kind table) {
    this.table = table;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean needsData() {
    return this == CHANGEOVERS || this == JOB_SHOP_PEER || this == PUBLISHED;
  }

  String heap() {
    return this == PLANTS || this == JOB_SHOPS ? "1g" : "2g";
  }

  /** Returns the trials of one seed. Known optima and published instances have only the first. */
  List<Trial> trials(long seed, @Nullable Path data) {
    Grid grid = new Grid(seed);
    switch (this) {
      case SMALL -> grid.add(AssemblyLoad.BALANCED, 50, FOUR, 10, AUTO, BLOCKS, CP_SAT);
      case SCALING -> {
        for (int jobs : List.of(10, 30, 100)) {
          grid.add(AssemblyLoad.BUSY, jobs, COMPLETION, 10, AUTO, BLOCKS, CP_SAT);
        }
        for (int jobs : List.of(1000, 10_000, 100_000, 1_000_000)) {
          grid.add(AssemblyLoad.BUSY, jobs, COMPLETION, 10, AUTO);
        }
      }
      case LARGE ->
          List.of(AssemblyLoad.values()).forEach(load -> grid.add(load, 10_000, NINE, 10, AUTO));
      case LONG -> {
        for (AssemblyLoad load :
            List.of(AssemblyLoad.BALANCED, AssemblyLoad.OVERLOADED, AssemblyLoad.FINE)) {
          grid.add(load, 100_000, List.of("tardy-jobs"), 30, AUTO);
        }
        grid.add(AssemblyLoad.BALANCED, 1_000_000, COMPLETION, 30, AUTO);
        grid.add(AssemblyLoad.BALANCED, 1_000_000, TARDINESS, 30, AUTO);
      }
      case LINES -> {
        grid.add(LineLoad.FLOW3, 1000, NINE, 3, AUTO);
        grid.add(LineLoad.DISASSEMBLY, 1000, NINE, 3, AUTO);
        grid.add(LineLoad.JOB_SETUPS, 10_000, NINE, 3, AUTO);
        grid.add(LineLoad.FLOW5, 300, NINE, 1, AUTO);
        grid.add(LineLoad.FLOW10, 100, NINE, 1, AUTO);
        grid.add(LineLoad.FABRICATION, 300, NINE, 1, AUTO);
      }
      case SHOPS -> {
        grid.add(ShopCase.OVEN, 100_000, TWO_SUMS, 10, AUTO);
        grid.add(ShopCase.OVEN_ALONE, 100_000, TWO_SUMS, 10, AUTO);
        grid.add(ShopCase.ALL_RULES, 10_000, TWO_SUMS, 10, AUTO);
      }
      case PLANTS -> {
        grid.add(Plant.CAMPAIGNS, 100_000, TWO_SUMS, 10, AUTO);
        grid.add(Plant.DOWNTIME, 10_000, TWO_SUMS, 10, AUTO);
        grid.add(Plant.ASSIGNED, 100_000, TWO_SUMS, 10, AUTO);
        grid.add(AssemblyLoad.BALANCED, 500, TARDINESS, 10, TRADEOFF);
      }
      case DATED -> {
        grid.add(Dated.DATED_BALANCED, 10_000, TWO_SUMS, 10, AUTO);
        grid.add(Dated.DATED_BUSY, 100_000, TWO_SUMS, 10, AUTO);
        grid.add(Dated.DATED_JOB_SETUPS, 2000, TWO_SUMS, 10, AUTO);
        grid.add(Dated.DATED_FLOW3, 300, TWO_SUMS, 10, AUTO);
        grid.add(Dated.DATED_DISASSEMBLY, 300, TWO_SUMS, 10, AUTO);
        grid.add(Dated.DATED_FABRICATION, 300, TWO_SUMS, 10, AUTO);
      }
      case PLUGINS -> grid.add(AssemblyLoad.BALANCED, 1000, NINE, 10, AUTO, DECLARED, UNDECLARED);
      case COMMAND -> {
        grid.add(AssemblyLoad.BUSY, 6, COMPLETION, 60, Method.COMMAND);
        grid.add(AssemblyLoad.BUSY, 1_000_000, COMPLETION, 60, Method.COMMAND);
      }
      case LIMITED -> {
        grid.add(AssemblyLoad.FINE, 200_000, TARDINESS, 2, AUTO);
        grid.add(LineLoad.JOB_SETUPS, 50_000, TARDINESS, 2, AUTO);
        grid.add(LineLoad.DISASSEMBLY, 5000, TARDINESS, 2, AUTO);
        grid.add(LineLoad.FLOW5, 2000, TARDINESS, 2, AUTO);
      }
      case CHECK -> {
        for (KnownOptimum known : KnownOptimum.all()) {
          grid.add(known.source(), List.of(known.objective()), 60, AUTO);
        }
      }
      case DISPATCH ->
          grid.add(Plant.MACHINE_CHOICE, 5000, TARDINESS, 10, SEARCH, EARLIEST_DUE_DATE);
      case FREE_ORDER -> {
        for (int jobs : List.of(20, 50, 100)) {
          grid.add(AssemblyLoad.BALANCED, jobs, TWO_SUMS, 5, SEARCH, START, CP_SAT_SEARCH);
        }
      }
      case JOB_SHOPS -> {
        for (int steps : List.of(2000, 20_000, 100_000)) {
          grid.add(new Factory(), steps, List.of("weighted-tardiness"), 10, SEARCH, START);
        }
      }
      case CHANGEOVERS, JOB_SHOP_PEER, PUBLISHED -> {
        for (Published one : Published.in(Objects.requireNonNull(data))) {
          if (this == PUBLISHED) {
            grid.add(one, List.of(one.objective), one.isJobShop() ? 10 : 5, SEARCH);
          } else if (this == JOB_SHOP_PEER && one.isJobShop()) {
            grid.add(one, List.of(one.objective), 10, START, BRIEF_SEARCH, SEARCH, CP_SAT_SEARCH);
          } else if (this == CHANGEOVERS && one.isOneMachineWithChangeovers()) {
            grid.add(one, List.of(one.objective), 5, SEARCH, START, CP_SAT_SEARCH);
          }
        }
      }
    }
    return seed > 1 && (this == CHECK || needsData()) ? List.of() : grid.trials;
  }

  private static final class Grid {
    private final List<Trial> trials = new ArrayList<>();
    private final long seed;

    Grid(long seed) {
      this.seed = seed;
    }

    void add(Workload load, int jobs, List<String> objectives, int seconds, Method... methods) {
      add(new Generated(load, jobs, seed), objectives, seconds, methods);
    }

    void add(Source source, List<String> objectives, int seconds, Method... methods) {
      for (String objective : objectives) {
        for (Method method : methods) {
          trials.add(new Trial(source, objective, method, seconds, false));
        }
      }
    }
  }
}
