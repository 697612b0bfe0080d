package dev.batchline.benchmarks.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.batchline.Schedule;
import dev.batchline.spi.Objective;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One machine with changeovers and no other rule. Each job is an interval, and a circuit through
 * the jobs has a Boolean for each pair, which puts that pair's changeover between them.
 */
public final class ChangeoverModel extends StartedModel {
  private final IntVar[] begin;
  private final Map<List<String>, Long> changeovers;

  /** Takes the changeover time of each pair of families, with "" for the initial one. */
  public ChangeoverModel(Schedule start, Objective objective, Map<List<String>, Long> changeovers) {
    super(start, objective);
    this.changeovers = changeovers;
    int jobs = problem.jobCount();
    long horizon = jobs * Collections.max(changeovers.values());
    for (int job = 0; job < jobs; job++) {
      horizon += time(job);
    }
    begin = new IntVar[jobs];
    IntervalVar[] runs = new IntervalVar[jobs];
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int job = 0; job < jobs; job++) {
      begin[job] = model.newIntVar(0, horizon, "");
      runs[job] = model.newFixedSizeIntervalVar(begin[job], time(job), "");
      IntVar past = model.newIntVar(0, horizon + time(job), "");
      model.addGreaterOrEqual(past, LinearExpr.affine(begin[job], 1, time(job) - origin(job)));
      sum.addTerm(past, rate(job));
    }
    model.addNoOverlap(runs);
    model.minimize(sum);
    addCircuit(jobs);
    completeHint();
  }

  /** The node after the last job's stands for the start and the end of the plan. */
  private void addCircuit(int jobs) {
    int[] next = new int[jobs + 1];
    int last = jobs;
    for (int job : start.order()) {
      next[last] = job;
      last = job;
    }
    next[last] = jobs;
    CircuitConstraint circuit = model.addCircuit();
    for (int from = 0; from <= jobs; from++) {
      for (int to = 0; to <= jobs; to++) {
        if (from == to) {
          continue;
        }
        BoolVar follows = model.newBoolVar("");
        model.addHint(follows, next[from] == to);
        circuit.addArc(from, to, follows);
        if (to < jobs) {
          LinearExpr ready =
              from == jobs
                  ? LinearExpr.constant(changeover("", to))
                  : LinearExpr.affine(
                      begin[from], 1, time(from) + changeover(problem.job(from).family(), to));
          model.addGreaterOrEqual(begin[to], ready).onlyEnforceIf(follows);
        }
      }
    }
  }

  private long time(int job) {
    return problem.time(job, 0).longValueExact();
  }

  private long changeover(String from, int job) {
    return changeovers.getOrDefault(List.of(from, problem.job(job).family()), 0L);
  }

  @Override
  Schedule schedule(CpSolver solution) {
    int[] order =
        IntStream.range(0, begin.length)
            .boxed()
            .sorted(
                Comparator.comparingLong((Integer job) -> solution.value(begin[job]))
                    .thenComparingLong(this::time))
            .mapToInt(job -> job)
            .toArray();
    return Schedule.of(problem, order, Arrays.stream(order).map(job -> 1).toArray());
  }
}
