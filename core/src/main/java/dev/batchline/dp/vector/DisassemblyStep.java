package dev.batchline.dp.vector;

import dev.batchline.Line;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.shop.BatchMachine;
import dev.batchline.transform.ReadyTimes;
import java.util.Arrays;

/**
 * On a disassembly line that hands batches on whole, a part machine works through a batch without a
 * pause. So each part ends at the machine's work up to that job, plus one offset for the batch.
 */
final class DisassemblyStep extends BatchStep {
  static final Scope SCOPE = FlowStep.SCOPE.and();

  /** A batch of up to so many jobs is priced sooner job by job than bounded by the curves. */
  private static final int FEW_JOBS = 6;

  private final int machines;
  private final long[] deadlines;

  /** By machine: its work on the first j jobs, and up to the end of each job's part. */
  private final long[][] work;

  private final long[][] partEnd;

  /** By machine, the offset in hand and the latest that meets the deadlines. */
  private final long[] offset;

  private final long[] latest;

  /** By machine, what the jobs would cost if they had no other part; or none. */
  private final CostCurve[] curves;

  DisassemblyStep(Pass pass) {
    super(pass);
    Instance instance = pass.instance;
    machines = instance.time.length;
    deadlines = instance.times.deadline().values;
    work = new long[machines][];
    partEnd = new long[machines][instance.jobs];
    offset = new long[machines];
    latest = new long[machines];
    curves = new CostCurve[pass.costs instanceof ShapedCosts ? machines : 0];
    for (int machine = 1; machine < machines; machine++) {
      work[machine] = ReadyTimes.prefixSums(instance.time[machine]);
      for (int job = 0; job < instance.jobs; job++) {
        partEnd[machine][job] =
            instance.time[machine][job] > 0 ? work[machine][job + 1] : CostCurve.UNRELATED;
      }
    }
    for (int machine = 0; machine < curves.length; machine++) {
      curves[machine] = new CostCurve((ShapedCosts) pass.costs, partEnd[machine]);
    }
  }

  static boolean suits(Pass pass) {
    return pass.uses(SCOPE) && pass.instance.shop.line() == Line.DISASSEMBLY;
  }

  @Override
  void clear(int end) {
    super.clear(end);
    Arrays.fill(latest, Column.ABSENT);
    for (CostCurve curve : curves) {
      curve.clear(end);
    }
  }

  @Override
  void prepend() {
    super.prepend();
    for (int machine = 0; machine < machines; machine++) {
      latest[machine] = Math.min(latest[machine], deadlines[i] - partEnd[machine][i]);
    }
  }

  @Override
  boolean advance(long[] state, int at) {
    batch.overrun = 0;
    long apart = batch.end(0, state[at], batch.release());
    state[at] = apart;
    offset[0] = apart;
    long slack = latest[0] - apart;
    for (int machine = 1; machine < machines; machine++) {
      offset[machine] = BatchMachine.later(state[at + machine], apart) - work[machine][i];
      state[at + machine] = offset[machine] + work[machine][j];
      slack |= latest[machine] - offset[machine];
    }
    return batch.overrun == 0 && slack >= 0;
  }

  @Override
  long cost(Costs costs) {
    int count = j - i;
    Arrays.fill(completion, 0, count, offset[0]);
    for (int machine = 1; machine < machines; machine++) {
      long[] ends = partEnd[machine];
      long shift = offset[machine];
      for (int place = 0; place < count; place++) {
        completion[place] = BatchMachine.later(completion[place], ends[i + place] + shift);
      }
    }
    return super.cost(costs);
  }

  /** No job ends before any one of its parts. */
  @Override
  long leastCost() {
    if (isPricedByJob()) {
      return cost();
    }
    long least = Costs.NOTHING;
    for (int machine = 0; machine < machines; machine++) {
      least = Math.max(least, curves[machine].cost(i, offset[machine]));
    }
    return least;
  }

  @Override
  boolean isLeastCostExact() {
    return isPricedByJob() || !pass.costs.isSum;
  }

  private boolean isPricedByJob() {
    return curves.length == 0 || j - i <= FEW_JOBS;
  }
}
