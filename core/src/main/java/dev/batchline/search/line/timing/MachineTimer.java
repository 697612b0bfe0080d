package dev.batchline.search.line.timing;

import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;

/** Times one batch machine whose jobs have fixed ready times. The state is when it is free. */
public final class MachineTimer extends BatchTimer {
  MachineTimer(SearchSpace space) {
    super(space, 1, 0, true);
  }

  /** Returns when a batch ends whose setup, with its changeover, is {@code setup}. */
  public long end(JobBatch batch, int machine, long free, long setup) {
    return machines[machine].end(free, batch.ready, setup, batch.work);
  }

  @Override
  public long advance(JobBatch batch, int machine, long[] state) {
    lastEnd = end(batch, machine, state[0], fullSetup(batch, (int) state[1]));
    state[0] = lastEnd;
    state[1] = batch.family;
    return lastEnd;
  }

  @Override
  public double overrun(long[] state, int machine) {
    return overrun(state[0], machine);
  }

  public double overrun(long free, int machine) {
    return pastClosing(free, machine);
  }
}
