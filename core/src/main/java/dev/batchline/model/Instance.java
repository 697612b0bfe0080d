package dev.batchline.model;

import dev.batchline.Freeze;
import dev.batchline.Line;
import dev.batchline.spi.Job;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A validated problem in whole ticks of 10^-scale. Jobs count from 0. Nothing in it changes. */
public final class Instance {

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
  public final JobTimes times;
  public final JobTraits traits;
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

  public Instance(Shop shop, JobTimes times, JobTraits traits) {
    this(shop, times, traits, null, null);
  }

  private Instance(
      Shop shop,
      JobTimes times,
      JobTraits traits,
      @Nullable FrozenWork frozen,
      @Nullable Extent extent) {
    this.frozen = frozen;
    this.shop = shop;
    this.times = times;
    this.traits = traits;
    jobs = traits.names().size();
    scale = times.setup().scale;
    time = new long[times.machines().size()][];
    Arrays.setAll(time, machine -> times.machines().get(machine).values);
    horizon = extent == null ? shop.horizon(times) : extent.horizon;
    mostBatches = extent == null ? jobs : extent.batches;
    hasPreviousPlan = extent != null && extent.hasPreviousPlan;
    if (horizon >= Decimals.MAX_TICKS || endMoment(horizon) >= Decimals.MAX_TICKS) {
      throw Decimals.overflow("The sum of all times and setups", scale);
    }
    if (traits.size().total >= Column.ABSENT) {
      throw Decimals.overflow("The sum of all sizes", traits.size().scale);
    }
  }

  /** Returns the instance that has just these jobs, in this order. */
  public Instance select(int[] order) {
    return new Instance(shop, times.map(column -> column.select(order)), traits.select(order));
  }

  /** Returns the jobs that have the same number, by rising number. */
  public List<int[]> groups(IntUnaryOperator numberOfJob) {
    Map<Integer, IntStream.Builder> groups = new TreeMap<>();
    for (int job = 0; job < jobs; job++) {
      groups.computeIfAbsent(numberOfJob.applyAsInt(job), number -> IntStream.builder()).add(job);
    }
    return groups.values().stream().map(group -> group.build().toArray()).toList();
  }

  public Instance firstJobs(int count) {
    return select(JobSort.given(count));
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
    JobTraits chosen =
        traits.with(traits.size(), traits.cut(), new Column("machine", listOfJob, 0));
    return new Instance(shop.withMachineLists(lists), times, chosen);
  }

  /**
   * Returns these jobs with other work and releases, in a shop that has a stage for each column.
   */
  public Instance withWork(Shop other, List<Column> work, long[] releases) {
    Column release = new Column("release", releases, scale);
    return new Instance(other, times.with(work, release, times.setup(), times.deadline()), traits);
  }

  private Instance with(JobTraits others) {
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
    Arrays.setAll(families, machine -> shop.batchMachines().get(machine).initialFamily());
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
    return shop.hasSeveralMachines()
        && IntStream.range(0, jobs).anyMatch(job -> machinesOf(job).length > 1);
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
    BigDecimal cost = Decimals.fromTicks(changeoverCost, shop.changeovers().costs.scale);
    return new BatchView(
        Collections.unmodifiableList(members), machine, toTime(setup), toTime(work), cost);
  }

  public String name(int job) {
    return traits.names().get(job);
  }

  public Map<String, Integer> jobsByName() {
    return IntStream.range(0, jobs).boxed().collect(Collectors.toMap(this::name, job -> job));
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
