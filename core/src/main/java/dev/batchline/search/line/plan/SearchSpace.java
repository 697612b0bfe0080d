package dev.batchline.search.line.plan;

import dev.batchline.dp.prune.SingleJobsRule;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Scope;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.transform.ReadyTimes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which plans the search has to consider, and what it knows about them. Shared by all threads. */
public final class SearchSpace {
  /** The machine of a sequence that holds the batches of all machines. */
  public static final int ANY_MACHINE = -1;

  /** What all the methods of the search are proved under, where they name nothing narrower. */
  public static final Scope SCOPE =
      Scope.LINE_RULES
          .and(Scope.ANY_COSTS)
          .and(
              Feature.MAXIMUM_TERMS,
              Feature.SEVERAL_MACHINES,
              Feature.MACHINE_CHOICE,
              Feature.FREE_ORDER);

  /**
   * With serial batches, no setups and no cost of batches, some best plan has one job a batch. Cut
   * a batch after its first job: on every machine each part is ready no later than the whole was,
   * and the two parts fit into the time that the whole took. No job ends later, and the parts of a
   * batch keep every limit.
   */
  private static final Scope SINGLES =
      SingleJobsRule.SCOPE.and(
          Feature.MAXIMUM_TERMS,
          Feature.SEVERAL_MACHINES,
          Feature.MACHINE_CHOICE,
          Feature.FREE_ORDER);

  /**
   * Jackson's rule. On one machine where nothing waits, a batch takes the same time anywhere. A
   * value of a maximum, like a deadline, is a time limit for each job. If a batch directly follows
   * one with a later limit, trading their places ends neither after the tighter limit, and moves no
   * other. So if any order of some batches keeps the limits, the order of their limits does.
   */
  private static final Scope BY_DUE_TIME =
      Scope.ANY_BATCH_MACHINE
          .without(Feature.RELEASES)
          .and(Feature.DEADLINES, Feature.MAXIMUM, Feature.FREE_ORDER);

  private static final int MOST_JOBS_TO_OVERFILL = 200;

  public final Goal goal;
  public final Instance instance;
  public final int jobs;

  /** The number of leading jobs that keep their places in the order. */
  public final int kept;

  /** The batch machines that some job may use; just 0 unless the shop has several. */
  public final int[] machines;

  /**
   * Whether this is an assembly line on which no plan changes when a job is ready, as it has no
   * components or keeps its order. Its batch machines then do not affect each other.
   */
  public final boolean readyTimesAreFixed;

  /** The number of sequences that a plan is held in: one a machine, or else one for them all. */
  public final int sequences;

  /** The instance, without its component machines if {@link #readyTimesAreFixed}. */
  public final Instance reduced;

  /** The releases of {@link #reduced}. */
  public final long[] ready;

  /** Each job's time on the line's first batch machine. */
  public final long[] batchTime;

  /** Whether some best plan has one job a batch. */
  public final boolean singles;

  /** Whether the order of the jobs inside a batch can make a difference. */
  public final boolean innerOrderMatters;

  /** Whether it matters which jobs fit together: in an oven, or under a limit other than family. */
  public final boolean isPacking;

  /** Whether only the packing is searched, since some best plan runs its batches by due time. */
  public final boolean runsByDueTime;

  /**
   * Whether the search may pass through batches that hold too much. With a minimum size it must,
   * since even a first plan that keeps all limits is a packing problem.
   */
  public final boolean limitsAreSoft;

  /**
   * Whether the search may pass through batches that are above the capacity. In a tight packing few
   * jobs can move otherwise. A long plan would hardly ever be without such a batch.
   */
  private final boolean capacityIsSoft;

  /** Whether every machine allows the same batches. */
  public final boolean machinesAreAlike;

  public final boolean isOven;
  public final boolean hasChangeovers;
  public final boolean familiesRepeat;
  public final boolean hasReadyTimes;
  public final boolean hasDowntime;

  /** About the time that one job adds to a machine, and at least 1: the search's unit of time. */
  public final double step;

  private final BatchLimits[] limits;

  /** Those that the search never breaks, unless {@link #limitsAreSoft}. */
  private final BatchLimits[] firmLimits;

  private final long[] capacities;
  private final int[] sequenceOfMachine;
  private final boolean anyJobAnywhere;

  public SearchSpace(Goal goal) {
    this.goal = goal;
    instance = goal.instance();
    Shop shop = instance.shop;
    jobs = instance.jobs;
    kept = goal.keptFirst();
    int[][] lists =
        IntStream.range(0, jobs).mapToObj(instance::machinesOf).distinct().toArray(int[][]::new);
    machines = Arrays.stream(lists).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    anyJobAnywhere = Arrays.stream(lists).allMatch(list -> list.length == machines.length);
    readyTimesAreFixed =
        !goal.has(Feature.OTHER_LINES) && (instance.time.length == 1 || kept == jobs);
    sequences = readyTimesAreFixed ? machines.length : 1;
    reduced = readyTimesAreFixed ? ReadyTimes.asReleases(instance, place -> place) : instance;
    ready = reduced.times.release().values;
    batchTime = instance.time[shop.stages().indexOf(Stage.BATCH)];
    limits = BatchLimits.ofEachMachine(instance);
    sequenceOfMachine = new int[limits.length];
    for (int index = 0; index < machines.length; index++) {
      sequenceOfMachine[machines[index]] = readyTimesAreFixed ? index : 0;
    }
    isOven = shop.parallel();
    hasDowntime = goal.has(Feature.DOWNTIME);
    hasReadyTimes = reduced.times.release().max > 0;
    hasChangeovers = shop.changeovers().times.max > 0 || shop.changeovers().costs.max > 0;
    BitSet families = new BitSet();
    IntStream.range(0, jobs).forEach(job -> families.set(instance.family(job)));
    familiesRepeat = families.cardinality() < jobs;
    limitsAreSoft = goal.has(Feature.MIN_BATCH_SIZE);
    boolean neverTwo = shop.maxBatchSize() == 1 || !familiesRepeat;
    singles =
        SINGLES.covers(goal) || (neverTwo && !limitsAreSoft && !goal.has(Feature.FORBIDDEN_CUTS));
    innerOrderMatters = !singles && innerOrderMatters();
    isPacking =
        isOven
            || shop.capacity() < instance.traits.size().total
            || instance.times.maxTime().present > 0;
    capacities = shop.batchMachines().stream().mapToLong(MachineSpec::capacity).toArray();
    capacityIsSoft =
        !singles
            && !limitsAreSoft
            && jobs <= MOST_JOBS_TO_OVERFILL
            && Arrays.stream(capacities).anyMatch(room -> room < instance.traits.size().total);
    firmLimits =
        capacityIsSoft
            ? BatchLimits.ofEachMachine(instance.with(shop.withoutCapacities()))
            : limits;
    runsByDueTime =
        isPacking && !singles && kept == 0 && readyTimesAreFixed && BY_DUE_TIME.covers(goal);
    Stream<MachineSpec> specs = Arrays.stream(machines).mapToObj(shop.batchMachines()::get);
    machinesAreAlike =
        anyJobAnywhere
            && specs
                    .map(spec -> List.of(spec.capacity(), (long) spec.maxBatchSize()))
                    .distinct()
                    .count()
                == 1;
    long busiest =
        instance.times.machines().stream().mapToLong(column -> column.total).max().orElse(0);
    step = Math.max(1, ((double) busiest + instance.times.setup().total / 2.0) / jobs);
  }

  private boolean innerOrderMatters() {
    boolean onlyBatches = reduced.shop.stages().stream().allMatch(stage -> stage == Stage.BATCH);
    return goal.has(Feature.JOB_HANDOVER)
        || goal.has(Feature.UNDECLARED_BATCH_COSTS)
        || goal.has(Feature.FORCED_CUTS)
        || goal.has(Feature.FORBIDDEN_CUTS)
        || !(onlyBatches || isReadyBySet());
  }

  /**
   * Returns whether a batch is ready when the component machines have made all jobs so far, in
   * whatever order. So it is on an assembly line with one batch machine and no releases.
   */
  public boolean isReadyBySet() {
    return !goal.has(Feature.OTHER_LINES) && !goal.has(Feature.RELEASES) && machines.length == 1;
  }

  public int sequenceOf(int machine) {
    return sequenceOfMachine[machine];
  }

  public int machineOf(int sequence) {
    return sequences == machines.length ? machines[sequence] : ANY_MACHINE;
  }

  /** Returns a job's place if it is kept, and else the same number for all. */
  public int rank(int job) {
    return Math.min(job, kept);
  }

  public int lastRank(JobBatch batch) {
    return rank(batch.jobs[batch.count - 1]);
  }

  /** Returns whether a machine may take a batch, if that is large enough. */
  public boolean allows(JobBatch batch, int machine) {
    return mayUse(batch, machine) && limits[machine].allow(batch.jobs, 0, batch.count);
  }

  private boolean mayUse(JobBatch batch, int machine) {
    for (int place = 0; !anyJobAnywhere && place < batch.count; place++) {
      if (!instance.mayUse(batch.jobs[place], machine)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a batch keeps the rules that the search never breaks. */
  public boolean admits(JobBatch batch) {
    for (int place = 1; kept > 0 && place < batch.count; place++) {
      if (rank(batch.jobs[place]) < rank(batch.jobs[place - 1])) {
        return false;
      }
    }
    return mayUse(batch, batch.machine)
        && (limitsAreSoft || firmLimits[batch.machine].allow(batch.jobs, 0, batch.count));
  }

  /** Returns whether a batch that the search {@link #admits} may still break a rule. */
  public boolean mayMisplace() {
    return limitsAreSoft || capacityIsSoft || goal.has(Feature.FORBIDDEN_CUTS);
  }

  /**
   * Returns how many jobs such a batch lacks or has too many; an excess of size counts in mean
   * jobs.
   */
  public double misplaced(JobBatch batch) {
    double misplaced = instance.mayStartBatch(batch.jobs[0]) ? 0 : 1;
    if (capacityIsSoft) {
      Column size = instance.traits.size();
      long excess = -capacities[batch.machine];
      for (int place = 0; place < batch.count; place++) {
        excess += size.values[batch.jobs[place]];
      }
      return misplaced + (double) Math.max(0, excess) * jobs / (double) size.total;
    }
    int fitting = batch.count;
    while (limitsAreSoft && fitting > 0 && !limits[batch.machine].allow(batch.jobs, 0, fitting)) {
      fitting -= 1 + fitting / 16;
    }
    return misplaced
        + (batch.count - fitting)
        + Math.max(0, instance.shop.minBatchSize() - batch.count);
  }

  /** Returns whether every machine takes the kept jobs first, and in their order. */
  public boolean keepsOrder(long[] slots) {
    int[] last = new int[limits.length];
    for (long slot : slots) {
      if (rank(Slots.job(slot)) < last[Slots.machine(slot)]) {
        return false;
      }
      last[Slots.machine(slot)] = rank(Slots.job(slot));
    }
    return true;
  }
}
