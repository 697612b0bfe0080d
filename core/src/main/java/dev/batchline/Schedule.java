package dev.batchline;

import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Instance;
import dev.batchline.model.LazyList;
import dev.batchline.model.Plan;
import dev.batchline.model.Stage;
import dev.batchline.replay.Breach;
import dev.batchline.replay.MissingChangeovers;
import dev.batchline.replay.RuleCheck;
import dev.batchline.replay.Simulator;
import dev.batchline.replay.Valuation;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A batching with its times, in which everything starts as early as it can. Immutable. */
public final class Schedule {
  private final Problem problem;
  private final Instance instance;
  private final Plan plan;
  private final long[] completion;
  private final Valuation valuation;

  // Most solves are asked only for their value. Threads that race here get equal results.
  private volatile @Nullable BatchIndex index;

  Schedule(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    instance = problem.instance;
    MissingChangeovers.refuseIn(instance, plan);
    completion = Simulator.run(instance, plan, null);
    valuation = new Valuation(instance, plan, completion);
  }

  /**
   * Runs the jobs in their given order, in batches of the given sizes. The schedule may break
   * rules: see {@link #violations}.
   *
   * @throws InputException unless the sizes are positive and add up to the number of jobs
   */
  public static Schedule of(Problem problem, int... batchSizes) {
    return cut(problem, null, ends(problem, batchSizes));
  }

  /**
   * Runs the jobs in another order, in batches of the given sizes.
   *
   * @param order each job's index once, in processing order
   * @throws InputException unless order and sizes cover each job once
   */
  public static Schedule of(Problem problem, int[] order, int[] batchSizes) {
    return cut(problem, checked(problem, order), ends(problem, batchSizes));
  }

  /**
   * Runs the jobs on the problem's {@link Problem#batchMachines}.
   *
   * @param order each job's index once, in the one order that all machines follow
   * @param machineOfJob by job, an index into the batch machines
   * @param batchOfJob by job, any number; jobs that follow one another on a machine share a batch
   *     if theirs are equal
   * @throws InputException unless each array covers each job once, with machines that exist
   */
  public static Schedule onMachines(
      Problem problem, int[] order, int[] machineOfJob, int[] batchOfJob) {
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
    return new Schedule(problem, Plan.onMachines(checked(problem, order), machineOf, batchOfJob));
  }

  /** With several machines, a batch goes to the one that its first job has. */
  private static Schedule cut(Problem problem, int @Nullable [] order, int[] ends) {
    Plan plan = new Plan(order, ends);
    Instance instance = problem.instance;
    if (!instance.shop.hasSeveralMachines()) {
      return new Schedule(problem, plan);
    }
    if (instance.hasMachineChoice()) {
      throw new InputException(
          "Batch sizes do not say which machine takes each batch; give each job's machine too.");
    }
    int[] batchOf = Simulator.batchOfEachJob(instance, plan);
    int[] machineOf = new int[instance.jobs];
    Arrays.setAll(machineOf, job -> instance.machinesOf(plan.job(plan.first(batchOf[job])))[0]);
    return new Schedule(problem, Plan.onMachines(order, machineOf, batchOf));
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

  /** Returns the problem that this schedules. */
  public Problem problem() {
    return problem;
  }

  /** Returns the problem's indexes of all jobs, in processing order. */
  public List<Integer> order() {
    return new LazyList<>(instance.jobs, plan::jobInOrder);
  }

  /** Returns the batches in the order of their first jobs, and so each machine's in order. */
  public List<Batch> batches() {
    BatchIndex times = index();
    List<Freeze.FrozenBatch> frozen = problem.freeze().map(Freeze::batches).orElse(List.of());
    return new LazyList<>(
        plan.ends.length,
        batch ->
            new Batch(
                jobsAt(plan.first(batch), plan.ends[batch]),
                instance.toTime(times.start[batch]),
                instance.toTime(times.end[batch]),
                instance.shop.hasSeveralMachines() ? plan.machine(batch) : -1,
                batch < frozen.size() ? frozen.get(batch).start() : null));
  }

  /** Returns where in {@link #batches} a job is, given its index in the problem. */
  public int batchOf(int job) {
    return index().batchOfJob[job];
  }

  /** Returns when a job is done, given its index in the problem. */
  public BigDecimal completion(int job) {
    return instance.toTime(completion[job]);
  }

  /**
   * Returns this schedule's exact value under any objective.
   *
   * @throws InputException if the objective does not apply: see {@link Objectives#applies}
   * @throws ObjectiveException if the objective throws
   */
  public BigDecimal value(Criterion criterion) {
    Terms terms = new Terms(criterion);
    terms.requireApplies(instance);
    return value(terms);
  }

  BigDecimal value(Terms terms) {
    return valuation.of(terms);
  }

  /** Returns each rule that this schedule breaks, batch by batch. A solver's breaks none. */
  public List<Violation> violations() {
    List<Breach> breaches = RuleCheck.breaches(instance, plan, completion);
    return new LazyList<>(breaches.size(), index -> violation(breaches.get(index)));
  }

  static Violation violation(Breach breach) {
    return new Violation(
        breach.rule(), breach.job(), breach.actual(), breach.allowed(), breach::message);
  }

  /**
   * Passes every operation to {@code action}, each machine's in order: batch by batch, but with
   * several batch machines all components first.
   */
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
                    activity, machine, batch, job, instance.toTime(start), instance.toTime(end)));
          }
        });
  }

  @Override
  public String toString() {
    return instance.jobs + " jobs in " + plan.ends.length + " batches";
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
    final int[] batchOfJob;
    private final List<Stage> stages;
    private int started = -1;

    BatchIndex(Instance instance, Plan plan) {
      start = new long[plan.ends.length];
      end = new long[plan.ends.length];
      batchOfJob = Simulator.batchOfEachJob(instance, plan);
      stages = instance.shop.stages();
      Simulator.run(instance, plan, this);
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
