package dev.batchline.line;

import dev.batchline.model.Instance;
import java.util.Arrays;

/** The same batch on every machine in turn. */
final class FlowTiming extends Timing {
  FlowTiming(Instance instance) {
    super(instance.time.length);
  }

  @Override
  public void advance(OpenBatch batch, long[] state, int at, long[] completion) {
    long ready = batch.release;
    for (int machine = 0; machine < width; machine++) {
      ready = batch.end(machine, state[at + machine], ready);
      state[at + machine] = ready;
    }
    Arrays.fill(completion, 0, batch.count(), ready);
  }

  @Override
  public void skipIdleTime(OpenBatch next, long[] state, int at) {
    long ready = next.release;
    for (int machine = 0; machine < width; machine++) {
      state[at + machine] = Math.max(state[at + machine], next.idleUntil(ready));
      ready = next.end(machine, state[at + machine], ready);
    }
  }

  @Override
  public boolean takesSetups(int machine) {
    return true;
  }
}
