package dev.batchline.shop.limit;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.SlidingMinimum;
import dev.batchline.model.Stage;
import dev.batchline.shop.BatchMachine;
import java.util.ArrayList;
import java.util.List;

/** On no batch machine is a batch's work longer than any of its jobs can stand. */
final class MaxTimeLimit implements BatchLimit {
  private final Column maxTime;
  private final BatchMachine machine;
  private final List<long[]> batchTimes;

  MaxTimeLimit(Instance instance) {
    maxTime = instance.times.maxTime();
    machine = BatchMachine.of(instance.shop);
    batchTimes = maxTime.present == 0 ? List.of() : new ArrayList<>();
    for (int stage = 0; maxTime.present > 0 && stage < instance.time.length; stage++) {
      if (instance.shop.stages().get(stage) == Stage.BATCH) {
        batchTimes.add(instance.time[stage]);
      }
    }
  }

  @Override
  public boolean binds() {
    return maxTime.present > 0;
  }

  @Override
  public boolean allows(int[] jobs, int from, int to) {
    for (long[] time : batchTimes) {
      long work = 0;
      long most = Column.ABSENT;
      for (int place = from; place < to; place++) {
        work = machine.work(work, time[jobs[place]]);
        most = Math.min(most, maxTime.values[jobs[place]]);
      }
      if (work > most) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void narrow(int[] starts) {
    for (long[] time : batchTimes) {
      SlidingMinimum most = new SlidingMinimum(time.length);
      SlidingMinimum negatedTimes = new SlidingMinimum(time.length);
      long sum = 0;
      for (int i = 0, j = 1; j < starts.length; j++) {
        most.add(j - 1, maxTime.values[j - 1]);
        negatedTimes.add(j - 1, -time[j - 1]);
        sum += time[j - 1];
        while (i < j && (machine.parallel ? -negatedTimes.from(i) : sum) > most.from(i)) {
          sum -= time[i++];
        }
        starts[j] = Math.max(starts[j], i);
      }
    }
  }
}
