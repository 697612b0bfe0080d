package dev.batchline.line;

import dev.batchline.model.Instance;
import java.util.Arrays;

/** Components on dedicated machines, then the batch machine. */
final class AssemblyTiming extends Timing {
  private final long[][] time;
  private final long[] release;

  AssemblyTiming(Instance instance) {
    super(instance.time.length);
    time = instance.time;
    release = instance.times.release().values;
  }

  @Override
  public void advance(OpenBatch batch, long[] state, int at, long[] completion) {
    int assembly = width - 1;
    long ready = batch.release;
    for (int machine = 0; machine < assembly; machine++) {
      long free = state[at + machine];
      for (int place = 0; place < batch.count(); place++) {
        int job = batch.jobs[place];
        if (time[machine][job] > 0) {
          free = Math.max(free, release[job]) + time[machine][job];
          ready = Math.max(ready, free);
        }
      }
      state[at + machine] = free;
    }
    state[at + assembly] = batch.end(assembly, state[at + assembly], ready);
    Arrays.fill(completion, 0, batch.count(), state[at + assembly]);
  }

  @Override
  public void skipIdleTime(OpenBatch next, long[] state, int at) {
    state[at + width - 1] = Math.max(state[at + width - 1], next.idleUntil(next.release));
  }

  @Override
  public boolean takesSetups(int machine) {
    return machine == width - 1;
  }
}
