package dev.batchline;

import dev.batchline.cost.CostCompiler;
import dev.batchline.cost.Costs;
import dev.batchline.cost.OpaqueCosts;
import dev.batchline.cost.Plugin;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Log;
import dev.batchline.replay.Breach;
import dev.batchline.replay.obstacle.Obstacles;
import dev.batchline.search.Resequencer;
import dev.batchline.search.SearchOptions;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Solver}: objectives to ticks, ticks to a plan, the plan to a checked result.
 */
final class Solve implements DoubleConsumer {
  private static final long PROGRESS_NANOS = 100_000_000;

  private final Solver settings;
  private final Problem problem;
  private final Budget budget;
  private final Plugin objective;
  private final @Nullable Plugin then;
  private @Nullable BigDecimal givenOrderValue;
  private volatile @Nullable BigDecimal bestSoFar;
  private long nextProgress = PROGRESS_NANOS;

  Solve(Solver settings, Problem problem, Objective objective, @Nullable Objective then) {
    this.settings = settings;
    this.problem = problem;
    this.objective = new Plugin(objective);
    this.then = then == null ? null : new Plugin(then);
    budget =
        settings.steps < 0
            ? new Budget(settings.nanos, this)
            : Budget.ofSteps(settings.steps, this);
  }

  Result run() {
    CostCompiler first = new CostCompiler(objective, problem.instance);
    CostCompiler second = then == null ? null : new CostCompiler(then, problem.instance);
    Instance instance =
        problem.instance.atScale(
            Math.max(first.timeScale(), second == null ? 0 : second.timeScale()));
    int costScale = 0;
    while (true) {
      try {
        Goal goal =
            new Goal(
                instance,
                first.compile(instance, costScale),
                second == null ? null : second.compile(instance, costScale),
                settings.search == null ? instance.jobs : settings.search.keepFirst());
        return toResult(goal, find(goal).about(goal));
      } catch (OpaqueCosts.TooCoarse e) {
        costScale = e.scale;
      }
    }
  }

  private Outcome find(Goal goal) {
    if (settings.search != null) {
      Costs costs = goal.costs();
      Resequencer.Found found =
          Resequencer.solve(
              goal, settings.search, budget, this, best -> bestSoFar = costs.toValue(best));
      Long given = found.givenOrderValue();
      givenOrderValue = given == null ? null : costs.toValue(given);
      return found.outcome();
    }
    return settings.algorithm == Algorithm.BLOCKS
        ? Batcher.byBlocks(goal, budget)
        : Batcher.solve(new Pass(goal, budget, settings.pruning));
  }

  /** Proves what it can about a goal in the time left, and does not search for better plans. */
  private Outcome prove(Goal goal) {
    Budget rest = budget.part(budget.remainingNanos(), fraction -> {});
    SearchOptions proofsOnly = new SearchOptions(goal.keptFirst(), 1, 0, 1);
    return Resequencer.solve(goal, proofsOnly, rest, fraction -> {}, best -> {}).outcome();
  }

  private Result toResult(Goal goal, Outcome outcome) {
    ValuedPlan best = outcome.best();
    boolean infeasible = outcome.status() == Status.INFEASIBLE;
    Breach obstacle = infeasible ? Obstacles.first(goal, this::prove) : null;
    Result result =
        new Result(
            outcome.status(),
            best == null ? null : replay(goal, outcome, best),
            infeasible ? null : goal.costs().toValue(outcome.bound().value()),
            givenOrderValue,
            obstacle == null ? null : new Violation(obstacle),
            outcome.isProved() ? null : budget.reached(),
            outcome.algorithm(),
            Duration.ofNanos(budget.elapsedNanos()));
    Log.debug("{} by {}: {}", objective.name, outcome.algorithm(), result);
    return result;
  }

  /** Nothing is returned that the independent simulator has not confirmed. */
  private Result.Found replay(Goal goal, Outcome outcome, ValuedPlan best) {
    Schedule schedule = new Schedule(problem, best.plan());
    List<Violation> broken = schedule.violations();
    if (!broken.isEmpty()) {
      throw new IllegalStateException(outcome.algorithm() + " broke a rule: " + broken.get(0));
    }
    Costs thenCosts = goal.then();
    return new Result.Found(
        schedule,
        confirm(schedule, objective, goal.costs(), best.value()),
        then == null || thenCosts == null
            ? null
            : confirm(schedule, then, thenCosts, best.thenValue()));
  }

  private static BigDecimal confirm(Schedule schedule, Plugin objective, Costs costs, long ticks) {
    BigDecimal replayed = schedule.value(objective);
    BigDecimal claimed = costs.toValue(ticks);
    if (replayed.compareTo(claimed) == 0) {
      return replayed;
    }
    if (costs.isClipped()) {
      throw Decimals.overflow("The value " + replayed + " of " + objective.name, costs.scale);
    }
    String mismatch = "the plan was valued at " + claimed + ", but replays to " + replayed;
    if (objective.isShapeOnly()) {
      throw new IllegalStateException("Under " + objective.name + ", " + mismatch);
    }
    throw objective.breach(
        mismatch + ". A cost must depend on job and time alone, and match any declared shape.");
  }

  /** Passes progress on to the listener, at a pace that people can read. */
  @Override
  public void accept(double fraction) {
    if (settings.listener == null) {
      return;
    }
    synchronized (this) {
      long elapsed = budget.elapsedNanos();
      if (elapsed >= nextProgress) {
        nextProgress = elapsed + PROGRESS_NANOS;
        settings.listener.accept(new Progress(Duration.ofNanos(elapsed), fraction, bestSoFar));
      }
    }
  }
}
