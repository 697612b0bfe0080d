package dev.batchline;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.CriterionCompiler;
import dev.batchline.cost.OpaqueCosts;
import dev.batchline.cost.plugin.Plugin;
import dev.batchline.cost.plugin.PluginCode;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Decimals;
import dev.batchline.model.FrozenWork;
import dev.batchline.model.Instance;
import dev.batchline.model.Log;
import dev.batchline.model.Plan;
import dev.batchline.replay.Breach;
import dev.batchline.replay.MissingChangeovers;
import dev.batchline.replay.obstacle.Obstacles;
import dev.batchline.search.anneal.Incumbent;
import dev.batchline.search.anneal.SearchOptions;
import dev.batchline.search.line.Resequencer;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Solver}: criteria to ticks, ticks to plans, each plan to a checked result.
 */
final class Solve implements DoubleConsumer {
  private static final long PROGRESS_NANOS = 100_000_000;

  /** A criterion as it was given, and as it is solved: without the offset that frozen work adds. */
  private record Target(Terms terms, CriterionCompiler compiler, BigDecimal offset) {
    BigDecimal value(CostFunction costs, long ticks) {
      return Decimals.tidy(costs.toValue(ticks).add(offset));
    }
  }

  private final Solver settings;
  private final Problem problem;
  private final Budget budget;
  private final Criterion objective;
  private final @Nullable Remainder remainder;
  private final Target first;
  private final @Nullable Target second;
  private final boolean tradeoff;
  private @Nullable BigDecimal givenOrderValue;
  private @Nullable BigDecimal bestSoFar;
  private Supplier<Optional<Schedule>> scheduleSoFar = Optional::empty;
  private long nextProgress = PROGRESS_NANOS;

  Solve(
      Solver settings,
      Problem problem,
      Criterion objective,
      @Nullable Criterion then,
      boolean tradeoff) {
    this.settings = settings;
    this.problem = problem;
    this.tradeoff = tradeoff;
    Budget limit =
        settings.steps < 0
            ? new Budget(settings.nanos(problem), this)
            : Budget.ofSteps(settings.steps, this);
    budget = limit.orUntil(settings.cancellation::isCancelled);
    this.objective = objective;
    FrozenWork frozen = problem.instance.frozen;
    remainder = frozen == null ? null : new Remainder(problem.instance, frozen);
    first = target(objective);
    second = then == null ? null : target(then);
  }

  private Target target(Criterion criterion) {
    CriterionCompiler whole = new CriterionCompiler(criterion, problem.instance);
    if (remainder == null) {
      return new Target(whole.terms, whole, BigDecimal.ZERO);
    }
    Remainder.Restated rest = remainder.restate(criterion);
    return new Target(
        whole.terms, new CriterionCompiler(rest.criterion(), problem.instance), rest.offset());
  }

  /**
   * Returns the result of each plan, the best in the first criterion last; or one without a plan.
   */
  List<Result> run() {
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
    int scale =
        Math.max(first.compiler.timeScale(), second == null ? 0 : second.compiler.timeScale());
    open = open.atScale(scale);
    priced = remainder == null ? open : priced.atScale(scale);
    MissingChangeovers.refuseInAnyPlan(open, kept);
    int costScale = 0;
    while (true) {
      try {
        CostFunction then = second == null ? null : compile(second, priced, costScale);
        Goal goal = new Goal(open, compile(first, priced, costScale), then, tradeoff, kept);
        return toResults(goal, find(goal).about(goal));
      } catch (OpaqueCosts.TooCoarse e) {
        costScale = e.scale;
      }
    }
  }

  /** Objectives see the jobs as they were given, whatever a freeze has made of their releases. */
  private CostFunction compile(Target target, Instance priced, int costScale) {
    CostFunction costs = target.compiler.compile(priced, costScale);
    return remainder == null ? costs : costs.select(remainder.jobs);
  }

  /**
   * Answers where the frozen work leaves nothing to choose: it breaks a rule, or is all there is.
   */
  private Result onlyFrozen(Plan plan, @Nullable Breach obstacle) {
    Duration time = Duration.ofNanos(budget.elapsedNanos());
    if (obstacle != null) {
      return new Result(
          Status.INFEASIBLE, null, null, null, Schedule.violation(obstacle), null, "frozen", time);
    }
    Schedule schedule = new Schedule(problem, plan);
    BigDecimal value = schedule.value(first.terms);
    Result.Found found =
        new Result.Found(schedule, value, second == null ? null : schedule.value(second.terms));
    return new Result(
        Status.OPTIMAL,
        found,
        value,
        settings.resequence ? value : null,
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

  private synchronized void note(Incumbent best, CostFunction costs) {
    bestSoFar = first.value(costs, best.value());
    scheduleSoFar = () -> Optional.of(checked(best.plan().get()));
  }

  /** Proves what it can about a goal in the time left, and does not search for better plans. */
  private Outcome prove(Goal goal) {
    Budget rest = budget.part(budget.remainingNanos(), fraction -> {});
    SearchOptions proofsOnly = new SearchOptions(goal.keptFirst(), 1, 0, 1);
    return goal.needsSearch()
        ? Resequencer.solve(goal, proofsOnly, rest, fraction -> {}, best -> {}).outcome()
        : Batcher.solve(goal, rest);
  }

  private List<Result> toResults(Goal goal, Outcome outcome) {
    boolean infeasible = outcome.status() == Status.INFEASIBLE;
    Breach obstacle = infeasible ? Obstacles.first(goal, this::prove) : null;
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
              givenOrderValue,
              obstacle == null
                  ? null
                  : Schedule.violation(remainder == null ? obstacle : remainder.inWhole(obstacle)),
              outcome.isProved() ? null : budget.reached(),
              outcome.algorithm(),
              time));
    }
    Log.debug("{} by {}: {}", first.terms.name, outcome.algorithm(), results);
    return results;
  }

  /** Nothing is returned that the independent simulator has not confirmed. */
  private Schedule checked(Plan plan) {
    Schedule schedule = new Schedule(problem, remainder == null ? plan : remainder.inWhole(plan));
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
