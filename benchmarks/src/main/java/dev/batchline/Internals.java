package dev.batchline;

import dev.batchline.dp.state.Pruning;
import dev.batchline.model.Instance;

/**
 * What core keeps to its own package, for the benchmarks. Sharing a package works on the class path
 * only, and is not for applications.
 */
public final class Internals {
  private Internals() {}

  public static Instance instance(Problem problem) {
    return problem.instance;
  }

  /** Starts a solver that uses Pareto dominance alone: no pruning rule and no fast path. */
  public static Solver.Builder unpruned() {
    Solver.Builder solver = Solver.builder();
    solver.pruning = Pruning.NONE;
    return solver;
  }
}
