package dev.batchline;

import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Breach;
import dev.batchline.model.LazyList;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/**
 * A plan with its times: machines with batches of steps, each of which starts as early as it can.
 * Immutable.
 */
public abstract sealed class Schedule permits LineSchedule, JobShopSchedule {
  private final Problem problem;

  Schedule(Problem problem) {
    this.problem = problem;
  }

  /**
   * Runs the jobs in their given order, in batches of the given sizes. The schedule may break
   * rules: see {@link #violations}.
   *
   * @throws InputException unless the sizes are positive and add up to the number of jobs
   */
  public static Schedule of(Problem problem, int... batchSizes) {
    return LineSchedule.cut(line(problem), null, batchSizes);
  }

  /**
   * Runs the jobs in another order, in batches of the given sizes.
   *
   * @param order each job's index once, in processing order
   * @throws InputException unless order and sizes cover each job once
   */
  public static Schedule of(Problem problem, int[] order, int[] batchSizes) {
    return LineSchedule.cut(line(problem), order, batchSizes);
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
    return LineSchedule.assigned(line(problem), order, machineOfJob, batchOfJob);
  }

  /**
   * Runs a job shop's steps on the given machines. Steps with one batch number on a machine share a
   * batch, and lower numbers come first. The given times are not read. A plan that cannot work
   * still gets times, and {@link #violations} says why it cannot.
   *
   * @throws InputException unless each step is given once, on a machine that exists
   */
  public static Schedule ofSteps(Problem problem, List<PlannedStep> steps) {
    if (problem.jobShop == null) {
      throw new InputException("A line's plan has no steps of its own; give its batch sizes.");
    }
    return JobShopSchedule.of(problem, problem.jobShop, List.copyOf(steps));
  }

  private static Problem line(Problem problem) {
    if (problem.jobShop != null) {
      throw new InputException(
          "A job shop's plan needs a machine and a batch for each step; give those.");
    }
    return problem;
  }

  /** Returns the problem that this schedules. */
  public Problem problem() {
    return problem;
  }

  /** Returns the problem's indexes of all jobs, in the order in which they begin. */
  public abstract List<Integer> order();

  /**
   * Returns the batches, each machine's in order: on a line by their first jobs, and in a job shop
   * by their starts.
   */
  public abstract List<Batch> batches();

  /** Returns every step, order by order, and each order's as it lists them. */
  public abstract List<PlannedStep> steps();

  /** Returns the {@link #steps} of one job, given its index in the problem. */
  public abstract List<PlannedStep> stepsOf(int job);

  /** Returns where in {@link #batches} a job is; in a job shop, its step that is done last. */
  public abstract int batchOf(int job);

  /** Returns when a job is done, given its index in the problem. */
  public abstract BigDecimal completion(int job);

  /**
   * Returns this schedule's exact value under any objective.
   *
   * @throws InputException if the objective does not apply: see {@link Objectives#applies}
   * @throws ObjectiveException if the objective throws
   */
  public BigDecimal value(Criterion criterion) {
    Terms terms = new Terms(criterion);
    terms.requireApplies(problem.instance);
    return value(terms);
  }

  abstract BigDecimal value(Terms terms);

  /** Returns each rule that this schedule breaks, batch by batch. A solver's breaks none. */
  public List<Violation> violations() {
    List<Breach> breaches = breaches();
    return new LazyList<>(breaches.size(), index -> violation(breaches.get(index)));
  }

  abstract List<Breach> breaches();

  static Violation violation(Breach breach) {
    return new Violation(
        breach.rule(),
        breach.job(),
        breach.step(),
        breach.actual(),
        breach.allowed(),
        breach::message);
  }

  /**
   * Passes every operation to {@code action}, each machine's in order: batch by batch, but with
   * several batch machines on a line all components first.
   */
  public abstract void forEachOperation(Consumer<? super Operation> action);

  /** Returns how this differs from the problem's previous plan; nothing if it has none. */
  public abstract List<PlanChange> changes();

  /**
   * Returns why a job is done when it is: its time from 0 to its completion, with no gaps, along
   * the steps that decide that.
   */
  public List<Phase> explain(int job) {
    return Explainer.explain(problem, path(job));
  }

  abstract List<Explainer.Leg> path(int job);

  @Override
  public String toString() {
    return problem.jobCount() + " jobs in " + batches().size() + " batches";
  }
}
