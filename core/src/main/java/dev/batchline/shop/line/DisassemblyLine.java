package dev.batchline.shop.line;

import dev.batchline.model.Stage;
import dev.batchline.shop.OpenBatch;
import java.util.Arrays;
import java.util.List;

/** The batch machine, then each part on its dedicated machine. */
final class DisassemblyLine extends LineType {
  DisassemblyLine(List<?> machines) {
    super(machines.size());
    require(width >= 2, "A disassembly line needs its batch machine and a part machine", machines);
  }

  @Override
  void run(OpenBatch batch, long[] state, int at, long[] completion) {
    long[][] time = batch.instance.time;
    if (batch.instance.shop.jobHandover()) {
      runJobByJob(batch, state, at, completion);
      return;
    }
    long apart = batch.end(0, state[at], batch.release());
    state[at] = apart;
    Arrays.fill(completion, 0, batch.count(), apart);
    for (int machine = 1; machine < width; machine++) {
      // No later part can arrive before this batch's, so idle time until then is lost anyway.
      long free = Math.max(state[at + machine], Math.max(apart, batch.busyUntil[machine]));
      for (int place = 0; place < batch.count(); place++) {
        long part = time[machine][batch.jobs[place]];
        if (part > 0) {
          free += part;
          completion[place] = Math.max(completion[place], free);
        }
      }
      state[at + machine] = free;
    }
  }

  private void runJobByJob(OpenBatch batch, long[] state, int at, long[] completion) {
    long[] apart = batch.jobTimes;
    batch.releases(apart);
    state[at] = batch.runJobByJob(0, state[at], apart);
    System.arraycopy(apart, 0, completion, 0, batch.count());
    for (int machine = 1; machine < width; machine++) {
      long free = Math.max(state[at + machine], batch.busyUntil[machine]);
      for (int place = 0; place < batch.count(); place++) {
        long part = batch.instance.time[machine][batch.jobs[place]];
        if (part > 0) {
          free = Math.max(free, apart[place]) + part;
          completion[place] = Math.max(completion[place], free);
        }
      }
      state[at + machine] = Math.max(free, state[at]);
    }
  }

  @Override
  public Stage stage(int machine) {
    return machine == 0 ? Stage.BATCH : Stage.SIDE_BY_SIDE;
  }
}
