package dev.batchline.benchmarks;

import dev.batchline.Freeze;
import dev.batchline.Order;
import dev.batchline.PlanChange;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.benchmarks.instances.Factory;
import dev.batchline.objectives.WeightedTardiness;
import dev.batchline.spi.Criterion;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plans the factory, and again a day later with 5% new orders and a breakdown: once from the first
 * plan, and once afresh. The day that has passed is frozen in both. It also times a promise.
 */
public final class ReplanBenchmark {
  private static final int STEPS = 2000;
  private static final int DAY = 24 * 60;
  private static final int BREAKDOWN = 8 * 60;
  private static final Criterion OBJECTIVE = new WeightedTardiness();
  private static final Solver SOLVER = Solver.builder().threads(2).build();

  private ReplanBenchmark() {}

  /** Takes the seeds. */
  public static void main(String[] seeds) {
    System.out.println(
        "| Seed | Afresh | Moved | Re-plan | Moved | Promise |\n|--:|--:|--:|--:|--:|--:|");
    for (String seed : seeds.length == 0 ? new String[] {"1"} : seeds) {
      run(Long.parseLong(seed));
    }
  }

  private static void run(long seed) {
    Problem monday = new Factory().problem(STEPS, seed);
    List<PlannedStep> plan = SOLVER.solve(monday, OBJECTIVE).schedule().orElseThrow().steps();
    Problem.Builder tuesday = monday.toBuilder().freezeUntil(DAY).freeze(Freeze.at(DAY));
    IntStream.range(0, monday.jobCount() / 20)
        .forEach(number -> tuesday.add(newOrder(monday, number)));
    tuesday.downtime("Lathe1", DAY + BREAKDOWN, DAY + 2 * BREAKDOWN);
    List<PlannedStep> past =
        plan.stream().filter(step -> step.start().compareTo(BigDecimal.valueOf(DAY)) < 0).toList();
    Result afresh = SOLVER.solve(tuesday.previous(past).build(), OBJECTIVE);
    Result carried = SOLVER.solve(tuesday.previous(plan).build(), OBJECTIVE);
    Order rush = newOrder(monday, 0);
    Result promise =
        SOLVER.promise(monday.toBuilder().previous(plan).add(rush).build(), rush.name());
    System.out.printf(
        "| %d | %s | %d | %s | %d | %d ms |%n",
        seed,
        afresh.value().orElseThrow(),
        moved(plan, afresh.schedule().orElseThrow()),
        carried.value().orElseThrow(),
        moved(plan, carried.schedule().orElseThrow()),
        promise.solveTime().toMillis());
  }

  /** Returns a repeat of one of the first orders, with as long to go as that one had. */
  private static Order newOrder(Problem shop, int number) {
    Order model = shop.order(number);
    BigDecimal lead = model.due().orElseThrow().subtract(model.release());
    return Order.of("N" + number)
        .withSteps(model.steps())
        .withWeight(model.weight())
        .withRelease(DAY)
        .withDue(lead.add(BigDecimal.valueOf(DAY)));
  }

  private static long moved(List<PlannedStep> before, Schedule now) {
    return PlanChange.between(before, now.steps()).stream()
        .filter(change -> change.kind().isMove())
        .count();
  }
}
