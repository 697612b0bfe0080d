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
import java.util.Map;

/**
 * A CP-SAT model with a free order, which starts from a given plan. It takes whole numbers, and an
 * objective that declares its shape. Building it is not timed.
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

  static long whole(BigDecimal number) {
    return number.longValueExact();
  }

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
    // Probing and looking for symmetries can take a large model all its time.
    solver
        .getParameters()
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setMaxPresolveIterations(1);
    CpSolverStatus status = solver.solve(model);
    boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    Schedule plan = found ? schedule(solver) : start;
    if (!plan.violations().isEmpty()) {
      throw new IllegalStateException("The model lacks a rule: " + plan.violations().get(0));
    }
    return plan.value(objective).min(start.value(objective));
  }

  /** Returns the model's own optimum and a plan of it, which are in reach for a few dozen steps. */
  Map.Entry<Long, Schedule> prove() {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1);
    solver.solve(model);
    return Map.entry(Math.round(solver.objectiveValue()), schedule(solver));
  }
}
