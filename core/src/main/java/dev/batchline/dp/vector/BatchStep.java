package dev.batchline.dp.vector;

import dev.batchline.cost.Costs;
import dev.batchline.dp.state.Pass;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;

/**
 * Runs one batch (i..j] from one label after another. This plain form asks {@link LineType} for
 * every job's time; its subclasses find the new state in a step for each machine, and price the
 * jobs only when asked.
 */
class BatchStep {
  final Pass pass;
  final OpenBatch batch;
  final long[] completion;
  int i;
  int j;
  private final LineType line;

  BatchStep(Pass pass) {
    this.pass = pass;
    line = LineType.of(pass.instance);
    batch = new OpenBatch(pass.instance);
    completion = new long[pass.instance.jobs];
  }

  static BatchStep of(Pass pass) {
    if (pass.fires(FlowStep.SCOPE, FlowStep.suits(pass))) {
      return new FlowStep(pass);
    }
    return pass.fires(DisassemblyStep.SCOPE, DisassemblyStep.suits(pass))
        ? new DisassemblyStep(pass)
        : new BatchStep(pass);
  }

  /** Starts an empty batch that ends with the first {@code end} jobs. */
  void clear(int end) {
    batch.clear();
    i = end;
    j = end;
  }

  /** Takes in the job before the batch. */
  void prepend() {
    batch.prepend(--i);
  }

  /** Moves a state past the batch, and returns whether that keeps deadlines and closings. */
  boolean advance(long[] state, int at) {
    return line.advance(batch, state, at, completion) == 0
        && pass.instance.meetsDeadlines(i, j, completion);
  }

  /** Returns the jobs' cost under the first objective, in the last {@link #advance}. */
  long cost() {
    return cost(pass.costs);
  }

  /** Like {@link #cost()}, under any objective. */
  long cost(Costs costs) {
    return costs.cost(i, j, completion);
  }

  /** Returns a figure that {@link #cost()} is not below, and that may take less time to find. */
  long leastCost() {
    return cost();
  }

  /** Returns whether {@link #leastCost} is always the cost. */
  boolean isLeastCostExact() {
    return true;
  }
}
