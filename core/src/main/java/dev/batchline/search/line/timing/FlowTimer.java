package dev.batchline.search.line.timing;

import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import java.util.stream.IntStream;

/** Times a flow line whose jobs leave together. The state is when each machine is free. */
final class FlowTimer extends BatchTimer {
  FlowTimer(SearchSpace space) {
    super(space, space.instance.time.length, 0, true);
  }

  @Override
  public void summarise(JobBatch batch) {
    super.summarise(batch);
    long[] work = batch.stageWork(times);
    for (int stage = 0; stage < times; stage++) {
      work[stage] = work(batch, space.instance.time[stage]);
    }
  }

  @Override
  public long advance(JobBatch batch, int machine, long[] state) {
    long[] work = batch.stageWork(times);
    long setup = fullSetup(batch, (int) state[times]);
    long ready = batch.ready;
    for (int stage = 0; stage < times; stage++) {
      ready = machines[stage].end(state[stage], ready, setup, work[stage]);
      state[stage] = ready;
    }
    state[times] = batch.family;
    lastEnd = ready;
    return ready;
  }

  @Override
  public double overrun(long[] state, int machine) {
    return IntStream.range(0, times).mapToDouble(stage -> pastClosing(state[stage], stage)).sum();
  }
}
