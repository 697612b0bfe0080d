package dev.batchline;

import dev.batchline.cost.CostFunction;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Breach;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.replay.MissingChangeovers;
import dev.batchline.replay.obstacle.Obstacles;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.line.Resequencer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solve of a line. It works on what a freeze leaves. */
final class LineSolve extends Solve {
  /** Gives the quick plan that stands in for an exact method's, until that has one. */
  private static final Solver AT_ONCE = Solver.builder().timeLimit(Duration.ZERO).build();

  private @Nullable BigDecimal givenOrderValue;

  LineSolve(Request request, Problem line) {
    super(request, line);
  }

  List<Result> run() {
    Instance open = problem.instance;
    Instance priced = open;
    int kept = settings.resequence || isRestated() ? settings.search.keepFirst() : open.jobs;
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
          Goal goal = goal(scaled, whole, costScale, keptFirst);
          Outcome outcome = find(goal).about(goal);
          Breach obstacle =
              outcome.status() == Status.INFEASIBLE ? Obstacles.first(goal, this::prove) : null;
          return toResults(
              goal,
              outcome,
              obstacle == null || remainder == null ? obstacle : remainder.inWhole(obstacle),
              baselines());
        });
  }

  private Result.Baselines baselines() {
    return new Result.Baselines(
        settings.resequence && !isRestated() ? givenOrderValue : null, null, null);
  }

  /**
   * Answers where the frozen work leaves nothing to choose: it breaks a rule, or is all there is.
   */
  private Result onlyFrozen(Plan plan, @Nullable Breach obstacle) {
    if (obstacle != null) {
      return new Result(ending(Status.INFEASIBLE, obstacle, "frozen"), null, null, baselines());
    }
    Schedule schedule = new LineSchedule(problem, plan);
    BigDecimal value = schedule.value(first.terms());
    BigDecimal then = second == null ? null : schedule.value(second.terms());
    givenOrderValue = value;
    Result.Replayed only = new Result.Replayed(schedule, value, then);
    return new Result(ending(Status.OPTIMAL, null, "frozen"), only, value, baselines());
  }

  private Outcome find(Goal goal) {
    if (settings.algorithm == Algorithm.BLOCKS) {
      return Batcher.byBlocks(goal, budget);
    }
    CostFunction costs = goal.first();
    if (goal.needsSearch()) {
      Resequencer.Resequenced found =
          Resequencer.solve(goal, settings.search, budget, this, best -> note(best, costs));
      Long given = found.givenOrderValue();
      givenOrderValue = given == null ? null : first.value(costs, given);
      return found.outcome();
    }
    scheduleSoFar = () -> AT_ONCE.solve(problem, request.first()).schedule();
    Outcome outcome =
        Batcher.solve(new Pass(goal, budget, settings.pruning, settings.search.threads()));
    ValuedPlan best = outcome.best();
    givenOrderValue = best == null ? null : first.value(costs, best.value());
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
