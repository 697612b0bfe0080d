package dev.batchline.benchmarks;

import dev.batchline.Algorithm;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.benchmarks.instances.AssemblyLoad;
import dev.batchline.benchmarks.instances.Generated;
import dev.batchline.benchmarks.instances.Published;
import dev.batchline.benchmarks.instances.Source;
import dev.batchline.benchmarks.peers.EarliestDueDate;
import dev.batchline.benchmarks.peers.FixedOrderModel;
import dev.batchline.benchmarks.peers.FreeOrderModel;
import dev.batchline.benchmarks.peers.JobShopModel;
import dev.batchline.benchmarks.peers.StartedModel;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Objective;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;

/** The ways of solving that stand side by side in a table. */
enum Method {
  /** What users get. */
  AUTO,
  /** The paper's recursion. */
  BLOCKS,
  /** CP-SAT with a fixed order. */
  CP_SAT,
  /** Auto, for a plug-in that has its own cost method and declares its shape. */
  DECLARED,
  /** Auto, for a plug-in that declares no shape. */
  UNDECLARED,
  /** The whole curve of the objective against the number of batches. */
  TRADEOFF,
  /** The launcher, from an order file to a saved plan. */
  COMMAND,
  EARLIEST_DUE_DATE,
  /** The plan that the search starts from: the best of its dispatch rules. */
  START,
  /** The search over orders, on two threads. */
  SEARCH,
  /** The same in a tenth of the time. */
  BRIEF_SEARCH,
  /** CP-SAT with a free order, from the same start. */
  CP_SAT_SEARCH;

  /** Up to here the search can prove an optimum, so it is not stopped at a listed one. */
  private static final int JOBS_WITHIN_PROOF = 12;

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean hasFreeOrder() {
    return this == START || this == SEARCH || this == BRIEF_SEARCH || this == CP_SAT_SEARCH;
  }

  /** Does what is not timed, and returns what is. */
  Supplier<Finding> prepare(Trial trial, Problem problem) {
    Objectives objectives = Objectives.load();
    Duration limit = Duration.ofMillis(Math.round(1000 * trial.seconds()));
    Solver.Builder solver = Solver.builder().timeLimit(limit).threads(2);
    if (hasFreeOrder()) {
      solver.resequence(true);
      stopAtOptimum(trial.source(), problem, solver);
    }
    Criterion objective = objectives.parse(trial.objective());
    return switch (this) {
      case AUTO, SEARCH -> solve(solver, problem, objective);
      case BRIEF_SEARCH -> solve(solver.timeLimit(limit.dividedBy(10)), problem, objective);
      case BLOCKS -> solve(solver.algorithm(Algorithm.BLOCKS), problem, objective);
      case DECLARED -> solve(solver, problem, new Stranger((Objective) objective, true));
      case UNDECLARED -> solve(solver, problem, new Stranger((Objective) objective, false));
      case START -> solve(solver.iterations(0), problem, objective);
      case TRADEOFF ->
          () -> {
            Tradeoff curve =
                solver.build().tradeoff(problem, objective, objectives.parse("batch-count"));
            return curve.status() == Status.OPTIMAL
                ? Finding.of(curve.points().get(curve.points().size() - 1))
                : Finding.reached(null);
          };
      case COMMAND -> WholeCommand.prepare(trial);
      case EARLIEST_DUE_DATE ->
          () -> Finding.reached(EarliestDueDate.plan(problem).value(objective));
      case CP_SAT ->
          new FixedOrderModel(problem, setup(trial), (Objective) objective).prepare(limit);
      case CP_SAT_SEARCH -> {
        Schedule start =
            solver.iterations(0).build().solve(problem, objective).schedule().orElseThrow();
        StartedModel model =
            trial.source() instanceof Published
                ? new JobShopModel(start, (Objective) objective)
                : new FreeOrderModel(start, (Objective) objective, setup(trial));
        yield () -> Finding.reached(model.improve(trial.seconds()));
      }
    };
  }

  private static long setup(Trial trial) {
    return ((AssemblyLoad) ((Generated) trial.source()).workload()).setup();
  }

  private static Supplier<Finding> solve(
      Solver.Builder settings, Problem problem, Criterion objective) {
    Solver solver = settings.build();
    return () -> Finding.of(solver.solve(problem, objective));
  }

  private static void stopAtOptimum(Source source, Problem problem, Solver.Builder solver) {
    if (source instanceof Published listed
        && listed.isOptimum
        && problem.jobCount() > JOBS_WITHIN_PROOF) {
      Thread caller = Thread.currentThread();
      solver.onProgress(
          progress ->
              progress
                  .best()
                  .filter(best -> best.compareTo(listed.value) <= 0)
                  .ifPresent(best -> caller.interrupt()));
    }
  }
}
