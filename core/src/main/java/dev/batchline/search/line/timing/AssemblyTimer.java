package dev.batchline.search.line.timing;

import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.shop.BatchMachine;

/**
 * Times an assembly line with one batch machine and no releases. The state is each component
 * machine's load, the largest of those, and when the batch machine is free. Only the last depends
 * on the plan, so running a batch again skips the component machines.
 */
final class AssemblyTimer extends BatchTimer {
  private final int parts;

  AssemblyTimer(SearchSpace space) {
    super(space, space.instance.time.length + 1, space.instance.time.length, true);
    parts = space.instance.time.length - 1;
  }

  @Override
  public void summarise(JobBatch batch) {
    super.summarise(batch);
    long[] loads = batch.stageWork(parts);
    for (int part = 0; part < parts; part++) {
      long[] time = space.instance.time[part];
      long load = 0;
      for (int place = 0; place < batch.count; place++) {
        load += time[batch.jobs[place]];
      }
      loads[part] = load;
    }
  }

  @Override
  public long advance(JobBatch batch, int machine, long[] state) {
    long[] loads = batch.stageWork(parts);
    long ready = 0;
    for (int part = 0; part < parts; part++) {
      state[part] += loads[part];
      ready = BatchMachine.later(ready, state[part]);
    }
    state[parts] = ready;
    return finish(batch, machine, state, ready);
  }

  @Override
  public long readvance(JobBatch batch, long[] state, long[] earlier, int at) {
    return finish(batch, batch.machine, state, earlier[at + parts]);
  }

  private long finish(JobBatch batch, int machine, long[] state, long ready) {
    long setup = fullSetup(batch, (int) state[times]);
    lastEnd = machines[machine].end(state[parts + 1], ready, setup, batch.work);
    state[parts + 1] = lastEnd;
    state[times] = batch.family;
    return lastEnd;
  }

  @Override
  public double overrun(long[] state, int machine) {
    return pastClosing(state[parts + 1], machine);
  }
}
