package dev.batchline.search.line.timing;

import dev.batchline.goal.Feature;
import dev.batchline.model.Changeovers;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.model.Stage;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import dev.batchline.shop.BatchMachine;
import dev.batchline.shop.line.LineType;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Times the batches of one sequence, without allocating. For one thread.
 *
 * <p>A state is {@link #times} machine times, and then the family that each of the sequence's batch
 * machines is set up for. As in {@link LineType}, earlier times are never worse.
 */
public abstract class BatchTimer {
  public final SearchSpace space;
  public final int times;
  public final int width;

  /** The times before this index depend only on which jobs are done, not on their plan. */
  public final int firstVarying;

  /** Whether all jobs of a batch are done at the time that {@link #advance} returns. */
  public final boolean leaveTogether;

  /** By index in the shop's batch machines. */
  final BatchMachine[] machines;

  final Changeovers changeovers;
  long lastEnd;

  private final boolean shared;
  private final long[] setups;
  private final long[] families;
  private final long[][] batchTimes;
  private final JobBatch scratch = new JobBatch();

  BatchTimer(SearchSpace space, int times, int firstVarying, boolean leaveTogether) {
    this.space = space;
    this.times = times;
    this.firstVarying = firstVarying;
    this.leaveTogether = leaveTogether;
    Instance instance = space.instance;
    machines = new BatchMachine[instance.shop.batchMachines().size()];
    Arrays.setAll(machines, machine -> BatchMachine.of(instance.shop, machine));
    shared = space.machineOf(0) == SearchSpace.ANY_MACHINE;
    width = times + (shared ? machines.length : 1);
    changeovers = instance.shop.changeovers();
    setups = instance.times.setup().values;
    families = instance.traits.family().values;
    batchTimes =
        IntStream.range(0, instance.time.length)
            .filter(stage -> instance.shop.stages().get(stage) == Stage.BATCH)
            .mapToObj(stage -> instance.time[stage])
            .toArray(long[][]::new);
  }

  /** Returns the fastest timer that is proved for the space. */
  static BatchTimer of(SearchSpace space) {
    boolean together =
        SearchSpace.SCOPE.covers(space.goal)
            && (space.singles || !space.goal.has(Feature.JOB_HANDOVER));
    if (together && space.readyTimesAreFixed) {
      return new MachineTimer(space);
    }
    if (together && space.isReadyBySet()) {
      return new AssemblyTimer(space);
    }
    boolean flow = space.instance.shop.stages().stream().allMatch(stage -> stage == Stage.BATCH);
    return together && flow ? new FlowTimer(space) : LineTimer.of(space);
  }

  /** Works out what depends only on a batch's jobs. Its work is that on all batch machines. */
  public void summarise(JobBatch batch) {
    long setup = 0;
    long ready = 0;
    for (int place = 0; place < batch.count; place++) {
      setup = Math.max(setup, setups[batch.jobs[place]]);
      ready = Math.max(ready, space.ready[batch.jobs[place]]);
    }
    batch.family = (int) families[batch.jobs[0]];
    batch.setup = setup;
    batch.ready = ready;
    batch.work = 0;
    for (long[] time : batchTimes) {
      batch.work += work(batch, time);
    }
  }

  final long work(JobBatch batch, long[] time) {
    long work = 0;
    for (int place = 0; place < batch.count; place++) {
      work = machines[0].work(work, time[batch.jobs[place]]);
    }
    return work;
  }

  /** Returns a batch's setup with its changeover. */
  final long fullSetup(JobBatch batch, int lastFamily) {
    return batch.setup + changeovers.time(lastFamily, batch.family);
  }

  /** Runs a summarised batch, advances the state, and returns when the batch's last job is done. */
  public abstract long advance(JobBatch batch, int machine, long[] state);

  /**
   * Runs a batch after the same set of jobs as in an earlier run, whose state after it starts at
   * {@code earlier[at]}. Only the varying part of {@code state} need be right, and is advanced.
   */
  public long readvance(JobBatch batch, long[] state, long[] earlier, int at) {
    return advance(batch, batch.machine, state);
  }

  /** Returns when a job of the batch last run is done, by its place in the batch. */
  public long completion(int place) {
    return lastEnd;
  }

  /** Returns by how much a sequence that ends in this state has passed its machines' closing. */
  public abstract double overrun(long[] state, int machine);

  final double pastClosing(long free, int machine) {
    return (double) Math.max(0, free - machines[machine].closesAt);
  }

  /** Returns when the first batch machine that a batch on {@code machine} meets is free. */
  public long firstFree(long[] state, int machine) {
    return state[firstVarying];
  }

  public final int lastFamily(long[] state, int machine) {
    return (int) state[familyAt(machine)];
  }

  final int familyAt(int machine) {
    return shared ? times + machine : times;
  }

  /** Returns the state of each sequence at time 0. */
  public long[][] startStates() {
    long[][] states = new long[space.sequences][width];
    for (int machine : space.machines) {
      states[space.sequenceOf(machine)][familyAt(machine)] =
          space.instance.shop.batchMachines().get(machine).initialFamily();
    }
    return states;
  }

  /** Runs positions [from, to) of a plan, advancing each sequence's state. */
  public final void run(long[] slots, int from, int to, long[][] states) {
    for (int position = from; position < to; ) {
      position = scratch.read(slots, position);
      summarise(scratch);
      advance(scratch, scratch.machine, states[space.sequenceOf(scratch.machine)]);
    }
  }

  /** Merges the sequences at positions [from, to) by the ends of their batches. */
  public final void sortByEnd(long[] slots, int from, int to, long[][] states) {
    if (space.sequences == 1) {
      return;
    }
    long[] ends = new long[to - from];
    for (int position = from; position < to; ) {
      int end = Slots.end(slots, position);
      run(slots, position, end, states);
      Arrays.fill(ends, position - from, end - from, lastEnd);
      position = end;
    }
    long[] unsorted = Arrays.copyOfRange(slots, from, to);
    int[] places = JobSort.by(JobSort.given(ends.length), ends);
    for (int place = 0; place < places.length; place++) {
      slots[from + place] = unsorted[places[place]];
    }
  }
}
