package dev.batchline.dp.vector;

import static dev.batchline.goal.Feature.DEADLINES;
import static dev.batchline.goal.Feature.DOWNTIME;
import static dev.batchline.goal.Feature.OTHER_LINES;

import dev.batchline.Line;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** On a flow line that hands batches on whole, all of a batch's jobs end with the last machine. */
final class FlowStep extends BatchStep {
  static final Scope SCOPE =
      Scope.ANY_BATCH_MACHINE
          .and(Scope.ANY_JOB_COSTS)
          .and(Scope.ANY_CHANGEOVERS)
          .and(Scope.ANY_CUTS)
          .and(Scope.ANY_BATCH_COSTS)
          .and(Scope.ANY_TRADEOFF)
          .and(OTHER_LINES, DEADLINES, DOWNTIME);

  private final int machines;
  private final long[] deadlines;
  private final @Nullable CostCurve curve;
  private long deadline;
  private long end;

  FlowStep(Pass pass) {
    super(pass);
    machines = pass.instance.time.length;
    deadlines = pass.instance.times.deadline().values;
    curve =
        pass.costs instanceof ShapedCosts shaped
            ? new CostCurve(shaped, new long[pass.instance.jobs])
            : null;
  }

  static boolean suits(Pass pass) {
    return pass.uses(SCOPE) && pass.instance.shop.line() == Line.FLOW;
  }

  @Override
  void clear(int end) {
    super.clear(end);
    deadline = Column.ABSENT;
    if (curve != null) {
      curve.clear(end);
    }
  }

  @Override
  void prepend() {
    super.prepend();
    deadline = Math.min(deadline, deadlines[i]);
  }

  @Override
  boolean advance(long[] state, int at) {
    batch.overrun = 0;
    long ready = batch.release();
    for (int machine = 0; machine < machines; machine++) {
      ready = batch.end(machine, state[at + machine], ready);
      state[at + machine] = ready;
    }
    end = ready;
    return batch.overrun == 0 && end <= deadline;
  }

  @Override
  long cost() {
    return curve == null ? cost(pass.costs) : curve.cost(i, end);
  }

  @Override
  long cost(Costs costs) {
    Arrays.fill(completion, 0, j - i, end);
    return super.cost(costs);
  }
}
