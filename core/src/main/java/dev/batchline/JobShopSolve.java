package dev.batchline;

import dev.batchline.cost.CostFunction;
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
import org.jspecify.annotations.Nullable;

/** A solve of a job shop. One that a line's methods can take is handed to them. */
final class JobShopSolve extends Solve {
  private final JobShop shop;

  private JobShopSolve(Request request, JobShop given) {
    super(request, request.problem());
    shop = timeScale() == given.orders().scale ? given : problem.jobShopAt(timeScale());
  }

  static List<Result> run(Request request, JobShop shop) {
    Solver settings = request.settings();
    if (settings.algorithm == Algorithm.BLOCKS || settings.search.keepFirst() > 0) {
      throw new InputException(
          settings.algorithm == Algorithm.BLOCKS
              ? "The blocks algorithm batches a line; use auto for a job shop."
              : "A job shop has no first jobs to keep; freeze the start of a previous plan instead.");
    }
    Problem line = Restatement.asLine(request.problem(), shop).orElse(null);
    if (line != null) {
      return new LineSolve(request, line).run();
    }
    JobShopSolve solve = new JobShopSolve(request, shop);
    Instance orders = solve.shop.orders();
    return atFineEnoughScale(
        costScale -> solve.search(solve.goal(orders, orders, costScale, 0), settings.movePrice));
  }

  static Criterion completionOf(String order) {
    Figure counts = job -> Optional.of(job.name().equals(order) ? BigDecimal.ONE : BigDecimal.ZERO);
    Shape shape = Shape.linear(counts, Figure.Standard.ZERO);
    return new ShapedObjective("completion", "C of " + order, Aggregation.SUM, shape) {};
  }

  /**
   * Minimises one order's completion. Each other order gets a deadline: its due date, or when the
   * previous plan has it complete if that is later.
   */
  static Result promise(Request request, String order) {
    Problem problem = request.problem();
    int promised = problem.instance.traits.names().indexOf(order);
    if (promised < 0) {
      throw new InputException("There is no order '" + order + "'; name one of the list.");
    }
    if (problem.jobShop == null || problem.jobShop.previous() == null) {
      throw new InputException("A promise needs a job shop with a previous plan; give one.");
    }
    JobShopSolve solve = new JobShopSolve(request, problem.jobShop);
    Instance orders = solve.shop.orders();
    long[] deadline = orders.times.deadline().values.clone();
    Goal free = solve.goal(orders, orders, 0, 0);
    long[] carried = JobShopSearch.carriedOn(solve.shop, free, solve.clock(null));
    for (int job = 0; job < deadline.length; job++) {
      long due = job == promised ? Column.ABSENT : orders.times.due().values[job];
      deadline[job] =
          Math.min(deadline[job], carried.length == 0 ? due : Math.max(due, carried[job]));
    }
    Goal limited = free.with(orders.withDeadlines(deadline), free.first(), null);
    return solve.search(limited, BigDecimal.ZERO).get(0);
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
    List<Breach> faults = new JobShopSchedule(problem, shop, nearest).breaches();
    String opening = "No plan keeps all the rules at once. One that comes near has this fault: ";
    return faults.isEmpty() ? null : faults.get(0).about(faults.get(0).job(), opening);
  }

  @Override
  Schedule schedule(Plan plan) {
    return new JobShopSchedule(problem, shop, plan);
  }
}
