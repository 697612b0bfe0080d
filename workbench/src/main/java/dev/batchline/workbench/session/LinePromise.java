package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.spi.Criterion;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a place for a new order in a line's sequence. The others keep their order and machines, and
 * get a deadline: their due date or, if they are late already, their present completion.
 */
final class LinePromise {
  private static final Duration SEARCH_TIME = Duration.ofMillis(1_500);

  private final WorkState state;
  private final Solving solving;
  private final Problem problem;
  private final Order rush;
  private final List<Order> others = new ArrayList<>();
  private final long end = System.nanoTime() + SEARCH_TIME.toNanos();
  private @Nullable Schedule best;
  private @Nullable BigDecimal earliest;

  LinePromise(WorkState state, String name, Schedule before, Solving solving) {
    this.state = state;
    this.solving = solving;
    problem = state.file().problem();
    rush = problem.order(state.job(name));
    Map<String, BigDecimal> done = new HashMap<>();
    for (int job = 0; job < before.problem().jobCount(); job++) {
      done.put(before.problem().job(job).name(), before.completion(job));
    }
    for (Order order : problem.orders()) {
      BigDecimal completion = done.get(order.name());
      if (completion != null) {
        BigDecimal limit = order.due().map(completion::max).orElse(null);
        others.add(limit == null ? order : noLaterThan(order, limit));
      }
    }
  }

  private static Order noLaterThan(Order order, BigDecimal limit) {
    return order.withDeadline(order.deadline().orElse(limit).min(limit));
  }

  Schedule find() {
    Set<StepName> fixed = state.fixedSteps();
    List<String> machines = problem.batchMachines().isEmpty() ? List.of("") : rush.machines();
    List<List<Integer>> places = new ArrayList<>();
    for (String machine : machines) {
      List<Integer> own = new ArrayList<>();
      for (int at = 0; at < others.size(); at++) {
        Order other = others.get(at);
        if ((machine.isEmpty() || other.machines().contains(machine))
            && other.cut() != Order.Cut.FORBIDDEN
            && !fixed.contains(StepName.of(other.name()))) {
          own.add(at);
        }
      }
      own.add(others.size());
      places.add(own);
      // The end harms nobody, so there is an answer before time can run out.
      tryAt(machine, others.size());
    }
    // Ever finer steps, so that a long list is covered evenly if time runs out.
    for (int stride = Integer.highestOneBit(others.size()); stride > 0; stride /= 2) {
      for (int machine = 0; machine < machines.size(); machine++) {
        List<Integer> own = places.get(machine);
        for (int at = stride - 1;
            at < own.size() - 1 && System.nanoTime() - end < 0;
            at += 2 * stride) {
          tryAt(machines.get(machine), own.get(at));
        }
      }
    }
    if (best == null || earliest == null) {
      throw new InputException(
          "No place was found for %s that keeps every rule and harms no other order."
              .formatted(rush.name()));
    }
    return bestKeeping(best, earliest);
  }

  private void tryAt(String machine, int place) {
    List<Order> orders = new ArrayList<>(others.stream().map(each -> each.withWeight(0)).toList());
    orders.add(
        place, rush.withWeight(1).withMachines(machine.isEmpty() ? List.of() : List.of(machine)));
    Criterion completion = state.reading().objectives().parse("weighted-completion");
    Result result = solve(orders, completion);
    BigDecimal value = result.value().orElse(null);
    if (value != null && (earliest == null || value.compareTo(earliest) < 0)) {
      earliest = value;
      best = result.schedule().orElseThrow();
    }
  }

  /** Returns the best batching, by the planner's own objective, that keeps the promise. */
  private Schedule bestKeeping(Schedule found, BigDecimal promise) {
    int place = LineEdits.sequence(found.problem()).indexOf(rush.name());
    List<Order> orders = new ArrayList<>(others);
    orders.add(
        place, noLaterThan(rush.withMachines(found.problem().order(place).machines()), promise));
    Criterion objective = state.reading().aim.objective();
    return solve(orders, objective).schedule().orElse(found);
  }

  private Result solve(List<Order> orders, Criterion goal) {
    Solver.Builder settings = Solver.builder().timeLimit(SEARCH_TIME.dividedBy(3));
    return solving.run(settings, solver -> solver.solve(problem.withOrders(orders), goal));
  }
}
