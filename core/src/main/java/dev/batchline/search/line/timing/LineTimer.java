package dev.batchline.search.line.timing;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.JobTimes;
import dev.batchline.model.Stage;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import dev.batchline.transform.ReadyTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Times any line by its {@link LineType}. Where several batch machines share component machines,
 * the state has a time for each of them in the place of the line's last.
 */
final class LineTimer extends BatchTimer {
  private final LineType line;
  private final OpenBatch open;
  private final long[] completion;
  private final boolean shared;

  /** When each component machine is done with the kept jobs, if those are left out of the line. */
  private final long[] firstFree;

  private LineTimer(SearchSpace space, Instance instance, int times, long[] firstFree) {
    super(space, times, 0, false);
    this.firstFree = firstFree;
    line = LineType.of(instance);
    open = new OpenBatch(instance);
    completion = new long[instance.jobs];
    shared = space.machineOf(0) == SearchSpace.ANY_MACHINE;
  }

  static LineTimer of(SearchSpace space) {
    Instance instance = space.reduced;
    LineType line = LineType.of(instance);
    if (space.machineOf(0) != SearchSpace.ANY_MACHINE) {
      return new LineTimer(space, instance, line.width, new long[0]);
    }
    int parts = line.width - 1;
    long[] state = new long[line.width];
    if (space.kept > 0) {
      OpenBatch kept = new OpenBatch(instance);
      kept.clear();
      IntStream.range(0, space.kept).forEach(kept::add);
      line.advance(kept, state, 0, new long[space.kept]);
      instance = withKeptJobsReady(instance, space.kept);
    }
    int times = parts + instance.shop.batchMachines().size();
    return new LineTimer(space, instance, times, Arrays.copyOf(state, parts));
  }

  /** The kept jobs' components come first whatever their batches, so they become releases. */
  private static Instance withKeptJobsReady(Instance instance, int kept) {
    JobTimes times = instance.times;
    long[] release = times.release().values.clone();
    long[] ready = ReadyTimes.asReleases(instance, place -> place).times.release().values;
    System.arraycopy(ready, 0, release, 0, kept);
    List<Column> columns = new ArrayList<>(times.machines());
    for (int part = 0; part < columns.size() - 1; part++) {
      long[] time = instance.time[part].clone();
      Arrays.fill(time, 0, kept, 0);
      columns.set(part, new Column("time", time, instance.scale));
    }
    return instance.withWork(instance.shop, columns, release);
  }

  @Override
  public long[][] startStates() {
    long[][] states = super.startStates();
    System.arraycopy(firstFree, 0, states[0], 0, firstFree.length);
    return states;
  }

  @Override
  public long advance(JobBatch batch, int machine, long[] state) {
    open.clear(machine, lastFamily(state, machine));
    for (int place = 0; place < batch.count; place++) {
      open.add(batch.jobs[place]);
    }
    int last = line.width - 1;
    int own = shared ? last + machine : last;
    swap(state, last, own);
    line.advance(open, state, 0, completion);
    swap(state, last, own);
    state[familyAt(machine)] = batch.family;
    lastEnd = completion[batch.count - 1];
    return lastEnd;
  }

  private static void swap(long[] state, int one, int other) {
    long time = state[one];
    state[one] = state[other];
    state[other] = time;
  }

  @Override
  public long firstFree(long[] state, int machine) {
    return state[open.instance.shop.stages().indexOf(Stage.BATCH) + (shared ? machine : 0)];
  }

  @Override
  public long completion(int place) {
    return completion[place];
  }

  @Override
  public double overrun(long[] state, int machine) {
    int first = open.instance.shop.stages().indexOf(Stage.BATCH);
    if (!shared && space.instance.shop.hasSeveralMachines()) {
      return pastClosing(state[first], machine);
    }
    double overrun = 0;
    for (int index = 0; index < machines.length; index++) {
      overrun += pastClosing(state[first + index], index);
    }
    return overrun;
  }
}
