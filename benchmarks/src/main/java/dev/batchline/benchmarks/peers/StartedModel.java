package dev.batchline.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.spi.Figure;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;

/**
 * A CP-SAT model with a free order, which starts from a given plan. It takes whole numbers, and a
 * sum of completion times or of tardiness, weighted or not. Building it is not timed.
 */
public abstract class StartedModel {
  final CpModel model;
  final Problem problem;
  final Objective objective;
  final Schedule start;

  StartedModel(Schedule start, Objective objective) {
    Loader.loadNativeLibraries();
    model = new CpModel();
    this.start = start;
    this.objective = objective;
    problem = start.problem();
  }

  abstract Schedule schedule(CpSolver solution);

  long rate(int job) {
    return figure(objective.shape().orElseThrow().rate(), job);
  }

  long origin(int job) {
    return figure(objective.shape().orElseThrow().origin(), job);
  }

  private long figure(Figure figure, int job) {
    return figure.of(problem.job(job)).orElseThrow().longValueExact();
  }

  /** CP-SAT adopts a hint at once only if it gives every variable. */
  void completeHint() {
    CpSolver filler = new CpSolver();
    filler.getParameters().setFixVariablesToTheirHintedValue(true).setNumWorkers(1);
    CpSolverStatus status = filler.solve(model);
    if (status != CpSolverStatus.OPTIMAL
        || Math.round(filler.objectiveValue()) > start.value(objective).longValueExact()) {
      throw new IllegalStateException("The model does not reproduce its starting plan: " + status);
    }
    model.clearHints();
    for (int variable = 0; variable < filler.response().getSolutionCount(); variable++) {
      model
          .getBuilder()
          .getSolutionHintBuilder()
          .addVars(variable)
          .addValues(filler.response().getSolution(variable));
    }
  }

  /** Returns the replayed value of the best plan that two workers find in this time. */
  public BigDecimal improve(double seconds) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(2).setMaxTimeInSeconds(seconds);
    // No proof is in reach, and this found better plans than the default mix of workers.
    solver.getParameters().setUseLnsOnly(true);
    CpSolverStatus status = solver.solve(model);
    boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    return (found ? schedule(solver) : start).value(objective);
  }

  /** Returns the model's own optimum, which is in reach for a handful of jobs. */
  long prove() {
    CpSolver solver = new CpSolver();
    solver.solve(model);
    return Math.round(solver.objectiveValue());
  }
}
