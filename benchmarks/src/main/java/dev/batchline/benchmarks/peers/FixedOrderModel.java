package dev.batchline.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.batchline.Problem;
import dev.batchline.benchmarks.Finding;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The paper's model in a fixed order for OR-Tools CP-SAT, on whole-number data.
 *
 * <p>One Boolean a job says whether it joins the batch before it. A batch's <em>delay</em> is its
 * end less the work done by then: all setups and idle time so far. That makes the timing
 * constraints linear. The solver is handed the ready times and tight domains, and building the
 * model is not timed. A model with a Boolean for each possible batch proved less in the same time.
 */
public final class FixedOrderModel {
  /** One worker each. This pair gave better bounds and faster proofs than the default for two. */
  private static final List<String> WORKERS = List.of("no_lp", "max_lp");

  /** Of a job's batch: when its parts are ready, its delay, and its end. */
  private record Place(IntVar ready, IntVar delay, IntVar end) {}

  private final CpModel model;
  private final int jobs;
  private final long setup;
  private final long[] ready;
  private final long[] workBefore;
  private final long horizon;

  public FixedOrderModel(Problem problem, long setup, Objective objective) {
    Loader.loadNativeLibraries();
    model = new CpModel();
    jobs = problem.jobCount();
    this.setup = setup;
    ready = new long[jobs];
    workBefore = new long[jobs + 1];
    int assembly = problem.machines().size() - 1;
    long[] done = new long[assembly];
    for (int job = 0; job < jobs; job++) {
      for (int machine = 0; machine < assembly; machine++) {
        done[machine] += problem.time(job, machine).longValueExact();
        ready[job] = Math.max(ready[job], done[machine]);
      }
      workBefore[job + 1] = workBefore[job] + problem.time(job, assembly).longValueExact();
    }
    horizon = ready[jobs - 1] + jobs * setup + workBefore[jobs];
    minimise(problem, objective, completions());
  }

  private IntVar[] completions() {
    IntVar[] completion = new IntVar[jobs];
    Place before = null;
    long leastDelay = 0;
    for (int job = 0; job < jobs; job++) {
      leastDelay = Math.max(leastDelay, ready[job] + setup - workBefore[job]);
      Place place =
          new Place(
              model.newIntVar(ready[job], ready[jobs - 1], ""),
              model.newIntVar(leastDelay, horizon - workBefore[jobs], ""),
              model.newIntVar(leastDelay + workBefore[job + 1], horizon, ""));
      // Exact for a batch's first and last job; for the others, valid without any condition.
      model.addGreaterOrEqual(place.delay, plus(place.ready, setup - workBefore[job]));
      model.addGreaterOrEqual(place.end, plus(place.delay, workBefore[job + 1]));
      if (before != null) {
        link(before, place, job);
      }
      completion[job] = place.end;
      before = place;
    }
    return completion;
  }

  private void link(Place before, Place place, int job) {
    BoolVar joins = model.newBoolVar("");
    model.addEquality(place.ready, before.ready).onlyEnforceIf(joins);
    model.addEquality(place.delay, before.delay).onlyEnforceIf(joins);
    model.addEquality(place.end, before.end).onlyEnforceIf(joins);
    model.addGreaterOrEqual(
        place.delay, LinearExpr.newBuilder().add(before.delay).addTerm(joins.not(), setup));

    // These three are implied, and tighten the linear relaxation.
    long work = workBefore[job + 1] - workBefore[job];
    model.addGreaterOrEqual(
        place.end, LinearExpr.newBuilder().add(before.end).addTerm(joins.not(), setup + work));
    model.addGreaterOrEqual(
        before.end,
        LinearExpr.newBuilder().add(plus(before.delay, workBefore[job])).addTerm(joins, work));
    model.addGreaterOrEqual(
        before.ready, LinearExpr.affine(joins, ready[job] - ready[job - 1], ready[job - 1]));
  }

  private static LinearExpr plus(IntVar variable, long constant) {
    return LinearExpr.affine(variable, 1, constant);
  }

  private void minimise(Problem problem, Objective objective, IntVar[] completion) {
    Shape shape = objective.shape().orElseThrow();
    List<LinearExpr> costs = new ArrayList<>();
    long reach = 0;
    for (int job = 0; job < jobs; job++) {
      long rate = shape.rate().of(problem.job(job)).orElseThrow().longValueExact();
      long origin = shape.origin().of(problem.job(job)).orElseThrow().longValueExact();
      costs.add(LinearExpr.term(units(shape.kind(), completion[job], origin), rate));
      reach = Math.max(reach, rate * (horizon + Math.abs(origin)));
    }
    if (objective.aggregation() == Aggregation.SUM) {
      model.minimize(LinearExpr.sum(costs.toArray(new LinearExpr[0])));
    } else {
      IntVar largest = model.newIntVar(-reach, reach, "");
      costs.forEach(cost -> model.addGreaterOrEqual(largest, cost));
      model.minimize(largest);
    }
  }

  private LinearArgument units(Shape.Kind kind, IntVar completion, long origin) {
    LinearExpr past = plus(completion, -origin);
    return switch (kind) {
      case LINEAR -> past;
      case HINGE -> {
        IntVar tardiness = model.newIntVar(0, Math.max(0, horizon - origin), "");
        model.addGreaterOrEqual(tardiness, past);
        yield tardiness;
      }
      case STEP -> {
        BoolVar late = model.newBoolVar("");
        model.addLessOrEqual(past, 0).onlyEnforceIf(late.not());
        yield late;
      }
    };
  }

  public Supplier<Finding> prepare(Duration cap) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(WORKERS.size())
        .setNumFullSubsolvers(WORKERS.size())
        .addAllSubsolvers(WORKERS);
    solver.getParameters().setMaxTimeInSeconds(cap.toMillis() / 1e3);
    return () -> {
      CpSolverStatus status = solver.solve(model);
      return switch (status) {
        case OPTIMAL, FEASIBLE ->
            new Finding(
                BigDecimal.valueOf(Math.round(solver.objectiveValue())),
                BigDecimal.valueOf(Math.round(solver.bestObjectiveBound())),
                status == CpSolverStatus.OPTIMAL);
        case UNKNOWN -> new Finding(null, null, false);
        default -> throw new IllegalStateException("CP-SAT calls the model " + status);
      };
    };
  }
}
