package dev.batchline.model;

import dev.batchline.Batching;
import dev.batchline.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a problem fixes apart from its jobs.
 *
 * @param machines the names of the stages as they were given, before any were added or dropped
 * @param jobHandover whether jobs leave a batch machine one by one
 * @param batchMachines the line's batch machines in turn or, if the shop {@link
 *     #hasSeveralMachines}, those that a job may go to
 * @param machineLists the distinct lists of batch machines that jobs may use
 * @param busyUntil for each of the line's machines that is dedicated, the time before which it can
 *     start nothing
 */
public record Shop(
    Line line,
    List<String> machines,
    List<Stage> stages,
    Batching batching,
    boolean anticipatory,
    boolean jobHandover,
    int minBatchSize,
    Changeovers changeovers,
    List<MachineSpec> batchMachines,
    List<int[]> machineLists,
    Column busyUntil) {

  public boolean parallel() {
    return batching == Batching.PARALLEL;
  }

  /** Returns whether each job goes to one of the batch machines, even if there is just one. */
  public boolean hasSeveralMachines() {
    return !machineLists.isEmpty();
  }

  /** Returns the largest capacity of any batch machine, or {@link Column#ABSENT}. */
  public long capacity() {
    long largest = 0;
    for (MachineSpec machine : batchMachines) {
      largest = Math.max(largest, machine.capacity());
    }
    return largest;
  }

  /** Returns the largest batch of any batch machine, or {@code Integer.MAX_VALUE}. */
  public int maxBatchSize() {
    int largest = 0;
    for (MachineSpec machine : batchMachines) {
      largest = Math.max(largest, machine.maxBatchSize());
    }
    return largest;
  }

  public boolean hasDowntime() {
    for (MachineSpec machine : batchMachines) {
      if (!machine.downtime().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the batch machine that closes for good first, if any does. */
  public @Nullable MachineSpec firstToClose() {
    MachineSpec first = null;
    for (MachineSpec machine : batchMachines) {
      if (machine.downtime().closesAt
          < (first == null ? Column.ABSENT : first.downtime().closesAt)) {
        first = machine;
      }
    }
    return first;
  }

  /**
   * Returns a time by which every plan of these jobs has ended. A critical path holds one release
   * or period of downtime, one of the dedicated machines, and all the others.
   */
  long horizon(JobTimes times) {
    long changes = Decimals.saturatedMultiply(changeovers.times.max, times.setup().values.length);
    long allSetups = Decimals.saturatedAdd(times.setup().total, changes);
    long sideBySide = 0;
    long inTurn = Math.max(times.release().max, busyUntil.max);
    for (MachineSpec machine : batchMachines) {
      inTurn = Math.max(inTurn, machine.downtime().lastEnd());
    }
    for (int machine = 0; machine < stages.size(); machine++) {
      long total = times.machines().get(machine).total;
      if (stages.get(machine) == Stage.SIDE_BY_SIDE) {
        sideBySide = Math.max(sideBySide, total);
      } else {
        long setups = stages.get(machine) == Stage.BATCH ? allSetups : 0;
        inTurn = Decimals.saturatedAdd(inTurn, Decimals.saturatedAdd(total, setups));
      }
    }
    return Decimals.saturatedAdd(sideBySide, inTurn);
  }

  /** Returns the shop that has just this one of several batch machines. */
  public Shop onMachine(int machine) {
    return with(stages, changeovers, List.of(batchMachines.get(machine)), List.of(), busyUntil);
  }

  public Shop withChangeovers(Changeovers other) {
    return with(stages, other, batchMachines, machineLists, busyUntil);
  }

  public Shop withMachineLists(List<int[]> lists) {
    return with(stages, changeovers, batchMachines, lists, busyUntil);
  }

  Shop atScale(int finer) {
    Changeovers table = changeovers.atScale(finer);
    return with(stages, table, batchMachines, machineLists, busyUntil.atScale(finer))
        .withDowntime(downtime -> downtime.atScale(finer));
  }

  /**
   * Returns the shop in another state at time 0. Times beyond its machines add component machines
   * in front.
   */
  public Shop restarted(List<MachineSpec> specs, Column busy) {
    List<Stage> all =
        new ArrayList<>(
            Collections.nCopies(busy.values.length - stages.size(), Stage.SIDE_BY_SIDE));
    all.addAll(stages);
    return with(all, changeovers, specs, machineLists, busy);
  }

  /** Changes each machine's downtime. Machines that shared theirs still do. */
  public Shop withDowntime(UnaryOperator<Downtime> change) {
    Map<Downtime, Downtime> changed = new HashMap<>();
    List<MachineSpec> specs = new ArrayList<>();
    for (MachineSpec machine : batchMachines) {
      specs.add(
          machine.with(
              machine.initialFamily(), changed.computeIfAbsent(machine.downtime(), change)));
    }
    return with(stages, changeovers, specs, machineLists, busyUntil);
  }

  public Shop withoutCapacities() {
    List<MachineSpec> specs = batchMachines.stream().map(MachineSpec::withoutCapacity).toList();
    return with(stages, changeovers, specs, machineLists, busyUntil);
  }

  /** Returns an assembly line's last stage on its own. */
  public Shop withoutComponents() {
    Column idle = Column.constant("freeze", 1, 0, busyUntil.scale);
    return with(List.of(Stage.BATCH), changeovers, batchMachines, machineLists, idle);
  }

  private Shop with(
      List<Stage> some,
      Changeovers table,
      List<MachineSpec> specs,
      List<int[]> lists,
      Column busy) {
    return new Shop(
        line,
        machines,
        some,
        batching,
        anticipatory,
        jobHandover,
        minBatchSize,
        table,
        specs,
        lists,
        busy);
  }
}
