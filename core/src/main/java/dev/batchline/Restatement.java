package dev.batchline;

import dev.batchline.model.Stage;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Options;
import dev.batchline.model.jobshop.Workstation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Restates a line as a job shop, and a job shop of one stage as a line. */
final class Restatement {
  private Restatement() {}

  /** Takes a copy of the line's rules without their tables, and makes them the job shop's. */
  static Problem asJobShop(Problem line, ShopRules rules) {
    if (line.line() == Line.FABRICATION) {
      throw new InputException(
          "A job shop does not model the fabrication line; plan it as a line.");
    }
    boolean byJob = line.handover() == Handover.JOB;
    if (byJob
        && (rules.hasCapacity()
            || line.instance.shop.batchMachines().stream()
                .anyMatch(spec -> spec.maxBatchSize() < Integer.MAX_VALUE))) {
      throw new InputException(
          "A job shop does not model limits on jobs that leave one by one; leave them out.");
    }
    List<Stage> stages = line.instance.shop.stages();
    List<String> batchNames =
        line.instance.shop.batchMachines().stream().map(spec -> spec.name()).toList();
    List<Machine> machines =
        new ArrayList<>(
            rules.batchMachines.isEmpty()
                ? batchNames.stream().map(Machine::named).toList()
                : rules.batchMachines);
    machines.replaceAll(
        machine ->
            machine
                .withBatching(byJob ? Batching.CAMPAIGN : line.batching())
                .withBreaks(line.breaks().orElse(Breaks.PAUSE)));
    for (int stage = 0; stage < stages.size(); stage++) {
      if (stages.get(stage) != Stage.BATCH) {
        machines.add(
            Machine.named(line.machines().get(stage))
                .withBatching(Batching.NONE)
                .withSetup(0)
                .withBreaks(Breaks.PAUSE));
      }
    }
    rules.line = Line.JOB_SHOP;
    rules.machines = List.of();
    // A job shop freezes its previous plan instead.
    rules.freeze = null;
    rules.handover = Handover.BATCH;
    rules.batching = Batching.NONE;
    rules.batchMachines = machines;
    Problem.Builder shop = new Problem.Builder(rules);
    for (FamilyChange change : line.changeovers()) {
      // A flow line pays for a changeover once, though each of its machines spends the time.
      for (String machine : batchNames) {
        boolean pays = line.line() != Line.FLOW || machine.equals(batchNames.get(0));
        Optional<BigDecimal> cost = change.cost().filter(own -> pays);
        rules.add(
            new FamilyChange(
                change.from(), change.to(), change.time(), cost, Optional.of(machine)));
      }
    }
    for (DowntimePeriod period : line.downtime()) {
      period
          .machine()
          .map(List::of)
          .orElse(batchNames)
          .forEach(machine -> shop.downtime(machine, period.from(), period.to().orElse(null)));
    }
    line.orders().forEach(order -> shop.add(routed(line, order, stages)));
    return shop.build();
  }

  private static Order routed(Problem line, Order order, List<Stage> stages) {
    List<Step> steps = new ArrayList<>();
    List<String> awaited = new ArrayList<>();
    for (int stage = 0; stage < stages.size(); stage++) {
      BigDecimal time = order.times().get(stage);
      String name = Integer.toString(stage + 1);
      if (stages.get(stage) == Stage.BATCH) {
        List<String> machines =
            line.batchMachines().isEmpty()
                ? List.of(line.machines().get(stage))
                : order.machines.isEmpty() ? line.batchMachines() : order.machines;
        Step step = Step.of(name, machines.get(0), time);
        for (String machine : machines.subList(1, machines.size())) {
          step = step.or(machine, time);
        }
        step = order.maxTime == null ? step : step.withMaxTime(order.maxTime);
        steps.add(step.following(awaited));
        awaited = new ArrayList<>(List.of(name));
      } else if (time.signum() > 0) {
        boolean first = line.line() == Line.ASSEMBLY;
        steps.add(
            Step.of(name, line.machines().get(stage), time)
                .withSetup(0)
                .following(first ? List.of() : awaited));
        awaited.addAll(first ? List.of(name) : List.of());
      }
    }
    return order.asRoute(steps);
  }

  /**
   * Returns the line that has just the plans of a job shop, if there is one: each order has one
   * step, which is the same on all its machines, and those batch and change over alike.
   */
  static Optional<Problem> asLine(Problem problem, JobShop shop) {
    Workstation first = shop.stations().get(0);
    boolean single = first.batching() == Batching.NONE;
    boolean alike =
        shop.stations().stream()
            .allMatch(
                station -> station.batching() == first.batching() && station.shifts() == null);
    if (!alike
        || first.batching() == Batching.CAMPAIGN
        || shop.steps().count > problem.jobCount()
        || shop.previous() != null
        || shop.notBefore() > 0
        || problem.changeovers().stream().anyMatch(change -> change.machine().isPresent())
        || !IntStream.range(0, problem.jobCount()).allMatch(job -> isPlain(shop, job))) {
      return Optional.empty();
    }
    ShopRules rules = new ShopRules(Line.ASSEMBLY, List.of("work"));
    Problem.Builder line =
        new Problem.Builder(rules)
            .batching(single ? Batching.SERIAL : first.batching())
            .anticipatorySetup(shop.anticipatory())
            .batchMachines(
                IntStream.range(0, shop.stations().size())
                    .mapToObj(problem::batchMachine)
                    .map(
                        machine -> single ? machine.onLine().withMaxBatchSize(1) : machine.onLine())
                    .toList());
    problem.changeovers().forEach(rules::add);
    for (DowntimePeriod period : problem.downtime()) {
      for (Workstation station : shop.stations()) {
        String name = period.machine().orElse(station.name());
        if (name.equals(station.name()) || name.equals(station.group())) {
          line.downtime(station.name(), period.from(), period.to().orElse(null));
        }
      }
    }
    Options options = shop.options();
    for (int job = 0; job < problem.jobCount(); job++) {
      int option = options.first[job];
      Order order =
          problem
              .order(job)
              .asJob(shop.orders().toTime(options.time[option]))
              .withSetup(shop.orders().toTime(options.setup[option]))
              .withMachines(
                  IntStream.range(option, options.first[job + 1])
                      .mapToObj(at -> shop.stations().get(options.machine[at]).name())
                      .toList());
      line.add(shop.steps().stated(job).maxTime().map(order::withMaxTime).orElse(order));
    }
    return Optional.of(line.build());
  }

  private static boolean isPlain(JobShop shop, int job) {
    Options options = shop.options();
    int first = options.first[job];
    return shop.steps().wait[job] == 0
        && !shop.steps().isRunning(job)
        && shop.precedence().before[job].length == 0
        && shop.steps().family[job] == shop.orders().family(job)
        && shop.steps().size[job] == shop.orders().traits.size().values[job]
        && IntStream.range(first, options.first[job + 1])
            .allMatch(
                at ->
                    options.time[at] == options.time[first]
                        && options.setup[at] == options.setup[first]);
  }
}
