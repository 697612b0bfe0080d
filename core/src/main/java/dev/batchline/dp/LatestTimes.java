package dev.batchline.dp;

import dev.batchline.line.OpenBatch;
import dev.batchline.model.Column;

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
  static long[] of(Pass pass, OneMachine machine, int longest) {
    int jobs = pass.instance.jobs;
    long[] deadline = pass.instance.times.deadline().values;
    long[] latest = new long[jobs + 1];
    latest[jobs] = Column.ABSENT;
    OpenBatch batch = new OpenBatch(pass.instance);
    for (int i = jobs - 1; i >= 0; i--) {
      batch.clear();
      long best = -1;
      for (int j = i + 1; j <= jobs && batch.add(j - 1); j++) {
        machine.run(batch);
        pass.step(j - i, jobs - i);
        long own = Column.ABSENT;
        for (int job = i; job < j; job++) {
          if (machine.offset[job - i] != OneMachine.UNRELATED) {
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
