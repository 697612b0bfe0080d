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
import dev.batchline.model.FrozenWork;
import dev.batchline.model.Instance;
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

  /**
   * What was asked for. A second criterion breaks the first's ties, or is traded off against it.
   */
  record Request(
      Solver settings,
      Problem problem,
      Criterion first,
      @Nullable Criterion second,
      boolean tradeoff,
      Duration defaultTime) {}

  final Request request;
  final Solver settings;

  /** The request's problem, or the line that restates it. */
  final Problem problem;

  final Budget budget;
  final Target first;
  final @Nullable Target second;

  /** What a freeze leaves of a line. */
  final @Nullable Remainder remainder;

  Supplier<Optional<Schedule>> scheduleSoFar = Optional::empty;
  private @Nullable BigDecimal bestSoFar;
  private long nextProgress = PROGRESS_NANOS;

  Solve(Request request, Problem problem) {
    this.request = request;
    this.problem = problem;
    settings = request.settings;
    Budget limit =
        settings.steps < 0
            ? new Budget(settings.nanos(request.defaultTime), this)
            : Budget.ofSteps(settings.steps, this);
    budget = limit.orUntil(settings.cancellation::isCancelled);
    FrozenWork frozen = problem.instance.frozen;
    remainder = frozen == null ? null : new Remainder(problem.instance, frozen);
    first = target(request.first);
    second = request.second == null ? null : target(request.second);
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

  /** Returns the goal on the jobs of {@code limits}, with the costs that they have in the whole. */
  Goal goal(Instance limits, Instance whole, int costScale, int keptFirst) {
    CostFunction then = second == null ? null : compile(second, whole, costScale);
    return new Goal(limits, compile(first, whole, costScale), then, request.tradeoff, keptFirst);
  }

  /** Objectives see the jobs as they were given, whatever a freeze has made of their releases. */
  private CostFunction compile(Target target, Instance whole, int costScale) {
    CostFunction costs = target.compiler.compile(whole, costScale);
    return remainder == null ? costs : costs.select(remainder.jobs);
  }

  boolean isRestated() {
    return problem.jobShop == null && request.problem.jobShop != null;
  }

  /** Returns a schedule as one of the problem that was asked about. */
  private Schedule asAsked(Schedule schedule) {
    return isRestated() ? Schedule.ofSteps(request.problem, schedule.steps()) : schedule;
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
    List<Result.@Nullable Replayed> points = new ArrayList<>();
    outcome.plans().forEach(plan -> points.add(replay(goal, plan)));
    if (points.isEmpty()) {
      points.add(null);
    }
    boolean infeasible = outcome.status() == Status.INFEASIBLE;
    BigDecimal bound = infeasible ? null : first.value(goal.first(), outcome.bound().value());
    Result.Ending ending = ending(outcome.status(), obstacle, outcome.algorithm());
    List<Result> results = new ArrayList<>(points.size());
    for (Result.Replayed point : points) {
      // A point of a proved curve is the least among the plans with its second value.
      BigDecimal least = point != null && outcome.isProved() ? point.value() : bound;
      results.add(new Result(ending, point, least, baselines));
    }
    Log.debug("{} by {}: {}", first.terms.name, outcome.algorithm(), results);
    return results;
  }

  Result.Ending ending(Status status, @Nullable Breach obstacle, String algorithm) {
    return new Result.Ending(
        status,
        Optional.ofNullable(obstacle).map(Schedule::violation),
        status == Status.OPTIMAL || status == Status.INFEASIBLE ? null : budget.reached(),
        algorithm,
        Duration.ofNanos(budget.elapsedNanos()));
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

  private Result.Replayed replay(Goal goal, ValuedPlan best) {
    Schedule schedule = checked(best.plan());
    CostFunction thenCosts = goal.second();
    return new Result.Replayed(
        asAsked(schedule),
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
        Supplier<Optional<Schedule>> soFar = scheduleSoFar;
        settings.listener.accept(
            new Progress(
                Duration.ofNanos(elapsed),
                fraction,
                bestSoFar,
                () -> soFar.get().map(this::asAsked)));
      }
    }
  }
}
