package dev.batchline.benchmarks.sequence;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The paper's model with a free order for OR-Tools CP-SAT, on whole-number data, for a sum of
 * completion times or of tardiness, weighted or not.
 *
 * <p>One Boolean says whether a job is in the k-th batch. The order inside a batch changes no time,
 * so the model has none, and each machine's load up to a batch is linear. The solver starts from a
 * complete solution, and building the model is not timed. A model with a Boolean for each job and
 * position found worse plans in the same time.
 */
final class FreeOrderModel {
  private final CpModel model;
  private final Problem problem;
  private final Objective objective;
  private final Schedule start;
  private final long horizon;

  /** By job and batch. */
  private final BoolVar[][] in;

  private final IntVar[] end;

  /** Allows up to {@code batches} batches, which is at least as many as {@code start} has. */
  FreeOrderModel(Problem problem, long setup, Objective objective, Schedule start, int batches) {
    Loader.loadNativeLibraries();
    model = new CpModel();
    this.problem = problem;
    this.objective = objective;
    this.start = start;
    int assembly = problem.machines().size() - 1;
    long parts = 0;
    for (int machine = 0; machine < assembly; machine++) {
      parts = Math.max(parts, Arrays.stream(times(machine)).sum());
    }
    horizon = parts + batches * setup + Arrays.stream(times(assembly)).sum();
    in = new BoolVar[problem.jobCount()][batches];
    for (int job = 0; job < in.length; job++) {
      for (int batch = 0; batch < batches; batch++) {
        in[job][batch] = model.newBoolVar("");
        model.addHint(in[job][batch], batch == start.batchOf(job));
      }
      model.addExactlyOne(in[job]);
    }
    end = new IntVar[batches];
    Arrays.setAll(end, batch -> model.newIntVar(0, horizon, ""));
    time(assembly, setup);
    minimise(objective.shape().orElseThrow());
    completeHint();
  }

  private long[] times(int machine) {
    long[] times = new long[problem.jobCount()];
    Arrays.setAll(times, job -> problem.time(job, machine).longValueExact());
    return times;
  }

  private BoolVar[] members(int batch) {
    return Arrays.stream(in).map(row -> row[batch]).toArray(BoolVar[]::new);
  }

  /** Returns the machine's work up to and including each batch. */
  private IntVar[] loads(int machine) {
    long[] times = times(machine);
    long total = Arrays.stream(times).sum();
    IntVar[] loads = new IntVar[end.length];
    for (int batch = 0; batch < end.length; batch++) {
      loads[batch] = model.newIntVar(batch == end.length - 1 ? total : 0, total, "");
      LinearExprBuilder load = LinearExpr.newBuilder().addWeightedSum(members(batch), times);
      model.addEquality(loads[batch], batch == 0 ? load : load.add(loads[batch - 1]));
    }
    return loads;
  }

  /** An empty batch takes no setup, and may lie anywhere, so that a small change can fill it. */
  private void time(int assembly, long setup) {
    IntVar[] work = loads(assembly);
    List<IntVar[]> parts = new ArrayList<>();
    for (int machine = 0; machine < assembly; machine++) {
      parts.add(loads(machine));
    }
    for (int batch = 0; batch < end.length; batch++) {
      BoolVar used = model.newBoolVar("");
      model.addMaxEquality(used, members(batch));
      LinearExprBuilder begin =
          LinearExpr.newBuilder().add(end[batch]).addTerm(work[batch], -1).addTerm(used, -setup);
      if (batch > 0) {
        begin.add(work[batch - 1]);
      }
      model.addGreaterOrEqual(begin, batch == 0 ? LinearExpr.constant(0) : end[batch - 1]);
      for (IntVar[] part : parts) {
        model.addGreaterOrEqual(begin, part[batch]);
      }
    }
  }

  private void minimise(Shape shape) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int job = 0; job < in.length; job++) {
      long rate = shape.rate().of(problem.job(job)).orElseThrow().longValueExact();
      long origin = shape.origin().of(problem.job(job)).orElseThrow().longValueExact();
      IntVar past = model.newIntVar(0, Math.max(0, horizon - origin), "");
      for (int batch = 0; batch < end.length; batch++) {
        model
            .addGreaterOrEqual(past, LinearExpr.affine(end[batch], 1, -origin))
            .onlyEnforceIf(in[job][batch]);
      }
      sum.addTerm(past, rate);
    }
    model.minimize(sum);
  }

  /** CP-SAT adopts a hint at once only if it gives every variable. */
  private void completeHint() {
    CpSolver filler = new CpSolver();
    filler.getParameters().setFixVariablesToTheirHintedValue(true).setNumWorkers(1);
    CpSolverStatus status = filler.solve(model);
    if (status != CpSolverStatus.OPTIMAL
        || Math.round(filler.objectiveValue()) != start.value(objective).longValueExact()) {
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

  /** Returns the best value by each second at which it fell. Every plan is replayed for it. */
  NavigableMap<Double, Long> solve(double seconds, int threads) {
    NavigableMap<Double, Long> best = new ConcurrentSkipListMap<>();
    best.put(0.0, start.value(objective).longValueExact());
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(threads).setMaxTimeInSeconds(seconds);
    // No proof is in reach, and this found better plans than the default mix of workers.
    solver.getParameters().setUseLnsOnly(true);
    solver.solve(
        model,
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            long value = schedule(this).value(objective).longValueExact();
            best.put(wallTime(), Math.min(value, best.lastEntry().getValue()));
          }
        });
    return best;
  }

  /** Returns the model's own optimum, which is in reach for a handful of jobs. */
  long prove() {
    CpSolver solver = new CpSolver();
    solver.solve(model);
    return Math.round(solver.objectiveValue());
  }

  private Schedule schedule(CpSolverSolutionCallback solution) {
    int[] order = new int[in.length];
    int[] sizes = new int[end.length];
    int position = 0;
    for (int batch = 0; batch < end.length; batch++) {
      for (int job = 0; job < in.length; job++) {
        if (solution.booleanValue(in[job][batch])) {
          order[position++] = job;
          sizes[batch]++;
        }
      }
    }
    return Schedule.of(problem, order, Arrays.stream(sizes).filter(size -> size > 0).toArray());
  }
}
