package dev.batchline;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.CriterionCompiler;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Breach;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.jobshop.JobShopSearch;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Figure;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A solve of a job shop. One that a line's methods can take is handed to them. */
final class JobShopSolve extends Solve {
  private final JobShop shop;

  private JobShopSolve(Solver settings, Problem problem, JobShop given, Aims aims) {
    super(
        settings,
        problem,
        aims,
        criterion -> {
          CriterionCompiler compiler = new CriterionCompiler(criterion, problem.instance);
          return new Target(compiler.terms, compiler, BigDecimal.ZERO);
        });
    shop = timeScale() == given.orders().scale ? given : problem.jobShopAt(timeScale());
  }

  static List<Result> run(Solver settings, Problem problem, JobShop shop, Aims aims) {
    if (settings.algorithm == Algorithm.BLOCKS || settings.search.keepFirst() > 0) {
      throw new InputException(
          settings.algorithm == Algorithm.BLOCKS
              ? "The blocks algorithm batches a line; use auto for a job shop."
              : "A job shop has no first jobs to keep; freeze the start of a previous plan instead.");
    }
    Problem line = Restatement.asLine(problem, shop).orElse(null);
    if (line != null) {
      UnaryOperator<Schedule> restate = schedule -> Schedule.ofSteps(problem, schedule.steps());
      List<Result> results = LineSolve.run(settings.forRestatedLine(restate), line, aims);
      return results.stream().map(result -> result.restated(restate)).toList();
    }
    JobShopSolve solve = new JobShopSolve(settings, problem, shop, aims);
    return atFineEnoughScale(
        costScale -> solve.search(solve.goal(solve.shop.orders(), costScale), settings.movePrice));
  }

  /**
   * Minimises one order's completion. Each other order gets a deadline: its due date, or when the
   * previous plan has it complete if that is later.
   */
  static Result promise(Solver settings, Problem problem, String order) {
    int promised =
        IntStream.range(0, problem.jobCount())
            .filter(job -> problem.instance.name(job).equals(order))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException("There is no order '" + order + "'; name one of the list."));
    if (problem.jobShop == null || problem.jobShop.previous() == null) {
      throw new InputException("A promise needs a job shop with a previous plan; give one.");
    }
    Figure counts = job -> Optional.of(job.name().equals(order) ? BigDecimal.ONE : BigDecimal.ZERO);
    Criterion completion =
        new ShapedObjective(
            "completion",
            "C of " + order,
            Aggregation.SUM,
            Shape.linear(counts, Figure.Standard.ZERO)) {};
    JobShopSolve solve =
        new JobShopSolve(settings, problem, problem.jobShop, new Aims(completion, null, false));
    Instance orders = solve.shop.orders();
    long[] deadline = orders.times.deadline().values.clone();
    long[] carried = JobShopSearch.carriedOn(solve.shop, solve.goal(orders, 0), solve.clock(null));
    for (int job = 0; job < deadline.length; job++) {
      long due = job == promised ? Column.ABSENT : orders.times.due().values[job];
      deadline[job] =
          Math.min(deadline[job], carried.length == 0 ? due : Math.max(due, carried[job]));
    }
    return solve.search(solve.goal(orders.withDeadlines(deadline), 0), BigDecimal.ZERO).get(0);
  }

  private Goal goal(Instance limits, int costScale) {
    CostFunction then = second == null ? null : second.compiler().compile(shop.orders(), costScale);
    return new Goal(limits, first.compiler().compile(shop.orders(), costScale), then, tradeoff, 0);
  }

  private SearchClock clock(@Nullable CostFunction costs) {
    boolean timed = settings.search.iterations() == Long.MAX_VALUE;
    return new SearchClock(
        budget, timed, this, costs == null ? best -> {} : best -> note(best, costs));
  }

  private List<Result> search(Goal goal, @Nullable BigDecimal movePrice) {
    CostFunction costs = goal.first();
    BigDecimal priceInTicks = movePrice == null ? null : movePrice.movePointRight(costs.scale());
    JobShopSearch.Found found =
        JobShopSearch.solve(shop, goal, settings.search, priceInTicks, clock(costs));
    Outcome outcome = found.outcome().about(goal);
    Long carriedOn = found.carriedOnValue();
    BigDecimal price = found.movePrice();
    return toResults(
        goal,
        outcome,
        outcome.status() == Status.INFEASIBLE ? obstacle(found) : null,
        new Result.Baselines(
            null,
            carriedOn == null ? null : costs.toValue(carriedOn),
            price == null ? null : Decimals.tidy(price.movePointLeft(costs.scale()))));
  }

  /** Where no one order shows why there is no plan, the nearest plan's first fault must do. */
  private @Nullable Breach obstacle(JobShopSearch.Found found) {
    Plan nearest = found.nearest();
    if (found.obstacle() != null || nearest == null) {
      return found.obstacle();
    }
    return new JobShopSchedule(problem, shop, nearest)
        .breaches().stream()
            .findFirst()
            .map(
                breach ->
                    breach.about(
                        breach.job(),
                        "No plan keeps all the rules at once. One that comes near has this fault: "))
            .orElse(null);
  }

  @Override
  Schedule schedule(Plan plan) {
    return new JobShopSchedule(problem, shop, plan);
  }
}
