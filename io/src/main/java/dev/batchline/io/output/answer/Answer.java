package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.PlanChange;
import dev.batchline.PlannedStep;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The facts about one solved or given plan, which every form of report draws on. */
public final class Answer {
  /** Where the plan came from. */
  public enum Origin {
    BATCHED,
    RESEQUENCED,
    GIVEN
  }

  public final OrderFile file;
  public final Times times;
  public final PlanSteps steps;
  public final Origin origin;
  public final Reordering reordering;
  public final Criterion objective;
  public final @Nullable Criterion then;
  public final @Nullable Schedule schedule;
  public final @Nullable BigDecimal value;

  /** The solve that found the plan or, for a given plan, the one that it is measured against. */
  public final @Nullable Result result;

  public final @Nullable BigDecimal bound;
  public final List<Violation> violations;
  public final Status status;

  /** The plan's value under each objective that applies, by name. */
  public final Map<String, BigDecimal> metrics = new LinkedHashMap<>();

  public final List<String> warnings = new ArrayList<>();

  /** The job whose earliest completion was sought, or -1. */
  public int promised = -1;

  private final boolean severalMachines;

  /** Without families there are no changeovers, and no replay is spent on looking for them. */
  private final boolean mayChangeOver;

  // Worked out when first needed, as few reports need them all.
  private @Nullable List<Batch> batches;
  private @Nullable List<PlanChange> changes;
  private @Nullable BigDecimal finish;
  private @Nullable List<WorkList> workLists;
  private @Nullable MachineUse use;

  private Answer(
      OrderFile file,
      Origin origin,
      Reordering reordering,
      Criterion objective,
      @Nullable Criterion then,
      @Nullable Schedule schedule,
      @Nullable Result result) {
    this.file = file;
    this.origin = origin;
    this.reordering = reordering.in(file.problem());
    this.objective = objective;
    this.then = then;
    this.schedule = schedule;
    this.result = result;
    times = new Times(file);
    steps = new PlanSteps(file);
    mayChangeOver = steps.routed || file.column(Role.FAMILY).isPresent();
    severalMachines = !file.problem().batchMachines().isEmpty();
    bound = result == null ? null : result.bound().orElse(null);
    if (origin != Origin.GIVEN && result != null) {
      value = result.value().orElse(null);
      violations = List.of();
      status = result.status();
    } else {
      Schedule given = plan();
      value = given.value(objective);
      violations = given.violations();
      boolean best = bound != null && value.compareTo(bound) == 0;
      status = violations.isEmpty() ? (best ? Status.OPTIMAL : Status.FEASIBLE) : Status.INFEASIBLE;
    }
    if (schedule != null) {
      times.requireShowable(schedule);
    }
  }

  public static Answer solved(
      OrderFile file,
      List<? extends Criterion> all,
      Criterion objective,
      @Nullable Criterion then,
      Result result,
      boolean resequenced) {
    return solved(file, all, objective, then, result, Reordering.of(resequenced));
  }

  public static Answer solved(
      OrderFile file,
      List<? extends Criterion> all,
      Criterion objective,
      @Nullable Criterion then,
      Result result,
      Reordering reordering) {
    boolean resequenced = reordering.allowed() && file.problem().line() != Line.JOB_SHOP;
    Origin origin = resequenced ? Origin.RESEQUENCED : Origin.BATCHED;
    return new Answer(
            file, origin, reordering, objective, then, result.schedule().orElse(null), result)
        .scoreBy(all);
  }

  public static Answer evaluated(
      OrderFile file,
      List<? extends Criterion> all,
      Criterion objective,
      Schedule given,
      @Nullable Result optimum) {
    return evaluated(file, all, objective, given, optimum, Reordering.NONE);
  }

  public static Answer evaluated(
      OrderFile file,
      List<? extends Criterion> all,
      Criterion objective,
      Schedule given,
      @Nullable Result optimum,
      Reordering reordering) {
    return new Answer(file, Origin.GIVEN, reordering, objective, null, given, optimum).scoreBy(all);
  }

  /** Takes the result of {@link dev.batchline.Solver#promise} for this job. */
  public static Answer promised(
      OrderFile file, List<? extends Criterion> all, int job, Result result) {
    String order = file.problem().job(job).name();
    Objective completion =
        new Objective() {
          @Override
          public String name() {
            return "completion";
          }

          @Override
          public BigDecimal cost(Job other, BigDecimal time) {
            return other.name().equals(order) ? time : BigDecimal.ZERO;
          }
        };
    Answer answer = solved(file, all, completion, null, result, false);
    answer.promised = job;
    return answer;
  }

  private Answer scoreBy(List<? extends Criterion> all) {
    if (schedule == null || value == null) {
      return this;
    }
    for (Criterion other : all) {
      try {
        if (other.equals(objective)) {
          metrics.put(other.name(), value);
        } else if (Objectives.applies(other, file.problem())) {
          metrics.put(other.name(), schedule.value(other));
        }
      } catch (ObjectiveException | InputException e) {
        // An objective that nobody asked for must not cost the user the plan.
        warnings.add("The metrics leave out " + other.name() + ". " + e.getMessage());
      }
    }
    // A sum is not among the objectives that are installed.
    metrics.putIfAbsent(objective.name(), value);
    if (then != null && result != null && result.thenValue().isPresent()) {
      metrics.putIfAbsent(then.name(), result.thenValue().get());
    }
    return this;
  }

  /** Returns the schedule, for the forms that exist only when there is one. */
  public Schedule plan() {
    return Optional.ofNullable(schedule).orElseThrow();
  }

  /**
   * Returns whether the report calls some value optimal: the plan's, or the one it is held against.
   */
  public boolean claimsOptimum() {
    return status == Status.OPTIMAL || (result != null && result.status() == Status.OPTIMAL);
  }

  public synchronized List<Batch> batches() {
    if (batches == null) {
      batches = plan().batches();
    }
    return batches;
  }

  /** Returns the plan that this one carries on from, if any. */
  public Optional<List<PlannedStep>> previous() {
    return file.previous().isEmpty() ? file.problem().previous() : Optional.of(file.previous());
  }

  /** Returns what differs from the {@link #previous} plan. */
  public synchronized List<PlanChange> changes() {
    if (changes == null) {
      changes =
          schedule == null || previous().isEmpty()
              ? List.of()
              : steps.routed
                  ? schedule.changes()
                  : PlanChange.between(previous().get(), schedule.steps());
    }
    return changes;
  }

  /** Returns when the plan's last job is done. */
  public synchronized BigDecimal finish() {
    if (finish == null) {
      finish = Times.finish(plan());
    }
    return finish;
  }

  public boolean hasSeveralMachines() {
    return severalMachines;
  }

  /** Returns one list for each of several batch machines, and otherwise just one. */
  public synchronized List<WorkList> workLists() {
    if (workLists == null) {
      workLists = WorkList.of(this);
    }
    return workLists;
  }

  public synchronized MachineUse use() {
    if (use == null) {
      use = new MachineUse(this);
    }
    return use;
  }

  /** Returns which of several batch machines runs a batch; otherwise an empty name. */
  public String machineOf(Batch batch) {
    return batch.machine().isPresent() ? workLists().get(batch.machine().getAsInt()).machine : "";
  }

  /** Returns whether any changeover in the plan takes time. */
  public boolean hasChangeovers() {
    return mayChangeOver && use().hasChangeovers();
  }

  /** Returns the changeover before the batch with this index, if one takes time. */
  public @Nullable Changeover changeover(int batch) {
    return mayChangeOver ? use().changeover(batch) : null;
  }

  /** Returns the most by which a plan that keeps the rules can be worse than the optimum. */
  public @Nullable BigDecimal gap() {
    return value == null || bound == null || status == Status.INFEASIBLE
        ? null
        : value.subtract(bound);
  }

  /** Returns a job's completion less its due date, if it has one. */
  public @Nullable BigDecimal lateness(int job) {
    Optional<BigDecimal> due = file.problem().job(job).due();
    return due.isEmpty() ? null : plan().completion(job).subtract(due.get());
  }

  public boolean isLate(int job) {
    BigDecimal lateness = lateness(job);
    return lateness != null && lateness.signum() > 0;
  }

  public String name(int job) {
    return file.problem().job(job).name();
  }
}
