package dev.batchline.cli.output.answer;

import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.cli.input.OrderFile;
import dev.batchline.spi.Criterion;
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
  public final Origin origin;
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

  private Answer(
      OrderFile file,
      Origin origin,
      Criterion objective,
      @Nullable Criterion then,
      @Nullable Schedule schedule,
      @Nullable Result result) {
    this.file = file;
    this.origin = origin;
    this.objective = objective;
    this.then = then;
    this.schedule = schedule;
    this.result = result;
    times = new Times(file);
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
    Origin origin = resequenced ? Origin.RESEQUENCED : Origin.BATCHED;
    return new Answer(file, origin, objective, then, result.schedule().orElse(null), result)
        .scoreBy(all);
  }

  public static Answer evaluated(
      OrderFile file,
      List<? extends Criterion> all,
      Criterion objective,
      Schedule given,
      @Nullable Result optimum) {
    return new Answer(file, Origin.GIVEN, objective, null, given, optimum).scoreBy(all);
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
