package dev.batchline.shop.line;

import dev.batchline.model.Stage;
import dev.batchline.shop.OpenBatch;
import java.util.List;

/** One machine makes a batch's common parts and then each unique part; another assembles. */
final class FabricationLine extends LineType {
  FabricationLine(List<?> machines) {
    super(2);
    require(
        machines.size() == 3,
        "A fabrication line needs exactly common, unique and assembly",
        machines);
  }

  @Override
  void run(OpenBatch batch, long[] state, int at, long[] completion) {
    long[] unique = batch.instance.time[1];
    long[] assembly = batch.instance.time[2];
    long made = batch.end(0, state[at], batch.release());
    long assembled = Math.max(state[at + 1], batch.busyUntil[2]);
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
  public Stage stage(int machine) {
    return machine == 0 ? Stage.BATCH : Stage.IN_TURN;
  }
}
