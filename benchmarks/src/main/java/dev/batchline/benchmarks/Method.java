package dev.batchline.benchmarks;

import dev.batchline.Algorithm;
import dev.batchline.Internals;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.spi.Objective;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways of solving that are timed side by side. */
enum Method {
  /** What users get. */
  AUTO,
  /** The paper's recursion. */
  BLOCKS,
  /** Pareto labels with no pruning rule and no fast path. */
  UNPRUNED,
  /** A general solver: see {@link CpSat}. */
  CP_SAT,
  /** Replaying and valuing an optimal batching that is already known. */
  FLOOR,
  /** Auto, for a plug-in that has its own cost method and declares its shape. */
  DECLARED,
  /** Auto, for a plug-in that declares no shape. */
  UNDECLARED,
  /** Unpruned labels, for a plug-in that declares no shape. */
  UNDECLARED_UNPRUNED,
  /** Auto, stopped after {@link #SHORT_LIMIT}. */
  TIME_LIMITED;

  static final Duration SHORT_LIMIT = Duration.ofSeconds(2);

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Method labelled(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Does what is not timed, and returns what is. */
  Supplier<Answer> prepare(Problem problem, Objective objective, @Nullable Duration cap) {
    return switch (this) {
      case AUTO -> solve(Solver.builder(), problem, objective, cap);
      case BLOCKS -> solve(Solver.builder().algorithm(Algorithm.BLOCKS), problem, objective, cap);
      case UNPRUNED -> solve(Internals.unpruned(), problem, objective, cap);
      case CP_SAT -> new CpSat(problem, objective).prepare(cap);
      case FLOOR -> floor(problem, objective);
      case DECLARED -> solve(Solver.builder(), problem, new Stranger(objective, true), cap);
      case UNDECLARED -> solve(Solver.builder(), problem, new Stranger(objective, false), cap);
      case UNDECLARED_UNPRUNED ->
          solve(Internals.unpruned(), problem, new Stranger(objective, false), cap);
      case TIME_LIMITED -> solve(Solver.builder(), problem, objective, SHORT_LIMIT);
    };
  }

  private static Supplier<Answer> solve(
      Solver.Builder settings, Problem problem, Objective objective, @Nullable Duration cap) {
    Solver solver = (cap == null ? settings : settings.timeLimit(cap)).build();
    return () -> Answer.of(solver.solve(problem, objective));
  }

  private static Supplier<Answer> floor(Problem problem, Objective objective) {
    int[] sizes =
        Solver.create().solve(problem, objective).schedule().orElseThrow().batches().stream()
            .mapToInt(batch -> batch.jobs().size())
            .toArray();
    return () -> Answer.optimal(Schedule.of(problem, sizes).value(objective));
  }
}
