package dev.batchline;

import dev.batchline.model.Changeovers;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Shifts;
import dev.batchline.model.jobshop.Workstation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A job shop's machines: those that were described, and those that only steps name. */
final class JobShopMachines {
  /** Each has the shop's defaults filled in. */
  final List<Machine> all = new ArrayList<>();

  private final ShopRules rules;
  private final Map<String, String> groupOf = new LinkedHashMap<>();
  private final Set<String> groups = new HashSet<>();

  JobShopMachines(ShopRules rules, List<Order> orders) {
    this.rules = rules;
    rules.batchMachines.forEach(this::add);
    boolean hasSizes = false;
    for (Order order : orders) {
      hasSizes |= order.size != null;
      for (Step step : order.steps) {
        hasSizes |= step.size().isPresent();
        step.alternatives().stream()
            .map(Step.Alternative::machine)
            .filter(name -> !isKnown(name))
            .forEach(name -> add(Machine.named(name)));
      }
    }
    rules.requireSizesIfCapacity(hasSizes);
    rules.ownChangeovers.keySet().forEach(name -> requireKnown(name, "are changeovers"));
    rules.downtime.forEach(
        period -> period.machine().ifPresent(name -> requireKnown(name, "is downtime")));
    Stream<WorkingHours> pausing =
        all.stream().map(JobShopMachines::hours).filter(hours -> !hours.isAlways());
    if (pausing.map(WorkingHours::period).distinct().count() > 1) {
      throw new InputException(
          "The machines' hours repeat after different periods; use one, such as a week.");
    }
  }

  private void add(Machine own) {
    Problem.Builder.requireFew(all.size() + 1);
    Batching batching = own.batching().orElse(rules.batching);
    Breaks usual = batching == Batching.PARALLEL ? Breaks.UNATTENDED : Breaks.PAUSE;
    all.add(
        rules
            .withDefaults(own, batching == Batching.SERIAL || batching == Batching.PARALLEL)
            .withBatching(batching)
            .withSetup(own.setup().orElse(Objects.requireNonNullElse(rules.setup, BigDecimal.ZERO)))
            .withHours(own.hours().orElse(rules.hours))
            .withBreaks(own.breaks().orElse(Objects.requireNonNullElse(rules.breaks, usual))));
    groupOf.put(own.name, own.group().orElse(own.name));
    own.group().ifPresent(groups::add);
  }

  private boolean isKnown(String name) {
    return groupOf.containsKey(name) || groups.contains(name);
  }

  private void requireKnown(String name, String what) {
    if (!isKnown(name)) {
      throw new InputException(
          "There %s for '%s', which is no machine or group; name one of %s."
              .formatted(what, name, groupOf.keySet()));
    }
  }

  boolean mayDo(Step step, String machine) {
    return step.alternatives().stream()
        .anyMatch(
            way -> way.machine().equals(machine) || way.machine().equals(groupOf.get(machine)));
  }

  private static WorkingHours hours(Machine machine) {
    return machine.hours().orElseThrow();
  }

  int timeScale() {
    int scale = rules.timeScale();
    for (Changeovers.Builder table : rules.ownChangeovers.values()) {
      scale = Math.max(scale, table.timeScale());
    }
    for (Machine machine : all) {
      scale = Math.max(scale, machine.setup().orElseThrow().scale());
      scale = Math.max(scale, Shifts.scaleOf(hours(machine)));
    }
    return scale;
  }

  /** Returns the machines in ticks, and adds their initial families to the steps'. */
  List<Workstation> stations(Map<String, Integer> families, int timeScale, int sizeScale) {
    List<MachineSpec> specs = rules.inTicks(all, timeScale, sizeScale, families);
    List<String> familyNames = List.copyOf(families.keySet());
    int costScale =
        rules.ownChangeovers.values().stream()
            .mapToInt(Changeovers.Builder::costScale)
            .reduce(rules.changeovers.costScale(), Math::max);
    Map<List<Changeovers.Builder>, Changeovers> tables = new HashMap<>();
    Map<WorkingHours, Shifts> shifts = new HashMap<>();
    List<Workstation> stations = new ArrayList<>();
    for (Machine machine : all) {
      stations.add(
          new Workstation(
              stations.size(),
              specs.get(stations.size()),
              machine.group().orElse(""),
              machine.batching().orElseThrow(),
              machine.setup().orElseThrow(),
              tables.computeIfAbsent(
                  tiers(machine),
                  tiers -> Changeovers.of(tiers, familyNames, timeScale, costScale)),
              hours(machine).isAlways()
                  ? null
                  : shifts.computeIfAbsent(hours(machine), hours -> new Shifts(hours, timeScale)),
              machine.breaks().orElseThrow()));
    }
    return List.copyOf(stations);
  }

  /** Returns the changeovers of a machine, of its group and of the whole shop, in this order. */
  private List<Changeovers.Builder> tiers(Machine machine) {
    return Stream.concat(
            Stream.of(Optional.of(machine.name), machine.group())
                .flatMap(name -> name.map(rules.ownChangeovers::get).stream()),
            Stream.of(rules.changeovers))
        .toList();
  }
}
