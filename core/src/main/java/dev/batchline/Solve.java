package dev.batchline;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.CriterionCompiler;
import dev.batchline.cost.OpaqueCosts;
import dev.batchline.cost.plugin.Plugin;
import dev.batchline.cost.plugin.PluginCode;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Breach;
import dev.batchline.model.Budget;
import dev.batchline.model.Decimals;
import dev.batchline.model.Log;
import dev.batchline.model.Plan;
import dev.batchline.search.anneal.Incumbent;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Solver}: criteria to ticks, ticks to plans, each plan to a checked result.
 */
abstract class Solve implements DoubleConsumer {
  private static final long PROGRESS_NANOS = 100_000_000;

  /** A criterion as it was given, and as it is solved: without the offset that frozen work adds. */
  record Target(Terms terms, CriterionCompiler compiler, BigDecimal offset) {
    BigDecimal value(CostFunction costs, long ticks) {
      return Decimals.tidy(costs.toValue(ticks).add(offset));
    }
  }

  /** What to minimise: a second criterion breaks the first's ties, or is traded off against it. */
  record Aims(Criterion first, @Nullable Criterion second, boolean tradeoff) {}

  final Solver settings;
  final Problem problem;
  final Budget budget;
  final Target first;
  final @Nullable Target second;
  final boolean tradeoff;
  Supplier<Optional<Schedule>> scheduleSoFar = Optional::empty;
  private @Nullable BigDecimal bestSoFar;
  private long nextProgress = PROGRESS_NANOS;

  Solve(Solver settings, Problem problem, Aims aims, Function<Criterion, Target> target) {
    this.settings = settings;
    this.problem = problem;
    tradeoff = aims.tradeoff;
    Budget limit =
        settings.steps < 0
            ? new Budget(settings.nanos(problem), this)
            : Budget.ofSteps(settings.steps, this);
    budget = limit.orUntil(settings.cancellation::isCancelled);
    first = target.apply(aims.first);
    second = aims.second == null ? null : target.apply(aims.second);
  }

  /**
   * Returns the result of each plan, the best in the first criterion last; or one without a plan.
   */
  static List<Result> of(Solver settings, Problem problem, Aims aims) {
    return problem.jobShop == null
        ? LineSolve.run(settings, problem, aims)
        : JobShopSolve.run(settings, problem, problem.jobShop, aims);
  }

  abstract Schedule schedule(Plan plan);

  /** Returns the decimal places that the criteria need of times. */
  int timeScale() {
    return Math.max(first.compiler.timeScale(), second == null ? 0 : second.compiler.timeScale());
  }

  /** Starts again whenever a plug-in returns a cost with more decimal places than were held. */
  static List<Result> atFineEnoughScale(IntFunction<List<Result>> solve) {
    int costScale = 0;
    while (true) {
      try {
        return solve.apply(costScale);
      } catch (OpaqueCosts.TooCoarse e) {
        costScale = e.scale;
      }
    }
  }

  synchronized void note(Incumbent best, CostFunction costs) {
    bestSoFar = first.value(costs, best.value());
    scheduleSoFar = () -> Optional.of(checked(best.plan().get()));
  }

  List<Result> toResults(
      Goal goal, Outcome outcome, @Nullable Breach obstacle, Result.Baselines baselines) {
    boolean infeasible = outcome.status() == Status.INFEASIBLE;
    List<ValuedPlan> plans = outcome.plans();
    Result.@Nullable Found[] points = new Result.Found[Math.max(1, plans.size())];
    for (int point = 0; point < plans.size(); point++) {
      points[point] = replay(goal, plans.get(point));
    }
    BigDecimal bound = infeasible ? null : first.value(goal.first(), outcome.bound().value());
    Duration time = Duration.ofNanos(budget.elapsedNanos());
    List<Result> results = new ArrayList<>(points.length);
    for (Result.Found found : points) {
      results.add(
          new Result(
              outcome.status(),
              found,
              // A point of a proved curve is the least among the plans with its second value.
              found != null && outcome.isProved() ? found.value() : bound,
              baselines,
              obstacle == null ? null : Schedule.violation(obstacle),
              outcome.isProved() ? null : budget.reached(),
              outcome.algorithm(),
              time));
    }
    Log.debug("{} by {}: {}", first.terms.name, outcome.algorithm(), results);
    return results;
  }

  /** Nothing is returned that the independent replay has not confirmed. */
  private Schedule checked(Plan plan) {
    Schedule schedule = schedule(plan);
    List<Violation> broken = schedule.violations();
    if (!broken.isEmpty()) {
      throw new IllegalStateException("A solve broke a rule: " + broken.get(0));
    }
    return schedule;
  }

  private Result.Found replay(Goal goal, ValuedPlan best) {
    Schedule schedule = checked(best.plan());
    CostFunction thenCosts = goal.second();
    return new Result.Found(
        schedule,
        confirm(schedule, first, goal.first(), best.value()),
        second == null || thenCosts == null
            ? null
            : confirm(schedule, second, thenCosts, best.thenValue()));
  }

  private static BigDecimal confirm(
      Schedule schedule, Target target, CostFunction costs, long ticks) {
    Terms terms = target.terms;
    BigDecimal replayed = schedule.value(terms);
    BigDecimal claimed = target.value(costs, ticks);
    if (replayed.compareTo(claimed) == 0) {
      return replayed;
    }
    if (costs.isClipped()) {
      throw Decimals.overflow("The value " + replayed + " of " + terms.name, costs.scale());
    }
    String mismatch = "the plan was valued at " + claimed + ", but replays to " + replayed;
    PluginCode suspect = terms.firstWithOwnCosts();
    if (suspect == null) {
      throw new IllegalStateException("Under " + terms.name + ", " + mismatch);
    }
    throw suspect.breach(
        mismatch
            + (suspect instanceof Plugin
                ? ". A cost must depend on job and time alone, and match any declared shape."
                : ". A cost must depend on the batch alone."));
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
        settings.listener.accept(
            new Progress(Duration.ofNanos(elapsed), fraction, bestSoFar, scheduleSoFar));
      }
    }
  }
}
