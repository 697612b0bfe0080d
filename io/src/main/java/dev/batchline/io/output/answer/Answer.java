package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.PlanChange;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The facts about one solved or given plan, which every form of report draws on. */
public final class Answer {
  /** Where the plan came from. */
  public enum PlanOrigin {
    BATCHED,
    RESEQUENCED,
    GIVEN
  }

  public final OrderFile file;
  public final Problem problem;
  public final Aim aim;
  public final Times times;
  public final PlanSteps steps;
  public final PhysicalMachines machines;
  public final PlanOrigin origin;
  public final Reordering reordering;
  public final @Nullable Schedule schedule;
  public final @Nullable BigDecimal value;

  /** None without a plan. */
  public final List<Batch> batches;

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

  /** Without families there are no changeovers, and no replay is spent on looking for them. */
  private final boolean mayChangeOver;

  // Worked out when first needed, as few reports need them all.
  private @Nullable List<PlanChange> changes;
  private @Nullable BigDecimal finish;
  private @Nullable List<WorkList> workLists;
  private @Nullable ShopUse use;

  private Answer(OrderFile file, Aim aim, @Nullable Schedule given, @Nullable Result result) {
    this.file = file;
    this.aim = aim;
    this.result = result;
    problem = file.problem();
    reordering = aim.reordering().in(problem);
    times = new Times(file);
    steps = new PlanSteps(file);
    machines = new PhysicalMachines(problem);
    mayChangeOver = steps.routed || file.column(Role.FAMILY).isPresent();
    bound = result == null ? null : result.bound().orElse(null);
    if (given == null) {
      origin = reordering.allowed() && !steps.routed ? PlanOrigin.RESEQUENCED : PlanOrigin.BATCHED;
      schedule = Objects.requireNonNull(result).schedule().orElse(null);
      value = result.value().orElse(null);
      violations = List.of();
      status = result.status();
    } else {
      origin = PlanOrigin.GIVEN;
      schedule = given;
      value = given.value(aim.objective());
      violations = given.violations();
      boolean best = bound != null && value.compareTo(bound) == 0;
      status = violations.isEmpty() ? (best ? Status.OPTIMAL : Status.FEASIBLE) : Status.INFEASIBLE;
    }
    List<Batch> all = schedule == null ? List.of() : schedule.batches();
    // A job shop's batches take long to make, and a line's may be too many to keep.
    batches = steps.routed ? List.copyOf(all) : all;
    if (schedule != null && value != null) {
      times.requireShowable(schedule);
      score(schedule, value);
    }
  }

  public static Answer solved(OrderFile file, Aim aim, Result result) {
    return new Answer(file, aim, null, result);
  }

  /** Takes a given plan, with the best one for the same orders if that was sought. */
  public static Answer evaluated(
      OrderFile file, Aim aim, Schedule given, @Nullable Result optimum) {
    return new Answer(file, aim, given, optimum);
  }

  /** Takes the result of {@link dev.batchline.Solver#promise} for this job. */
  public static Answer promised(OrderFile file, List<Criterion> all, int job, Result result) {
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
    Answer answer = solved(file, new Aim(all, completion), result);
    answer.promised = job;
    return answer;
  }

  private void score(Schedule plan, BigDecimal own) {
    for (Criterion other : aim.scoredBy()) {
      try {
        if (other.equals(aim.objective())) {
          metrics.put(other.name(), own);
        } else if (Objectives.applies(other, problem)) {
          metrics.put(other.name(), plan.value(other));
        }
      } catch (ObjectiveException | InputException e) {
        // An objective that nobody asked for must not cost the user the plan.
        warnings.add("The metrics leave out " + other.name() + ". " + e.getMessage());
      }
    }
    // A sum is not among the objectives that are installed.
    metrics.putIfAbsent(objective(), own);
    then().ifPresent(name -> thenValue().ifPresent(second -> metrics.putIfAbsent(name, second)));
  }

  public String objective() {
    return aim.objective().name();
  }

  /** Returns the name of the second objective, if the plan was solved for one. */
  public Optional<String> then() {
    return Optional.ofNullable(origin == PlanOrigin.GIVEN ? null : aim.then()).map(Criterion::name);
  }

  public Optional<BigDecimal> thenValue() {
    return then().flatMap(name -> Objects.requireNonNull(result).thenValue());
  }

  /** Returns the schedule, for the forms that exist only when there is one. */
  public Schedule plan() {
    return Objects.requireNonNull(schedule);
  }

  /** Returns whether the plan's value is called optimal, or the one that it is held against. */
  public boolean claimsOptimum() {
    return status == Status.OPTIMAL || (result != null && result.status() == Status.OPTIMAL);
  }

  /** Returns the plan that this one carries on from, if any. */
  public Optional<List<PlannedStep>> previous() {
    return file.previous().isEmpty() ? problem.previous() : Optional.of(file.previous());
  }

  /** Returns what differs from the {@link #previous} plan. */
  public synchronized List<PlanChange> changes() {
    if (schedule == null || previous().isEmpty()) {
      return List.of();
    } else if (changes == null) {
      changes =
          steps.routed
              ? schedule.changes()
              : PlanChange.between(previous().get(), schedule.steps());
    }
    return changes;
  }

  /** Returns when the plan's last job is done. */
  public synchronized BigDecimal finish() {
    finish = finish == null ? Times.finish(plan()) : finish;
    return finish;
  }

  public boolean hasSeveralMachines() {
    return !problem.batchMachines().isEmpty();
  }

  /** Returns one list for each of several batch machines, and otherwise just one. */
  public synchronized List<WorkList> workLists() {
    workLists = workLists == null ? WorkList.of(this) : workLists;
    return workLists;
  }

  public synchronized ShopUse use() {
    use = use == null ? new ShopUse(this) : use;
    return use;
  }

  /** Returns which of several batch machines runs a batch; otherwise an empty name. */
  public String machineOf(Batch batch) {
    return batch.machine().isPresent() ? workLists().get(batch.machine().getAsInt()).machine : "";
  }

  /** Returns whether any changeover in the plan takes time. */
  public boolean hasChangeovers() {
    return mayChangeOver && !use().changeovers.isEmpty();
  }

  /** Returns the changeover before the batch with this index, if one takes time. */
  public @Nullable Changeover changeover(int batch) {
    return mayChangeOver ? use().changeovers.get(batch) : null;
  }

  /** Returns the most by which a plan that keeps the rules can be worse than the optimum. */
  public @Nullable BigDecimal gap() {
    boolean known = status != Status.INFEASIBLE;
    return known && value != null && bound != null ? value.subtract(bound) : null;
  }

  /** Returns a job's completion less its due date, if it has one. */
  public @Nullable BigDecimal lateness(int job) {
    Optional<BigDecimal> due = problem.job(job).due();
    return due.isEmpty() ? null : plan().completion(job).subtract(due.get());
  }

  /** Returns by how much a job is late; 0 if it is not. */
  public BigDecimal tardiness(int job) {
    return Objects.requireNonNullElse(lateness(job), BigDecimal.ZERO).max(BigDecimal.ZERO);
  }

  public boolean isLate(int job) {
    return tardiness(job).signum() > 0;
  }

  public IntStream lateJobs() {
    return IntStream.range(0, problem.jobCount()).filter(this::isLate);
  }

  /** Returns the batch of each of an order's steps, followed by those that come directly after. */
  public List<List<Integer>> path(int job) {
    return (steps.routed ? steps.of(job) : IntStream.empty())
        .mapToObj(step -> Stream.concat(Stream.of(step), steps.next(step).stream()))
        .map(linked -> linked.map(step -> plan().steps().get(step).batch()).toList())
        .toList();
  }

  public String name(int job) {
    return problem.job(job).name();
  }
}
