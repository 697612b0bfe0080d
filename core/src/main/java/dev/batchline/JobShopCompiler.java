package dev.batchline;

import dev.batchline.model.Changeovers;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Options;
import dev.batchline.model.jobshop.Precedence;
import dev.batchline.model.jobshop.Previous;
import dev.batchline.model.jobshop.Steps;
import dev.batchline.model.jobshop.Workstation;
import dev.batchline.replay.MissingChangeovers;
import dev.batchline.shop.jobshop.FixedBatches;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a job shop as a whole, and turns it into ticks. */
final class JobShopCompiler {
  private final ShopRules rules;
  private final List<Order> orders;
  private final JobShopMachines machines;
  private int timeScale;
  private int sizeScale;

  JobShopCompiler(ShopRules rules, List<Order> orders) {
    this.rules = rules;
    this.orders = orders;
    refuse(rules.minBatchSize > 1, "a minimum batch size", "leave it out");
    refuse(rules.handover == Handover.JOB, "handover by job", "let the machine work in campaigns");
    refuse(
        rules.freeze != null && rules.freeze.batches().size() + rules.freeze.parts().size() > 0,
        "a line's frozen batches",
        "give the previous plan and when the freeze ends");
    for (Order order : orders) {
      refuse(
          order.cut != Order.Cut.FREE, "forced or forbidden cuts", "leave " + order.name + " free");
      refuse(
          !order.machines.isEmpty(),
          "machines for a whole order",
          "name them in the steps of " + order.name);
    }
    if (rules.freezeUntil != null && rules.previous == null) {
      throw new InputException("There is a freeze, but no previous plan; give the plan to freeze.");
    }
    machines = new JobShopMachines(rules, orders);
  }

  private static void refuse(boolean present, String rule, String remedy) {
    if (present) {
      throw new InputException("A job shop does not model " + rule + "; " + remedy + ".");
    }
  }

  Problem toProblem() {
    JobShop shop = compile(0);
    return new Problem(rules, orders, shop.orders(), shop, List.copyOf(machines.all));
  }

  /** Returns the shop in ticks of at least so many decimal places. */
  JobShop compile(int leastScale) {
    Instance plain = withoutSteps();
    timeScale = Math.max(Math.max(leastScale, plain.scale), machines.timeScale());
    sizeScale = Math.max(plain.traits.size().scale, rules.sizeScale());
    List<List<Step>> routes = orders.stream().map(this::route).toList();
    for (PlannedStep step : rules.previous == null ? List.<PlannedStep>of() : rules.previous) {
      if (rules.freezeUntil != null && step.start().compareTo(rules.freezeUntil) < 0) {
        timeScale = Math.max(timeScale, exact(step.start()).scale());
      }
    }
    Instance scaled = plain.atScale(timeScale).atSizeScale(sizeScale);
    Map<String, Integer> families = new LinkedHashMap<>();
    scaled.traits.familyNames().forEach(family -> families.put(family, families.size()));
    Steps steps = new Steps(scaled, routes, families);
    List<Workstation> stations = machines.stations(families, timeScale, sizeScale);
    JobShop shop =
        new JobShop(
            scaled,
            steps,
            new Precedence(scaled, steps),
            new Options(steps, stations, timeScale),
            stations,
            List.copyOf(families.keySet()),
            rules.anticipatory,
            rules.freeze == null ? 0 : ticks(rules.freeze.time()),
            rules.previous == null ? null : previous(rules.previous, stations),
            List.of());
    MissingChangeovers.refuseIn(shop);
    // Objectives ask only whether there are changeover costs, and how high they can be.
    Changeovers dearest =
        stations.stream()
            .map(Workstation::changeovers)
            .max(Comparator.comparingLong(table -> table.hasCosts ? table.costs.max : -1))
            .orElseThrow();
    Instance.Extent extent =
        new Instance.Extent(shop.horizon(), steps.count, rules.previous != null);
    shop = shop.with(scaled.with(scaled.shop.withChangeovers(dearest)).within(extent), List.of());
    return shop.with(shop.orders(), FixedBatches.of(shop));
  }

  /** Objectives know only jobs on lines, so each order also becomes a job that takes no time. */
  private Instance withoutSteps() {
    Problem.Builder line = Problem.builder("work").setup(0).expectJobs(orders.size());
    orders.forEach(order -> line.add(order.asJob(0)));
    return line.build().instance;
  }

  /** Returns an order's steps with its own setup filled in, and notes the places that they need. */
  private List<Step> route(Order order) {
    for (Step step : order.steps) {
      for (Step.Alternative way : step.alternatives()) {
        needs(way.time());
        needs(way.setup());
      }
      needs(step.waitAfter());
      needs(step.maxTime().orElse(null));
      needs(step.maxWait().orElse(null));
      needs(step.started().orElse(null));
      sizeScale = Math.max(sizeScale, step.size().map(BigDecimal::scale).orElse(0));
    }
    Optional<BigDecimal> setup = order.setup();
    return setup.isEmpty()
        ? order.steps
        : order.steps.stream().map(step -> step.withDefaultSetup(setup.get())).toList();
  }

  private void needs(@Nullable BigDecimal time) {
    timeScale = Math.max(timeScale, time == null ? 0 : time.scale());
  }

  private static BigDecimal exact(BigDecimal start) {
    return Decimals.exact(start, "start", "a step of the previous plan");
  }

  private Previous previous(List<PlannedStep> plan, List<Workstation> stations) {
    Map<String, Integer> machineByName = Workstation.indexByName(stations);
    int[] match = matchIn(plan);
    int[] machine = new int[match.length];
    int[] batch = new int[match.length];
    long[] start = new long[match.length];
    Arrays.fill(machine, Previous.NEW);
    for (int step = 0; step < match.length; step++) {
      if (match[step] >= 0) {
        PlannedStep then = plan.get(match[step]);
        machine[step] = machineByName.getOrDefault(then.machine(), Previous.GONE);
        batch[step] = then.batch();
        start[step] = ticks(then.start());
      }
    }
    long until = rules.freezeUntil == null ? Previous.NO_FREEZE : ticks(rules.freezeUntil);
    return new Previous(match, machine, batch, start, until);
  }

  /** Rounding up keeps an unfrozen start out of the freeze, and a frozen one needs none. */
  private long ticks(BigDecimal time) {
    return Decimals.toTicks(time.setScale(timeScale, RoundingMode.CEILING), timeScale, "start");
  }

  /** Returns each step's index in a plan, or -1. A line's plan names one machine for each order. */
  private int[] matchIn(List<PlannedStep> plan) {
    Map<String, String> lineMachine = new HashMap<>();
    plan.forEach(step -> lineMachine.put(step.job(), step.machine()));
    List<PlannedStep> today = new ArrayList<>();
    for (Order order : orders) {
      String then = lineMachine.getOrDefault(order.name, "");
      for (Step step : order.steps) {
        String machine = machines.mayDo(step, then) ? then : "";
        today.add(
            new PlannedStep(
                order.name, step.name(), step.lot(), machine, 0, BigDecimal.ZERO, BigDecimal.ZERO));
      }
    }
    return PlanChange.match(plan, today);
  }
}
