package dev.batchline.shop.line;

import dev.batchline.model.Stage;
import dev.batchline.shop.OpenBatch;
import java.util.Arrays;
import java.util.List;

/** Components on dedicated machines, then the batch machine. */
final class AssemblyLine extends LineType {
  AssemblyLine(List<?> machines) {
    super(machines.size());
    require(width >= 1, "An assembly line needs its batch machine", machines);
  }

  @Override
  void run(OpenBatch batch, long[] state, int at, long[] completion) {
    long[][] time = batch.instance.time;
    long[] release = batch.instance.times.release().values;
    int assembly = width - 1;
    batch.releases(completion);
    for (int machine = 0; machine < assembly; machine++) {
      long free = Math.max(state[at + machine], batch.busyUntil[machine]);
      for (int place = 0; place < batch.count(); place++) {
        int job = batch.jobs[place];
        if (time[machine][job] > 0) {
          free = Math.max(free, release[job]) + time[machine][job];
          completion[place] = Math.max(completion[place], free);
        }
      }
      state[at + machine] = free;
    }
    if (batch.instance.shop.jobHandover()) {
      state[at + assembly] = batch.runJobByJob(assembly, state[at + assembly], completion);
      return;
    }
    long ready = 0;
    for (int place = 0; place < batch.count(); place++) {
      ready = Math.max(ready, completion[place]);
    }
    state[at + assembly] = batch.end(assembly, state[at + assembly], ready);
    Arrays.fill(completion, 0, batch.count(), state[at + assembly]);
  }

  @Override
  public Stage stage(int machine) {
    return machine == width - 1 ? Stage.BATCH : Stage.SIDE_BY_SIDE;
  }
}
