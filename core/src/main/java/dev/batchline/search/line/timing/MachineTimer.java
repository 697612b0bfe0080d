package dev.batchline.search.line.timing;

import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;

/** Times one batch machine whose jobs have fixed ready times. The state is when it is free. */
final class MachineTimer extends BatchTimer {
  MachineTimer(SearchSpace space) {
    super(space, 1, 0, true);
  }

  @Override
  public long advance(JobBatch batch, int machine, long[] state) {
    lastEnd =
        machines[machine].end(state[0], batch.ready, fullSetup(batch, (int) state[1]), batch.work);
    state[0] = lastEnd;
    state[1] = batch.family;
    return lastEnd;
  }

  @Override
  public double overrun(long[] state, int machine) {
    return pastClosing(state[0], machine);
  }
}
