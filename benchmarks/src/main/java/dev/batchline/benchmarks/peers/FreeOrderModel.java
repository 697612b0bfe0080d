package dev.batchline.benchmarks.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.batchline.Schedule;
import dev.batchline.spi.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's model with a free order.
 *
 * <p>One Boolean says whether a job is in the k-th batch. The order inside a batch changes no time,
 * so the model has none, and each machine's load up to a batch is linear. A model with a Boolean
 * for each job and position found worse plans in the same time.
 */
public final class FreeOrderModel extends StartedModel {
  private final long horizon;

  /** By job and batch. */
  private final BoolVar[][] in;

  private final IntVar[] end;

  public FreeOrderModel(Schedule start, Objective objective, long setup) {
    super(start, objective);
    // Ample for any good plan; room for a batch a job would only slow the larger models.
    int batches = Math.min(problem.jobCount(), 2 * start.batches().size());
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
    minimise();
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

  private void minimise() {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int job = 0; job < in.length; job++) {
      long origin = origin(job);
      IntVar past = model.newIntVar(0, Math.max(0, horizon - origin), "");
      for (int batch = 0; batch < end.length; batch++) {
        model
            .addGreaterOrEqual(past, LinearExpr.affine(end[batch], 1, -origin))
            .onlyEnforceIf(in[job][batch]);
      }
      sum.addTerm(past, rate(job));
    }
    model.minimize(sum);
  }

  @Override
  Schedule schedule(CpSolver solution) {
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
