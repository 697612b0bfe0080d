package dev.batchline;

import dev.batchline.model.Changeovers;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Downtime;
import dev.batchline.model.FrozenWork;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Shifts;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import dev.batchline.shop.line.LineType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link Problem.Builder} has been told apart from its jobs, and its check as a whole. */
final class ShopRules extends ValueObject<ShopRules> {
  Line line;
  List<String> machines;
  Changeovers.Builder changeovers = new Changeovers.Builder();

  /** In a job shop, the changeovers of single machines and groups. */
  Map<String, Changeovers.Builder> ownChangeovers = new LinkedHashMap<>();

  List<DowntimePeriod> downtime = new ArrayList<>();
  List<Machine> batchMachines = List.of();
  Batching batching = Batching.SERIAL;
  Handover handover = Handover.BATCH;
  boolean anticipatory;
  @Nullable BigDecimal setup;
  @Nullable BigDecimal capacity;
  @Nullable String initialFamily;
  @Nullable Freeze freeze;
  WorkingHours hours = WorkingHours.ALWAYS;
  @Nullable Breaks breaks;
  @Nullable List<PlannedStep> previous;
  @Nullable BigDecimal freezeUntil;
  int minBatchSize = 1;
  int maxBatchSize = Integer.MAX_VALUE;

  ShopRules(Line line, List<String> machines) {
    this.line = line;
    this.machines = machines;
    if (line == Line.JOB_SHOP) {
      batching = Batching.NONE;
      batchMachines = machines.stream().map(Machine::named).toList();
    } else {
      // This refuses a number of machines that the line cannot have.
      LineType.of(line, machines);
    }
  }

  /** Returns a copy without the changeovers and the downtime. It shares nothing that can change. */
  ShopRules withoutTables() {
    return with(
        copy -> {
          copy.changeovers = new Changeovers.Builder();
          copy.ownChangeovers = new LinkedHashMap<>();
          copy.downtime = new ArrayList<>();
        });
  }

  /** The tables are left to the problem, which compares them as lists. */
  @Override
  List<?> parts() {
    List<?> batches = Arrays.asList(batching, handover, capacity, minBatchSize, maxBatchSize);
    List<?> setups = Arrays.asList(setup, anticipatory, initialFamily);
    List<?> past = Arrays.asList(freeze, previous, freezeUntil);
    return Arrays.asList(line, machines, batchMachines, hours, breaks, batches, setups, past);
  }

  void add(FamilyChange change) {
    changeoversOf(change.machine().orElse(null))
        .add(change.from(), change.to(), change.time(), change.cost().orElse(null));
  }

  Changeovers.Builder changeoversOf(@Nullable String machine) {
    return machine == null
        ? changeovers
        : ownChangeovers.computeIfAbsent(machine, name -> new Changeovers.Builder());
  }

  List<FamilyChange> allChangeovers() {
    List<FamilyChange> common = changeovers.listed(Optional.empty());
    List<FamilyChange> own = new ArrayList<>();
    ownChangeovers.forEach((machine, table) -> own.addAll(table.listed(Optional.of(machine))));
    return own.isEmpty() ? common : Stream.concat(common.stream(), own.stream()).toList();
  }

  /** Returns the decimal places that these rules need of the jobs' times. */
  int timeScale() {
    Stream<BigDecimal> frozen = Stream.ofNullable(freeze).flatMap(FrozenWork::momentsOf);
    Stream<BigDecimal> stops =
        downtime.stream().flatMap(stop -> Stream.of(stop.from(), stop.to().orElse(stop.from())));
    int least = Math.max(changeovers.timeScale(), hours.isAlways() ? 0 : Shifts.scaleOf(hours));
    return Stream.concat(frozen, stops).mapToInt(BigDecimal::scale).reduce(least, Math::max);
  }

  void requireSizesIfCapacity(boolean hasSizes) {
    refuse(
        hasCapacity() && !hasSizes,
        "There is a capacity, but no job has a size; give sizes, or a maximum batch size.");
  }

  boolean hasCapacity() {
    return capacities().findAny().isPresent();
  }

  /** Returns the decimal places that these rules need of the jobs' sizes. */
  int sizeScale() {
    return capacities().mapToInt(BigDecimal::scale).max().orElse(0);
  }

  private Stream<BigDecimal> capacities() {
    return Stream.concat(
        Stream.ofNullable(capacity),
        batchMachines.stream().flatMap(machine -> machine.capacity().stream()));
  }

  /**
   * Returns the shop in ticks.
   *
   * @param families the jobs' families by index, to which any other initial family is added
   */
  Shop toShop(
      int timeScale, int sizeScale, Map<String, Integer> families, List<int[]> machineLists) {
    LineType type = LineType.of(line, machines);
    refuseUnmodelled();
    List<Stage> stages = IntStream.range(0, machines.size()).mapToObj(type::stage).toList();
    List<Machine> all = new ArrayList<>(batchMachines);
    for (int machine = 0; batchMachines.isEmpty() && machine < machines.size(); machine++) {
      if (stages.get(machine) == Stage.BATCH) {
        all.add(Machine.named(machines.get(machine)));
      }
    }
    Set<String> names = new LinkedHashSet<>();
    all.forEach(machine -> names.add(machine.name));
    for (DowntimePeriod period : downtime) {
      if (!period.machine().map(names::contains).orElse(true)) {
        throw new InputException(
            "There is downtime for '%s', which is no batch machine; name one of %s."
                .formatted(period.machine().orElseThrow(), names));
      }
    }
    all.forEach(this::requireRoomForMinimum);
    all.replaceAll(machine -> withDefaults(machine, true));
    List<MachineSpec> specs = inTicks(all, timeScale, sizeScale, families);
    return new Shop(
        line,
        machines,
        stages,
        batching,
        anticipatory,
        handover == Handover.JOB,
        minBatchSize,
        changeovers.build(List.copyOf(families.keySet()), timeScale),
        List.copyOf(specs),
        machineLists,
        Column.constant("freeze", machines.size(), 0, timeScale));
  }

  /** Gives a machine the shop's initial family and, if it batches, limits where it has none. */
  Machine withDefaults(Machine own, boolean batches) {
    return own.with(
        copy -> {
          copy.initialFamily = own.initialFamily().orElse(initialFamily);
          copy.capacity = own.capacity().orElse(batches ? capacity : null);
          if (batches && own.maxBatchSize == null && maxBatchSize < Integer.MAX_VALUE) {
            copy.maxBatchSize = maxBatchSize;
          }
        });
  }

  /**
   * Returns machines that have their {@linkplain #withDefaults defaults} in ticks, and adds their
   * initial families to the others. Machines with the same periods of downtime share them.
   */
  List<MachineSpec> inTicks(
      List<Machine> all, int timeScale, int sizeScale, Map<String, Integer> families) {
    Map<Optional<String>, List<DowntimePeriod>> periods = new HashMap<>();
    downtime.forEach(
        period -> periods.computeIfAbsent(period.machine(), name -> new ArrayList<>()).add(period));
    Map<List<Optional<String>>, Downtime> shared = new HashMap<>();
    List<MachineSpec> specs = new ArrayList<>();
    for (Machine machine : all) {
      List<Optional<String>> names =
          Stream.of(Optional.<String>empty(), Optional.of(machine.name), machine.group())
              .distinct()
              .filter(periods::containsKey)
              .toList();
      Stream<DowntimePeriod> own = names.stream().map(periods::get).flatMap(List::stream);
      BigDecimal room = machine.capacity;
      String family = machine.initialFamily;
      specs.add(
          new MachineSpec(
              machine.name,
              room == null ? Column.ABSENT : Decimals.toTicks(room, sizeScale, "capacity"),
              machine.maxBatchSize().orElse(Integer.MAX_VALUE),
              family == null
                  ? Changeovers.NO_FAMILY
                  : families.computeIfAbsent(family, name -> families.size()),
              shared.computeIfAbsent(names, same -> Downtime.of(own.toList(), timeScale))));
    }
    return specs;
  }

  private void requireRoomForMinimum(Machine machine) {
    int most = machine.maxBatchSize().orElse(maxBatchSize);
    if (minBatchSize > most) {
      throw new InputException(
          "The minimum batch size, %s, is above the maximum%s, %s; change one of them."
              .formatted(
                  minBatchSize, machine.maxBatchSize == null ? "" : " of " + machine.name, most));
    }
  }

  private void refuseUnmodelled() {
    String name = line.name().toLowerCase(Locale.ROOT);
    refuse(
        batching == Batching.NONE || batching == Batching.CAMPAIGN,
        "A line's batches are serial or parallel; choose one, or plan a job shop.");
    refuse(
        !ownChangeovers.isEmpty()
            || batchMachines.stream().anyMatch(machine -> !machine.equals(machine.onLine())),
        "A line's machines share their batching, setup, changeovers and hours; plan a job shop.");
    refuse(
        previous != null || freezeUntil != null,
        "A line cannot carry on from a previous plan; give it a freeze, or plan a job shop.");

    refuse(
        handover == Handover.JOB && batching == Batching.PARALLEL,
        "Jobs cannot leave a parallel batch one by one; use serial batches, or hand over by batch.");
    refuse(
        handover == Handover.JOB && line == Line.FABRICATION,
        "Jobs cannot leave one by one on the " + name + " line; hand over by batch.");
    refuse(
        !downtime.isEmpty() && line == Line.FABRICATION,
        "The " + name + " line does not model downtime; leave it out.");
    refuse(
        !batchMachines.isEmpty() && line != Line.ASSEMBLY,
        "The " + name + " line does not model several batch machines; use the assembly line.");
  }

  private static void refuse(boolean present, String message) {
    if (present) {
      throw new InputException(message);
    }
  }
}
