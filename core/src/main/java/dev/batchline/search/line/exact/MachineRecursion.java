package dev.batchline.search.line.exact;

import dev.batchline.goal.BestPlans;
import dev.batchline.model.Changeovers;
import dev.batchline.model.Instance;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.shop.BatchMachine;
import dev.batchline.shop.OpenBatch;
import dev.batchline.transform.ReadyTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The best ways for one batch machine to do each set of a few jobs. Job j is bit j of a set.
 *
 * <p>State: the set of jobs done, with labels (when the machine is free, its family, the values so
 * far). That is enough if each job has a fixed ready time, or is ready when the component machines
 * have made the whole set so far. A label is dropped if another of its set and family is no later
 * and dominates its values, because no cost falls with time.
 *
 * <p>Recurrence: each label of a set S is extended by each allowed batch B of the other jobs, to a
 * label of S + B. Cost: 3^n pairs of S and B, times the labels; n 2^n with one job a batch or a
 * fixed order; about n! where the order inside a batch matters.
 */
final class MachineRecursion {
  private static final int BATCHES_A_LOOK = 64;

  private final SearchSpace space;
  private final Instance instance;
  private final ValueVectors vectors;
  private final int machine;
  private final long @Nullable [] readyOfSet;
  private final SetLabels labels;
  private final BooleanSupplier mustStop;
  private final boolean doesAll;
  private final boolean handsOver;
  private final long[] deadline;
  private final BatchMachine physics;
  private final JobBatch batch = new JobBatch();
  private final OpenBatch open;
  private final long[] arrival;
  private final long[] done;
  private final long[] ofBatch;
  private final long[] values;
  private final List<SetLabel> current = new ArrayList<>();
  private int untilLook;

  /** Fills {@code labels}. */
  MachineRecursion(SubsetRecursion whole, int machine, SetLabels labels) {
    this.machine = machine;
    this.labels = labels;
    space = whole.space;
    vectors = whole.vectors;
    readyOfSet = whole.readyOfSet;
    mustStop = whole.mustStop;
    instance = ReadyTimes.asReleases(space.reduced, place -> place);
    doesAll = space.machines.length == 1;
    handsOver = instance.shop.jobHandover();
    deadline = instance.times.deadline().values;
    physics = BatchMachine.of(instance.shop, machine);
    open = new OpenBatch(instance);
    arrival = new long[space.jobs];
    done = new long[space.jobs];
    ofBatch = vectors.empty();
    values = vectors.empty();
  }

  /** Returns false if it had to stop. */
  boolean run(BestPlans best) {
    int family = instance.shop.batchMachines().get(machine).initialFamily();
    labels.add(0, new SetLabel(0, family, vectors.empty(), null, null, machine, SetLabel.NO_JOBS));
    for (int set = 0; set < (1 << space.jobs) - 1; set++) {
      current.clear();
      for (SetLabel label : labels.of(set)) {
        if (!doesAll || isPromising(set, label, best)) {
          current.add(label);
        }
      }
      current.sort(Comparator.comparingInt(SetLabel::family));
      batch.clear(machine);
      if (!current.isEmpty() && !grow(set, 0)) {
        return false;
      }
    }
    return true;
  }

  /** On the only machine, no remaining job ends sooner than it would as the next run, alone. */
  private boolean isPromising(int set, SetLabel label, BestPlans best) {
    System.arraycopy(label.values(), 0, values, 0, values.length);
    for (int job = 0; job < space.jobs; job++) {
      if ((set >> job & 1) == 0) {
        long setup = handsOver ? 0 : instance.times.setup().values[job];
        long end =
            physics.end(label.free(), ready(job, set | 1 << job), setup, space.batchTime[job]);
        if (end > deadline[job]) {
          return false;
        }
        vectors.addJob(values, job, end);
      }
    }
    return !vectors.areCovered(values, best);
  }

  private long ready(int job, int setWithJob) {
    return readyOfSet == null ? space.ready[job] : readyOfSet[setWithJob];
  }

  /**
   * Tries each way to add jobs from {@code least} on to the open batch, which ends the set {@code
   * taken}. A batch that is not allowed has no extension that is.
   */
  private boolean grow(int taken, int least) {
    for (int job = least; job < space.jobs; job++) {
      if (!mayFollow(taken, job)) {
        continue;
      }
      int set = taken | 1 << job;
      arrival[batch.count] = ready(job, set);
      batch.add(job);
      if (space.allows(batch, machine)) {
        if (untilLook-- == 0) {
          untilLook = BATCHES_A_LOOK;
          if (mustStop.getAsBoolean()) {
            return false;
          }
        }
        if (batch.count >= instance.shop.minBatchSize()) {
          extend(set);
        }
        if (!space.singles && !grow(set, space.innerOrderMatters ? 0 : job + 1)) {
          return false;
        }
      }
      batch.count--;
    }
    return true;
  }

  /** Kept jobs come first and in their order; the only machine can pass over none of them. */
  private boolean mayFollow(int taken, int job) {
    int earlierKept = (1 << space.rank(job)) - 1;
    return (job < space.kept ? taken >> job == 0 : (taken >> job & 1) == 0)
        && (!doesAll || (taken & earlierKept) == earlierKept)
        && (batch.count > 0 || instance.mayStartBatch(job));
  }

  private void extend(int set) {
    int family = space.hasChangeovers ? instance.family(batch.jobs[0]) : Changeovers.NO_FAMILY;
    int[] jobs = null;
    for (int index = 0; index < current.size(); index++) {
      SetLabel label = current.get(index);
      if (index == 0 || label.family() != current.get(index - 1).family()) {
        open.clear(machine, label.family());
        for (int place = 0; place < batch.count; place++) {
          open.add(batch.jobs[place]);
        }
        vectors.setBatch(ofBatch, open);
      }
      long end = time(label.free());
      boolean inTime = open.overrun == 0;
      vectors.combine(label.values(), ofBatch, values);
      for (int place = 0; place < batch.count && inTime; place++) {
        inTime = done[place] <= deadline[batch.jobs[place]];
        vectors.addJob(values, batch.jobs[place], done[place]);
      }
      if (inTime && labels.wants(set, end, family, values)) {
        jobs = jobs == null ? Arrays.copyOf(batch.jobs, batch.count) : jobs;
        labels.add(set, new SetLabel(end, family, values.clone(), label, null, machine, jobs));
      }
    }
  }

  /** Runs the open batch, fills {@link #done}, and returns when the machine is free again. */
  private long time(long free) {
    open.overrun = 0;
    if (handsOver) {
      System.arraycopy(arrival, 0, done, 0, batch.count);
      return open.runJobByJob(0, free, done);
    }
    long ready = 0;
    for (int place = 0; place < batch.count; place++) {
      ready = Math.max(ready, arrival[place]);
    }
    long end = open.end(0, free, ready);
    Arrays.fill(done, 0, batch.count, end);
    return end;
  }
}
