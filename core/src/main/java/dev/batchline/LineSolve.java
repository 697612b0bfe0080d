package dev.batchline;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.CriterionCompiler;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Breach;
import dev.batchline.model.Budget;
import dev.batchline.model.FrozenWork;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.replay.MissingChangeovers;
import dev.batchline.replay.obstacle.Obstacles;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.line.Resequencer;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solve of a line. It works on what a freeze leaves. */
final class LineSolve extends Solve {
  private final @Nullable Remainder remainder;
  private final Criterion objective;
  private @Nullable BigDecimal givenOrderValue;

  private LineSolve(Solver settings, Problem problem, Aims aims, @Nullable Remainder remainder) {
    super(settings, problem, aims, criterion -> target(criterion, problem, remainder));
    this.remainder = remainder;
    objective = aims.first();
  }

  static List<Result> run(Solver settings, Problem problem, Aims aims) {
    FrozenWork frozen = problem.instance.frozen;
    return new LineSolve(
            settings,
            problem,
            aims,
            frozen == null ? null : new Remainder(problem.instance, frozen))
        .run();
  }

  private static Target target(
      Criterion criterion, Problem problem, @Nullable Remainder remainder) {
    CriterionCompiler whole = new CriterionCompiler(criterion, problem.instance);
    if (remainder == null) {
      return new Target(whole.terms, whole, BigDecimal.ZERO);
    }
    Remainder.Restated rest = remainder.restate(criterion);
    return new Target(
        whole.terms, new CriterionCompiler(rest.criterion(), problem.instance), rest.offset());
  }

  private List<Result> run() {
    Instance open = problem.instance;
    Instance priced = open;
    int kept = settings.resequence ? settings.search.keepFirst() : open.jobs;
    if (remainder != null) {
      Breach obstacle = remainder.obstacle().orElse(null);
      if (obstacle != null || remainder.jobs.length == 0) {
        return List.of(onlyFrozen(remainder.anyPlan, obstacle));
      }
      kept = remainder.kept(kept);
      open = remainder.instance(kept == remainder.jobs.length);
      priced = priced.withHorizon(open.horizon);
    }
    Instance scaled = open.atScale(timeScale());
    Instance whole = remainder == null ? scaled : priced.atScale(timeScale());
    int keptFirst = kept;
    MissingChangeovers.refuseInAnyPlan(scaled, kept);
    return atFineEnoughScale(
        costScale -> {
          CostFunction then = second == null ? null : compile(second, whole, costScale);
          Goal goal = new Goal(scaled, compile(first, whole, costScale), then, tradeoff, keptFirst);
          Outcome outcome = find(goal).about(goal);
          Breach obstacle =
              outcome.status() == Status.INFEASIBLE ? Obstacles.first(goal, this::prove) : null;
          return toResults(
              goal,
              outcome,
              obstacle == null || remainder == null ? obstacle : remainder.inWhole(obstacle),
              new Result.Baselines(givenOrderValue, null, null));
        });
  }

  /** Objectives see the jobs as they were given, whatever a freeze has made of their releases. */
  private CostFunction compile(Target target, Instance priced, int costScale) {
    CostFunction costs = target.compiler().compile(priced, costScale);
    return remainder == null ? costs : costs.select(remainder.jobs);
  }

  /**
   * Answers where the frozen work leaves nothing to choose: it breaks a rule, or is all there is.
   */
  private Result onlyFrozen(Plan plan, @Nullable Breach obstacle) {
    Duration time = Duration.ofNanos(budget.elapsedNanos());
    if (obstacle != null) {
      return new Result(
          Status.INFEASIBLE,
          null,
          null,
          Result.Baselines.NONE,
          Schedule.violation(obstacle),
          null,
          "frozen",
          time);
    }
    Schedule schedule = new LineSchedule(problem, plan);
    BigDecimal value = schedule.value(first.terms());
    Result.Found found =
        new Result.Found(schedule, value, second == null ? null : schedule.value(second.terms()));
    return new Result(
        Status.OPTIMAL,
        found,
        value,
        new Result.Baselines(settings.resequence ? value : null, null, null),
        null,
        null,
        "frozen",
        time);
  }

  private Outcome find(Goal goal) {
    if (settings.algorithm == Algorithm.BLOCKS) {
      return Batcher.byBlocks(goal, budget);
    }
    CostFunction costs = goal.first();
    if (goal.needsSearch()) {
      Resequencer.Found found =
          Resequencer.solve(goal, settings.search, budget, this, best -> note(best, costs));
      Long given = found.givenOrderValue();
      givenOrderValue = given == null || !settings.resequence ? null : first.value(costs, given);
      return found.outcome();
    }
    scheduleSoFar =
        () ->
            Solver.builder().timeLimit(Duration.ZERO).build().solve(problem, objective).schedule();
    Outcome outcome =
        Batcher.solve(new Pass(goal, budget, settings.pruning, settings.search.threads()));
    ValuedPlan best = outcome.best();
    givenOrderValue =
        best == null || !settings.resequence ? null : first.value(costs, best.value());
    return outcome;
  }

  /** Proves what it can about a goal in the time left, and does not search for better plans. */
  private Outcome prove(Goal goal) {
    Budget rest = budget.part(budget.remainingNanos(), fraction -> {});
    SearchOptions proofsOnly = new SearchOptions(goal.keptFirst(), 1, 0, 1);
    return goal.needsSearch()
        ? Resequencer.solve(goal, proofsOnly, rest, fraction -> {}, best -> {}).outcome()
        : Batcher.solve(goal, rest);
  }

  @Override
  Schedule schedule(Plan plan) {
    return new LineSchedule(problem, remainder == null ? plan : remainder.inWhole(plan));
  }
}
