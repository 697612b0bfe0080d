package dev.batchline;

import dev.batchline.dp.state.Pruning;
import dev.batchline.model.Instance;
import dev.batchline.model.jobshop.JobShop;

/** Gives tests in other packages what the public API keeps to itself. */
public final class Internals {
  private Internals() {}

  public static Instance instance(Problem problem) {
    return problem.instance;
  }

  public static Solver.Builder withPruning(Pruning pruning, Solver.Builder solver) {
    solver.pruning = pruning;
    return solver;
  }

  /** Stops the solver after so many steps, however long they take. */
  public static Solver.Builder stoppingAfter(long steps, Solver.Builder solver) {
    solver.steps = steps;
    return solver;
  }

  public static JobShop jobShop(Problem problem) {
    return problem.jobShop;
  }
}
