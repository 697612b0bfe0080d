package dev.batchline.shop.line;

import dev.batchline.model.Stage;
import dev.batchline.shop.OpenBatch;
import java.util.Arrays;
import java.util.List;

/** The same batch on every machine in turn. */
final class FlowLine extends LineType {
  FlowLine(List<?> machines) {
    super(machines.size());
    require(width >= 2, "A flow line needs at least two machines", machines);
  }

  @Override
  void run(OpenBatch batch, long[] state, int at, long[] completion) {
    if (batch.instance.shop.jobHandover()) {
      batch.releases(completion);
      for (int machine = 0; machine < width; machine++) {
        state[at + machine] = batch.runJobByJob(machine, state[at + machine], completion);
      }
      return;
    }
    long ready = batch.release();
    for (int machine = 0; machine < width; machine++) {
      ready = batch.end(machine, state[at + machine], ready);
      state[at + machine] = ready;
    }
    Arrays.fill(completion, 0, batch.count(), ready);
  }

  @Override
  public void skipIdleTime(OpenBatch next, long[] state, int at) {
    long ready = next.release();
    for (int machine = 0; machine < width; machine++) {
      state[at + machine] = Math.max(state[at + machine], next.idleUntil(ready));
      ready = next.end(machine, state[at + machine], ready);
    }
  }

  @Override
  public Stage stage(int machine) {
    return Stage.BATCH;
  }
}
