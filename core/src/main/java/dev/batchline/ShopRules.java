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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link Problem.Builder} has been told apart from its jobs, and its check as a whole. */
final class ShopRules {
  /** The rules at one moment, as they were given. */
  record Stated(
      Line line,
      List<String> machines,
      List<Machine> batchMachines,
      Batching batching,
      Handover handover,
      boolean anticipatory,
      Optional<BigDecimal> setup,
      Optional<BigDecimal> capacity,
      Optional<String> initialFamily,
      int minBatchSize,
      int maxBatchSize,
      List<FamilyChange> changeovers,
      List<DowntimePeriod> downtime,
      Optional<Freeze> freeze,
      WorkingHours hours,
      Optional<Breaks> breaks,
      Optional<List<PlannedStep>> previous,
      Optional<BigDecimal> freezeUntil) {}

  final Line line;
  final List<String> machines;
  final List<Stage> stages = new ArrayList<>();
  final Changeovers.Builder changeovers = new Changeovers.Builder();

  /** In a job shop, the changeovers of single machines and groups. */
  final Map<String, Changeovers.Builder> ownChangeovers = new LinkedHashMap<>();

  final List<DowntimePeriod> downtime = new ArrayList<>();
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
      IntStream.range(0, machines.size())
          .mapToObj(LineType.of(line, machines)::stage)
          .forEach(stages::add);
    }
  }

  ShopRules(Stated stated) {
    this(stated.line, stated.machines);
    copyFrom(stated);
    freeze = stated.freeze.orElse(null);
    stated.changeovers.forEach(this::add);
    downtime.addAll(stated.downtime);
  }

  /** Takes over all but the line, its changeovers and its downtime. */
  void copyFrom(Stated stated) {
    hours = stated.hours;
    breaks = stated.breaks.orElse(null);
    previous = stated.previous.orElse(null);
    freezeUntil = stated.freezeUntil.orElse(null);
    batchMachines = stated.batchMachines;
    batching = stated.batching;
    handover = stated.handover;
    anticipatory = stated.anticipatory;
    setup = stated.setup.orElse(null);
    capacity = stated.capacity.orElse(null);
    initialFamily = stated.initialFamily.orElse(null);
    minBatchSize = stated.minBatchSize;
    maxBatchSize = stated.maxBatchSize;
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

  private List<FamilyChange> allChangeovers() {
    List<FamilyChange> common = changeovers.listed(Optional.empty());
    List<FamilyChange> own = new ArrayList<>();
    ownChangeovers.forEach((machine, table) -> own.addAll(table.listed(Optional.of(machine))));
    return own.isEmpty() ? common : Stream.concat(common.stream(), own.stream()).toList();
  }

  Stated stated() {
    return new Stated(
        line,
        machines,
        batchMachines,
        batching,
        handover,
        anticipatory,
        Optional.ofNullable(setup),
        Optional.ofNullable(capacity),
        Optional.ofNullable(initialFamily),
        minBatchSize,
        maxBatchSize,
        allChangeovers(),
        List.copyOf(downtime),
        Optional.ofNullable(freeze),
        hours,
        Optional.ofNullable(breaks),
        Optional.ofNullable(previous),
        Optional.ofNullable(freezeUntil));
  }

  /** Returns the decimal places that these rules need of the jobs' times. */
  int timeScale() {
    int scale = Math.max(changeovers.timeScale(), freeze == null ? 0 : FrozenWork.scaleOf(freeze));
    scale = hours.isAlways() ? scale : Math.max(scale, Shifts.scaleOf(hours));
    for (DowntimePeriod period : downtime) {
      scale =
          Math.max(
              scale, Math.max(period.from().scale(), period.to().orElse(period.from()).scale()));
    }
    return scale;
  }

  void requireSizesIfCapacity(boolean hasSizes) {
    refuse(
        hasCapacity() && !hasSizes,
        "There is a capacity, but no job has a size; give sizes, or a maximum batch size.");
  }

  boolean hasCapacity() {
    return capacity != null || batchMachines.stream().anyMatch(machine -> machine.capacity != null);
  }

  /** Returns the decimal places that these rules need of the jobs' sizes. */
  int sizeScale() {
    int scale = capacity == null ? 0 : capacity.scale();
    for (Machine machine : batchMachines) {
      scale = Math.max(scale, machine.capacity == null ? 0 : machine.capacity.scale());
    }
    return scale;
  }

  /**
   * Returns the shop in ticks.
   *
   * @param families the jobs' families by index, to which any other initial family is added
   */
  Shop toShop(
      int timeScale, int sizeScale, Map<String, Integer> families, List<int[]> machineLists) {
    refuseUnmodelled();
    List<Machine> all = new ArrayList<>(batchMachines);
    for (int machine = 0; batchMachines.isEmpty() && machine < machines.size(); machine++) {
      if (stages.get(machine) == Stage.BATCH) {
        all.add(Machine.named(machines.get(machine)));
      }
    }
    List<String> names = new ArrayList<>();
    for (Machine machine : all) {
      names.add(machine.name);
    }
    Map<Optional<String>, List<DowntimePeriod>> periods = new LinkedHashMap<>();
    for (DowntimePeriod period : downtime) {
      periods.computeIfAbsent(period.machine(), name -> new ArrayList<>()).add(period);
    }
    for (Optional<String> name : periods.keySet()) {
      if (name.isPresent() && !names.contains(name.get())) {
        throw new InputException(
            "There is downtime for '"
                + name.get()
                + "', which is no batch machine; name one of "
                + names
                + ".");
      }
    }
    List<DowntimePeriod> common = periods.getOrDefault(Optional.empty(), List.of());
    Downtime everywhere = Downtime.of(common, timeScale);
    List<MachineSpec> specs = new ArrayList<>();
    for (Machine machine : all) {
      BigDecimal room = machine.capacity == null ? capacity : machine.capacity;
      String family = machine.initialFamily == null ? initialFamily : machine.initialFamily;
      if (family != null) {
        families.putIfAbsent(family, families.size());
      }
      List<DowntimePeriod> own = periods.get(Optional.of(machine.name));
      specs.add(
          new MachineSpec(
              machine.name,
              room == null ? Column.ABSENT : Decimals.toTicks(room, sizeScale, "capacity"),
              checkedSize(
                  machine.maxBatchSize == null ? maxBatchSize : machine.maxBatchSize, machine),
              family == null ? Changeovers.NO_FAMILY : families.getOrDefault(family, 0),
              own == null
                  ? everywhere
                  : Downtime.of(Stream.concat(common.stream(), own.stream()).toList(), timeScale)));
    }
    return new Shop(
        line,
        machines,
        List.copyOf(stages),
        batching,
        anticipatory,
        handover == Handover.JOB,
        minBatchSize,
        changeovers.build(List.copyOf(families.keySet()), timeScale),
        List.copyOf(specs),
        machineLists,
        Column.constant("freeze", machines.size(), 0, timeScale));
  }

  private int checkedSize(int most, Machine machine) {
    if (minBatchSize > most) {
      String maximum =
          machine.maxBatchSize == null ? "the maximum, " : "the maximum of " + machine.name + ", ";
      throw new InputException(
          "The minimum batch size, "
              + minBatchSize
              + ", is above "
              + maximum
              + most
              + "; change one of them.");
    }
    return most;
  }

  private void refuseUnmodelled() {
    String name = line.name().toLowerCase(Locale.ROOT);
    LineType type = LineType.of(line, machines);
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
        handover == Handover.JOB && !type.allowsHandoverAndDowntime(),
        "Jobs cannot leave one by one on the " + name + " line; hand over by batch.");
    refuse(
        !downtime.isEmpty() && !type.allowsHandoverAndDowntime(),
        "The " + name + " line does not model downtime; leave it out.");
    refuse(
        !batchMachines.isEmpty() && !type.allowsSeveralMachines(),
        "The " + name + " line does not model several batch machines; use the assembly line.");
  }

  private static void refuse(boolean present, String message) {
    if (present) {
      throw new InputException(message);
    }
  }
}
