package dev.batchline.model;

import dev.batchline.Freeze;
import dev.batchline.Line;
import dev.batchline.spi.Job;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A validated problem in whole ticks of 10^-scale. Jobs count from 0. Nothing in it changes. */
public final class Instance {
  /** The numbers that are times, and so share one scale. Every job has a release and a setup. */
  public record Times(
      List<Column> machines,
      Column release,
      Column setup,
      Column due,
      Column deadline,
      Column maxTime) {
    public Times map(UnaryOperator<Column> change) {
      List<Column> changed = new ArrayList<>();
      for (Column machine : machines) {
        changed.add(change.apply(machine));
      }
      return new Times(
          changed,
          change.apply(release),
          change.apply(setup),
          change.apply(due),
          change.apply(deadline),
          change.apply(maxTime));
    }

    Times with(List<Column> work, Column newRelease, Column newSetup, Column newDeadline) {
      return new Times(work, newRelease, newSetup, due, newDeadline, maxTime);
    }
  }

  /**
   * The jobs' other facts. {@code ones} is the weight of an unweighted objective, and a job's
   * family is an index into {@code familyNames}. {@code cut} is {@link #FORCED_CUT}, {@link
   * #FORBIDDEN_CUT} or 0; {@code machineList} is an index into {@link Shop#machineLists}.
   */
  public record Traits(
      List<String> names,
      Column ones,
      Column weight,
      Column size,
      Column family,
      List<String> familyNames,
      Column cut,
      Column machineList,
      Map<String, Column> extras,
      @Nullable LineCalendar calendar) {
    public Traits(
        List<String> names,
        Column ones,
        Column weight,
        Column size,
        Column family,
        List<String> familyNames,
        Column cut,
        Column machineList,
        Map<String, Column> extras) {
      this(names, ones, weight, size, family, familyNames, cut, machineList, extras, null);
    }

    /** Returns these facts for jobs whose times are working time on a calendar. */
    public Traits on(LineCalendar hours) {
      return new Traits(
          names, ones, weight, size, family, familyNames, cut, machineList, extras, hours);
    }

    Traits with(Column sizes, Column cuts, Column lists) {
      return new Traits(
          names, ones, weight, sizes, family, familyNames, cuts, lists, extras, calendar);
    }

    Traits select(int[] jobs) {
      int[] kept = jobs.clone();
      Map<String, Column> selectedExtras = new HashMap<>();
      extras.forEach((name, column) -> selectedExtras.put(name, column.select(jobs)));
      return new Traits(
          new LazyList<>(jobs.length, place -> names.get(kept[place])),
          ones.select(jobs),
          weight.select(jobs),
          size.select(jobs),
          family.select(jobs),
          familyNames,
          cut.select(jobs),
          machineList.select(jobs),
          selectedExtras,
          calendar == null ? null : calendar.select(jobs));
    }
  }

  /**
   * What objectives must know of a job shop, whose orders are jobs that take no time.
   *
   * @param batches the most that a plan can have
   */
  public record Extent(long horizon, int batches, boolean hasPreviousPlan) {}

  /** The cut of a job that must start a batch, and of one that must not. */
  public static final long FORCED_CUT = 1;

  public static final long FORBIDDEN_CUT = -1;

  private static final int[] ONLY_MACHINE = {0};

  public final Shop shop;
  public final Times times;
  public final Traits traits;
  public final int jobs;
  public final int scale;

  /** Indexed by machine, in the order of {@link Line}, and then by job. */
  public final long[][] time;

  /** No job of any order and batching ends later. */
  public final long horizon;

  public final int mostBatches;
  public final boolean hasPreviousPlan;

  /**
   * Only a problem's own instance has this: a solve works on what it leaves, and no copy keeps it.
   */
  public final @Nullable FrozenWork frozen;

  public Instance(Shop shop, Times times, Traits traits) {
    this(shop, times, traits, null, null);
  }

  private Instance(
      Shop shop, Times times, Traits traits, @Nullable FrozenWork frozen, @Nullable Extent extent) {
    this.frozen = frozen;
    this.shop = shop;
    this.times = times;
    this.traits = traits;
    jobs = traits.names().size();
    scale = times.setup().scale;
    time = new long[times.machines().size()][];
    for (int machine = 0; machine < time.length; machine++) {
      time[machine] = times.machines().get(machine).values;
    }
    horizon = extent == null ? horizon(shop, times) : extent.horizon;
    mostBatches = extent == null ? jobs : extent.batches;
    hasPreviousPlan = extent != null && extent.hasPreviousPlan;
    if (horizon >= Decimals.MAX_TICKS || endMoment(horizon) >= Decimals.MAX_TICKS) {
      throw Decimals.overflow("The sum of all times and setups", scale);
    }
    if (traits.size().total >= Column.ABSENT) {
      throw Decimals.overflow("The sum of all sizes", traits.size().scale);
    }
  }

  /**
   * A critical path holds one release or period of downtime, one of the dedicated machines, and all
   * the others.
   */
  private static long horizon(Shop shop, Times times) {
    List<Stage> stages = shop.stages();
    long changeovers =
        Decimals.saturatedMultiply(shop.changeovers().times.max, times.setup().values.length);
    long allSetups = Decimals.saturatedAdd(times.setup().total, changeovers);
    long sideBySide = 0;
    long inTurn = Math.max(times.release().max, shop.busyUntil().max);
    for (MachineSpec machine : shop.batchMachines()) {
      inTurn = Math.max(inTurn, machine.downtime().lastEnd());
    }
    for (int machine = 0; machine < stages.size(); machine++) {
      long total = times.machines().get(machine).total;
      if (stages.get(machine) == Stage.SIDE_BY_SIDE) {
        sideBySide = Math.max(sideBySide, total);
      } else {
        long setups = stages.get(machine) == Stage.BATCH ? allSetups : 0;
        inTurn = Decimals.saturatedAdd(inTurn, Decimals.saturatedAdd(total, setups));
      }
    }
    return Decimals.saturatedAdd(sideBySide, inTurn);
  }

  /** Returns the instance that has just these jobs, in this order. */
  public Instance select(int[] order) {
    return new Instance(shop, times.map(column -> column.select(order)), traits.select(order));
  }

  public Instance firstJobs(int count) {
    return select(IntStream.range(0, count).toArray());
  }

  /** Returns the same instance in ticks that are at least as fine. */
  public Instance atScale(int finer) {
    if (finer == scale) {
      return this;
    }
    LineCalendar calendar = traits.calendar();
    return new Instance(
        shop.atScale(finer),
        times.map(column -> column.atScale(finer)),
        calendar == null ? traits : traits.on(calendar.atScale(finer)));
  }

  /** Returns this instance with a freeze, whose times its scale must hold. */
  public Instance under(Freeze freeze) {
    return new Instance(shop, times, traits, new FrozenWork(freeze, this), null);
  }

  /** Returns these jobs as the orders of a job shop. No copy keeps that. */
  public Instance within(Extent extent) {
    return new Instance(shop, times, traits, null, extent);
  }

  public Instance atSizeScale(int finer) {
    return with(traits.with(traits.size().atScale(finer), traits.cut(), traits.machineList()));
  }

  /** Returns the instance with another rule on the cut before each job. */
  public Instance withCuts(long[] cuts) {
    return with(traits.with(traits.size(), new Column("cut", cuts, 0), traits.machineList()));
  }

  /** Returns the instance in which each job may use the batch machines of one of these lists. */
  public Instance withMachineLists(List<int[]> lists, long[] listOfJob) {
    Traits chosen = traits.with(traits.size(), traits.cut(), new Column("machine", listOfJob, 0));
    return new Instance(shop.withMachineLists(lists), times, chosen);
  }

  /**
   * Returns these jobs with other work and releases, in a shop that has a stage for each column.
   */
  public Instance withWork(Shop other, List<Column> work, long[] releases) {
    Column release = new Column("release", releases, scale);
    return new Instance(other, times.with(work, release, times.setup(), times.deadline()), traits);
  }

  private Instance with(Traits others) {
    return new Instance(shop, times, others);
  }

  /** Returns the same jobs in a shop that leaves room for any time up to {@code time}. */
  public Instance withHorizon(long time) {
    return with(shop.withDowntime(downtime -> downtime.closedUntil(time)));
  }

  public Instance with(Shop other) {
    return new Instance(other, times, traits);
  }

  /** Returns the instance in which all the jobs go to one of several batch machines. */
  public Instance onMachine(int machine) {
    return with(shop.onMachine(machine));
  }

  public Instance withoutDeadlines() {
    return hasDeadlines()
        ? withDeadlines(Column.constant("deadline", jobs, Column.ABSENT, scale).values)
        : this;
  }

  /** Returns the instance with other deadlines, in ticks; {@link Column#ABSENT} is none. */
  public Instance withDeadlines(long[] deadlines) {
    Column deadline = new Column("deadline", deadlines, scale);
    return new Instance(
        shop, times.with(times.machines(), times.release(), times.setup(), deadline), traits);
  }

  /** Leaves just the changeovers that no batching avoids. */
  public Instance withoutSetups() {
    return new Instance(
        shop.changeovers().longestRepeat > 0 ? shop.withChangeovers(Changeovers.NONE) : shop,
        times.with(times.machines(), times.release(), zeros(), times.deadline()),
        traits);
  }

  /** Returns 0 ticks for every job, without allocating if there are no releases. */
  public Column zeros() {
    return times.release().max == 0 ? times.release() : Column.constant("time", jobs, 0, scale);
  }

  public boolean hasDeadlines() {
    return times.deadline().present > 0;
  }

  /** Returns whether jobs (i..j], whose completion times come first in the array, are in time. */
  public boolean meetsDeadlines(int i, int j, long[] completion) {
    long[] deadline = times.deadline().values;
    long room = 0;
    for (int job = i; hasDeadlines() && job < j; job++) {
      room |= deadline[job] - completion[job - i];
    }
    return room >= 0;
  }

  public int family(int job) {
    return (int) traits.family().values[job];
  }

  /** Returns what each batch machine is set up for at time 0. */
  public int[] initialFamilies() {
    int[] families = new int[shop.batchMachines().size()];
    for (int machine = 0; machine < families.length; machine++) {
      families[machine] = shop.batchMachines().get(machine).initialFamily();
    }
    return families;
  }

  /** Returns what the one line is set up for when, in the given order, this job starts a batch. */
  public int familyBefore(int job) {
    return job == 0 ? shop.batchMachines().get(0).initialFamily() : family(job - 1);
  }

  public long changeoverBefore(int job) {
    return shop.changeovers().time(familyBefore(job), family(job));
  }

  public long changeoverCostBefore(int job) {
    return shop.changeovers().cost(familyBefore(job), family(job));
  }

  /**
   * Returns the batch machines that a job may use, in rising order; just 0 unless there are
   * several.
   */
  public int[] machinesOf(int job) {
    return shop.hasSeveralMachines()
        ? shop.machineLists().get((int) traits.machineList().values[job])
        : ONLY_MACHINE;
  }

  public boolean mayUse(int job, int machine) {
    return Arrays.binarySearch(machinesOf(job), machine) >= 0;
  }

  /** Returns whether some job may use more than one batch machine. */
  public boolean hasMachineChoice() {
    for (int job = 0; shop.hasSeveralMachines() && job < jobs; job++) {
      if (machinesOf(job).length > 1) {
        return true;
      }
    }
    return false;
  }

  public boolean mustStartBatch(int job) {
    return traits.cut().values[job] > 0;
  }

  public boolean mayStartBatch(int job) {
    return traits.cut().values[job] >= 0;
  }

  public boolean hasForcedCuts() {
    return traits.cut().max > 0;
  }

  public boolean hasForbiddenCuts() {
    return traits.cut().min < 0;
  }

  /** Returns a batch as objectives see it, from its figures in ticks. */
  public PlannedBatch batch(
      List<Job> members, String machine, long setup, long work, long changeoverCost) {
    return new BatchView(
        Collections.unmodifiableList(members),
        machine,
        toTime(setup),
        toTime(work),
        Decimals.fromTicks(changeoverCost, shop.changeovers().costs.scale));
  }

  public String name(int job) {
    return traits.names().get(job);
  }

  public Job job(int job) {
    return job(job, traits.size().values[job], traits.familyNames().get(family(job)));
  }

  /** Returns a job with the size and family of one of its steps. */
  public Job job(int job, long size, String family) {
    return new JobView(this, job, size, family);
  }

  /** Returns the moment at which work ends at a time, which differs under working hours. */
  public long endMoment(long time) {
    LineCalendar calendar = traits.calendar();
    return calendar == null ? time : calendar.ends(time);
  }

  /** Returns the moment at which a job is complete, as objectives and users see it. */
  public long completion(int job, long time) {
    LineCalendar calendar = traits.calendar();
    return calendar == null ? time : calendar.completion(job, time);
  }

  /** The same for all jobs. */
  public long[] completions(long[] byJob) {
    return traits.calendar() == null
        ? byJob
        : IntStream.range(0, jobs).mapToLong(job -> completion(job, byJob[job])).toArray();
  }

  /** Returns whether machines close at this time only because the list of breaks ends there. */
  public boolean endsTheBreaks(long closesAt) {
    LineCalendar calendar = traits.calendar();
    return calendar != null && calendar.breaksListedUntil() == closesAt;
  }

  /** Returns the jobs' releases as moments. */
  public Column releaseMoments() {
    LineCalendar calendar = traits.calendar();
    return calendar == null ? times.release() : calendar.release();
  }

  /** Returns the jobs' deadlines as moments. */
  public Column deadlineMoments() {
    LineCalendar calendar = traits.calendar();
    return calendar == null ? times.deadline() : calendar.deadline();
  }

  public BigDecimal toTime(long ticks) {
    return Decimals.fromTicks(ticks, scale);
  }
}
