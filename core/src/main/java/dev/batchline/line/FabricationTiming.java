package dev.batchline.line;

import dev.batchline.model.Instance;

/** One machine makes a batch's common parts and then each unique part; another assembles. */
final class FabricationTiming extends Timing {
  private final long[] unique;
  private final long[] assembly;

  FabricationTiming(Instance instance) {
    super(2);
    unique = instance.time[1];
    assembly = instance.time[2];
  }

  @Override
  public void advance(OpenBatch batch, long[] state, int at, long[] completion) {
    long made = batch.end(0, state[at], batch.release);
    long assembled = state[at + 1];
    for (int place = 0; place < batch.count(); place++) {
      int job = batch.jobs[place];
      made += unique[job];
      assembled = Math.max(assembled, made) + assembly[job];
      completion[place] = assembled;
    }
    state[at] = made;
    state[at + 1] = assembled;
  }

  @Override
  public void skipIdleTime(OpenBatch next, long[] state, int at) {
    state[at] = Math.max(state[at], next.idleUntil(next.release));
    long made = next.end(0, state[at], next.release) + unique[next.jobs[0]];
    state[at + 1] = Math.max(state[at + 1], made);
  }

  @Override
  public boolean takesSetups(int machine) {
    return machine == 0;
  }
}
