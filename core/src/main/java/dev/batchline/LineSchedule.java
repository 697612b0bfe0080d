package dev.batchline;

import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Breach;
import dev.batchline.model.Instance;
import dev.batchline.model.LazyList;
import dev.batchline.model.LineCalendar;
import dev.batchline.model.Plan;
import dev.batchline.model.Stage;
import dev.batchline.replay.MissingChangeovers;
import dev.batchline.replay.RuleCheck;
import dev.batchline.replay.Simulator;
import dev.batchline.replay.Valuation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The schedule of a line. */
final class LineSchedule extends Schedule {
  private final Problem problem;
  private final Instance instance;
  private final Plan plan;
  private final long[] completion;
  private final Valuation valuation;

  // Most solves are asked only for their value. Threads that race here get equal results.
  private volatile @Nullable BatchIndex index;

  private volatile @Nullable LineRuns runs;

  LineSchedule(Problem problem, Plan plan) {
    super(problem);
    this.problem = problem;
    this.plan = plan;
    instance = problem.instance;
    MissingChangeovers.refuseIn(instance, plan);
    completion = Simulator.run(instance, plan, null);
    valuation = new Valuation(instance, plan, completion);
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
            "Job "
                + problem.job(job).name()
                + " is on machine "
                + machineOf[job]
                + ", but the problem lists "
                + machines
                + "; count them from 0.");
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
    int[] batchOf = Simulator.batchOfEachJob(instance, plan);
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
          "The batch sizes add up to "
              + done
              + "; make them add up to the number of jobs, "
              + problem.jobCount()
              + ".");
    }
    return ends;
  }

  @Override
  public List<Integer> order() {
    return new LazyList<>(instance.jobs, plan::jobInOrder);
  }

  @Override
  public List<Batch> batches() {
    BatchIndex times = index();
    List<Freeze.FrozenBatch> frozen = problem.freeze().map(Freeze::batches).orElse(List.of());
    return new LazyList<>(
        plan.ends.length,
        batch ->
            new Batch(
                jobsAt(plan.first(batch), plan.ends[batch]),
                jobsAt(plan.first(batch), plan.ends[batch]),
                instance.shop.hasSeveralMachines() ? plan.machine(batch) : -1,
                startOf(batch, -1, times.start[batch], times.end[batch]),
                endOf(batch, -1, times.start[batch], times.end[batch]),
                instance.toTime(times.setupTime[batch]),
                instance.toTime(times.runTime[batch]),
                batch < frozen.size() ? frozen.get(batch).start() : null));
  }

  @Override
  public int batchOf(int job) {
    return index().batchOfJob[job];
  }

  @Override
  public BigDecimal completion(int job) {
    return instance.toTime(instance.completion(job, completion[job]));
  }

  @Override
  BigDecimal value(Terms terms) {
    return valuation.of(terms);
  }

  @Override
  public List<Violation> violations() {
    List<Breach> breaches = RuleCheck.breaches(instance, plan, completion);
    return new LazyList<>(breaches.size(), index -> violation(breaches.get(index)));
  }

  @Override
  public void forEachOperation(Consumer<? super Operation> action) {
    Simulator.run(
        instance,
        plan,
        new Simulator.Observer() {
          @Override
          public void busy(
              Simulator.Activity activity, int machine, int batch, int job, long start, long end) {
            action.accept(
                new Operation(
                    activity,
                    machine,
                    batch,
                    job,
                    startOf(batch, job, start, end),
                    endOf(batch, job, start, end)));
          }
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
      return problem.freeze().orElseThrow().batches().get(batch).start();
    } else if (start < end) {
      return instance.toTime(calendar.starts(start));
    }
    // A span of no length waits for the work that follows it, unless its jobs are done by then.
    long done =
        (job < 0 ? jobsAt(plan.first(batch), plan.ends[batch]) : List.of(job))
            .stream()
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

  private BatchIndex index() {
    BatchIndex known = index;
    if (known == null) {
      known = new BatchIndex(instance, plan);
      index = known;
    }
    return known;
  }

  private static final class BatchIndex implements Simulator.Observer {
    final long[] start;
    final long[] end;
    final long[] setupTime;
    final long[] runTime;
    final int[] batchOfJob;
    private final List<Stage> stages;
    private int started = -1;

    BatchIndex(Instance instance, Plan plan) {
      start = new long[plan.ends.length];
      end = new long[plan.ends.length];
      setupTime = new long[end.length];
      runTime = new long[end.length];
      batchOfJob = Simulator.batchOfEachJob(instance, plan);
      stages = instance.shop.stages();
      Simulator.run(instance, plan, this);
    }

    @Override
    public void charged(int batch, long setup, long run, long changeoverCost) {
      setupTime[batch] = setup;
      runTime[batch] = run;
    }

    @Override
    public boolean watchesParts() {
      return false;
    }

    @Override
    public void busy(
        Simulator.Activity activity, int machine, int batch, int job, long from, long to) {
      if (stages.get(machine) == Stage.BATCH) {
        start[batch] = batch > started ? from : start[batch];
        started = batch;
        end[batch] = to;
      }
    }
  }
}
