package dev.batchline;

import dev.batchline.cost.Plugin;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.model.Stage;
import dev.batchline.replay.Breach;
import dev.batchline.replay.RuleCheck;
import dev.batchline.replay.Simulator;
import dev.batchline.replay.Valuation;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A batching with its times, in which everything starts as early as it can. Immutable. */
public final class Schedule {
  private final Problem problem;
  private final Instance instance;
  private final Plan plan;
  private final long[] completion;

  // Most solves are asked only for their value. Threads that race here get equal results.
  private volatile @Nullable BatchIndex index;

  Schedule(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    instance = problem.instance;
    completion = Simulator.run(instance, plan, null);
  }

  /**
   * Runs the jobs in their given order, in batches of the given sizes. The schedule may break
   * rules: see {@link #violations}.
   *
   * @throws InputException unless the sizes are positive and add up to the number of jobs
   */
  public static Schedule of(Problem problem, int... batchSizes) {
    return new Schedule(problem, new Plan(ends(problem, batchSizes)));
  }

  /**
   * Runs the jobs in another order, in batches of the given sizes.
   *
   * @param order each job's index once, in processing order
   * @throws InputException unless order and sizes cover each job once
   */
  public static Schedule of(Problem problem, int[] order, int[] batchSizes) {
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
    return new Schedule(problem, new Plan(copy, ends(problem, batchSizes)));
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
    return jobsAt(0, instance.jobs);
  }

  /** Returns the batches, in processing order. */
  public List<Batch> batches() {
    BatchIndex times = index();
    return new View<>(
        plan.ends.length,
        batch ->
            new Batch(
                jobsAt(plan.first(batch), plan.ends[batch]),
                instance.toTime(times.start[batch]),
                instance.toTime(times.end[batch])));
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
  public BigDecimal value(Objective objective) {
    Plugin plugin = new Plugin(objective);
    plugin.requireApplies(instance);
    return value(plugin);
  }

  BigDecimal value(Plugin objective) {
    return Valuation.of(instance, objective, completion);
  }

  /** Returns each rule that this schedule breaks, batch by batch. A solver's breaks none. */
  public List<Violation> violations() {
    List<Breach> breaches = RuleCheck.breaches(instance, plan, completion);
    return new View<>(breaches.size(), index -> new Violation(breaches.get(index)));
  }

  /** Passes every operation to {@code action}, batch by batch, and so each machine's in order. */
  public void forEachOperation(Consumer<? super Operation> action) {
    Simulator.run(
        instance,
        plan,
        (kind, machine, batch, job, start, end) ->
            action.accept(
                new Operation(
                    kind, machine, batch, job, instance.toTime(start), instance.toTime(end))));
  }

  @Override
  public String toString() {
    return instance.jobs + " jobs in " + plan.ends.length + " batches";
  }

  private List<Integer> jobsAt(int from, int to) {
    return new View<>(to - from, offset -> plan.job(from + offset));
  }

  private BatchIndex index() {
    BatchIndex known = index;
    if (known == null) {
      known = new BatchIndex(instance, plan);
      index = known;
    }
    return known;
  }

  private static final class BatchIndex {
    final long[] start;
    final long[] end;
    final int[] batchOfJob;

    BatchIndex(Instance instance, Plan plan) {
      long[] starts = new long[plan.ends.length];
      long[] ends = new long[plan.ends.length];
      int firstBatchMachine = instance.shop.stages().indexOf(Stage.BATCH);
      Simulator.run(
          instance,
          plan,
          (kind, machine, batch, job, from, to) -> {
            if (kind == Operation.Kind.SETUP && machine == firstBatchMachine) {
              starts[batch] = from;
            } else if (kind == Operation.Kind.BATCH) {
              ends[batch] = to;
            }
          });
      start = starts;
      end = ends;
      batchOfJob = new int[instance.jobs];
      for (int batch = 0; batch < plan.ends.length; batch++) {
        for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
          batchOfJob[plan.job(position)] = batch;
        }
      }
    }
  }

  /** A list that makes its elements when asked, so a million batches cost no objects. */
  private static final class View<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> element;

    View(int size, IntFunction<T> element) {
      this.size = size;
      this.element = element;
    }

    @Override
    public T get(int position) {
      return element.apply(Objects.checkIndex(position, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
