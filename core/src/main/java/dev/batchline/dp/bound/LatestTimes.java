package dev.batchline.dp.bound;

import dev.batchline.dp.state.Pass;
import dev.batchline.model.Column;
import dev.batchline.shop.OpenBatch;

/**
 * For each prefix, the latest that one machine may be free if the other jobs' deadlines are to
 * hold.
 */
final class LatestTimes {
  private LatestTimes() {}

  /**
   * Returns a negative time where none will do. Batches over {@code longest} jobs are bounded as
   * one.
   */
  static long[] of(Pass pass, RelaxedMachine machine, int longest) {
    int jobs = pass.instance.jobs;
    long[] deadline = pass.instance.times.deadline().values;
    long[] latest = new long[jobs + 1];
    latest[jobs] = Column.ABSENT;
    OpenBatch batch = new OpenBatch(pass.instance);
    for (int i = jobs - 1; i >= 0; i--) {
      batch.clear(0, pass.instance.familyBefore(i));
      long best = -1;
      for (int j = i + 1; machine.allows(i, j); j++) {
        batch.add(j - 1);
        machine.run(batch);
        pass.steps.add(j - i, jobs - i);
        long own = Column.ABSENT;
        for (int job = i; job < j; job++) {
          if (machine.offset[job - i] != RelaxedMachine.UNRELATED) {
            own = Math.min(own, deadline[job] - machine.offset[job - i]);
          }
        }
        best = Math.max(best, Math.min(own, latest[j] - machine.advance));
        long ifLonger = Math.min(own, latest[j] - machine.advance + machine.cutDelay);
        if (ifLonger <= best || j - i == longest) {
          best = Math.max(best, ifLonger);
          break;
        }
      }
      latest[i] = best;
    }
    return latest;
  }
}
