package dev.batchline;

import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Breach;
import dev.batchline.model.Instance;
import dev.batchline.model.LazyList;
import dev.batchline.model.LineCalendar;
import dev.batchline.model.Plan;
import dev.batchline.replay.LineBatches;
import dev.batchline.replay.MissingChangeovers;
import dev.batchline.replay.RuleCheck;
import dev.batchline.replay.Simulator;
import dev.batchline.replay.Valuation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The schedule of a line. */
final class LineSchedule extends Schedule {
  private final Instance instance;
  private final Plan plan;
  private final long[] completion;

  // Most solves are asked only for their value. Threads that race here get equal results.
  private volatile @Nullable LineBatches batches;

  private volatile @Nullable LineRuns runs;

  LineSchedule(Problem problem, Plan plan) {
    super(problem);
    this.plan = plan;
    instance = problem.instance;
    MissingChangeovers.refuseIn(instance, plan);
    completion = Simulator.run(instance, plan, null);
  }

  static Schedule assigned(Problem problem, int[] order, int[] machineOfJob, int[] batchOfJob) {
    int[] machineOf = machineOfJob.clone();
    int machines = problem.batchMachines().size();
    if (machineOf.length != problem.jobCount() || batchOfJob.length != problem.jobCount()) {
      throw new InputException(
          "Give a machine and a batch for each of the " + problem.jobCount() + " jobs.");
    }
    for (int job = 0; job < machineOf.length; job++) {
      if (machineOf[job] < 0 || machineOf[job] >= machines) {
        throw new InputException(
            "Job %s is on machine %s, but the problem lists %s; count them from 0."
                .formatted(problem.job(job).name(), machineOf[job], machines));
      }
    }
    return new LineSchedule(
        problem, Plan.onMachines(checked(problem, order), machineOf, batchOfJob));
  }

  /** With several machines, a batch goes to the one that its first job has. */
  static Schedule cut(Problem problem, int @Nullable [] given, int[] batchSizes) {
    int[] order = given == null ? null : checked(problem, given);
    Plan plan = new Plan(order, ends(problem, batchSizes));
    Instance instance = problem.instance;
    if (!instance.shop.hasSeveralMachines()) {
      return new LineSchedule(problem, plan);
    }
    if (instance.hasMachineChoice()) {
      throw new InputException(
          "Batch sizes do not say which machine takes each batch; give each job's machine too.");
    }
    int[] batchOf = plan.batchOfEach(instance.jobs);
    int[] machineOf = new int[instance.jobs];
    Arrays.setAll(machineOf, job -> instance.machinesOf(plan.job(plan.first(batchOf[job])))[0]);
    return new LineSchedule(problem, Plan.onMachines(order, machineOf, batchOf));
  }

  private static int[] checked(Problem problem, int[] order) {
    int[] copy = order.clone();
    int jobs = problem.jobCount();
    if (copy.length != jobs) {
      throw new InputException(
          "The order lists " + copy.length + " of " + jobs + " jobs; list each job once.");
    }
    boolean[] seen = new boolean[jobs];
    for (int job : copy) {
      if (job < 0 || job >= jobs || seen[job]) {
        throw new InputException(
            "The order cannot take job " + job + "; list each of 0 to " + (jobs - 1) + " once.");
      }
      seen[job] = true;
    }
    return copy;
  }

  private static int[] ends(Problem problem, int[] batchSizes) {
    int[] ends = batchSizes.clone();
    long done = 0;
    for (int batch = 0; batch < ends.length; batch++) {
      if (ends[batch] < 1) {
        throw new InputException(
            "Batch " + (batch + 1) + " has " + ends[batch] + " jobs; give 1 or more.");
      }
      done += ends[batch];
      ends[batch] = (int) done;
    }
    if (done != problem.jobCount()) {
      throw new InputException(
          "The batch sizes add up to %s; make them add up to the number of jobs, %s."
              .formatted(done, problem.jobCount()));
    }
    return ends;
  }

  @Override
  public List<Integer> order() {
    return new LazyList<>(instance.jobs, plan::jobInOrder);
  }

  @Override
  public List<Batch> batches() {
    return new LazyList<>(plan.ends.length, this::batch);
  }

  private Batch batch(int batch) {
    LineBatches times = lineBatches();
    List<Integer> jobs = jobsAt(plan.first(batch), plan.ends[batch]);
    return new Batch(
        jobs,
        jobs,
        instance.shop.hasSeveralMachines()
            ? OptionalInt.of(plan.machine(batch))
            : OptionalInt.empty(),
        startOf(batch, -1, times.start[batch], times.end[batch]),
        endOf(batch, -1, times.start[batch], times.end[batch]),
        instance.toTime(times.setup[batch]),
        instance.toTime(times.work[batch]),
        frozenStart(batch));
  }

  private Optional<BigDecimal> frozenStart(int batch) {
    List<Freeze.FrozenBatch> frozen = problem().freeze().map(Freeze::batches).orElse(List.of());
    return batch < frozen.size() ? Optional.of(frozen.get(batch).start()) : Optional.empty();
  }

  @Override
  public int batchOf(int job) {
    return lineBatches().batchOfJob[job];
  }

  @Override
  public BigDecimal completion(int job) {
    return instance.toTime(instance.completion(job, completion[job]));
  }

  @Override
  BigDecimal value(Terms terms) {
    return Valuation.of(
        terms, instance, instance.completions(completion), this::lineBatches, () -> 0);
  }

  @Override
  List<Breach> breaches() {
    return RuleCheck.breaches(instance, plan, completion);
  }

  @Override
  public void forEachOperation(Consumer<? super Operation> action) {
    Simulator.run(
        instance,
        plan,
        (activity, machine, batch, job, start, end) -> {
          BigDecimal from = startOf(batch, job, start, end);
          action.accept(
              Operation.of(activity, machine, batch, job, from, endOf(batch, job, start, end)));
        });
  }

  @Override
  public List<PlannedStep> steps() {
    return new LazyList<>(instance.jobs, runs()::step);
  }

  @Override
  public List<PlannedStep> stepsOf(int job) {
    return List.of(runs().step(job));
  }

  @Override
  public List<PlanChange> changes() {
    return List.of();
  }

  @Override
  List<Explainer.Leg> path(int job) {
    return runs().path(job);
  }

  /** Returns the moment at which a batch's span of work starts: after a pause, not before it. */
  private BigDecimal startOf(int batch, int job, long start, long end) {
    LineCalendar calendar = instance.traits.calendar();
    if (calendar == null) {
      return instance.toTime(start);
    } else if (start < 0) {
      return frozenStart(batch).orElseThrow();
    } else if (start < end) {
      return instance.toTime(calendar.starts(start));
    }
    // A span of no length waits for the work that follows it, unless its jobs are done by then.
    long done =
        Arrays.stream(job < 0 ? plan.members(batch) : new int[] {job})
            .mapToLong(each -> calendar.completion(each, completion[each]))
            .max()
            .orElseThrow();
    return instance.toTime(Math.min(calendar.starts(start), done));
  }

  private BigDecimal endOf(int batch, int job, long start, long end) {
    return start < end ? instance.toTime(instance.endMoment(end)) : startOf(batch, job, start, end);
  }

  private LineRuns runs() {
    LineRuns known = runs;
    if (known == null) {
      known = new LineRuns(this);
      runs = known;
    }
    return known;
  }

  private List<Integer> jobsAt(int from, int to) {
    return new LazyList<>(to - from, offset -> plan.job(from + offset));
  }

  private LineBatches lineBatches() {
    LineBatches known = batches;
    if (known == null) {
      known = new LineBatches(instance, plan);
      batches = known;
    }
    return known;
  }
}
