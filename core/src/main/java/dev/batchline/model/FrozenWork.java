package dev.batchline.model;

import dev.batchline.Freeze;
import dev.batchline.InputException;
import dev.batchline.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A {@link Freeze} in ticks and indexes, checked against its instance. Nothing in it changes. */
public final class FrozenWork {
  /** A frozen batch. The machine is 0 unless there are several. */
  public record Pin(List<Integer> jobs, int machine, long start, boolean running) {}

  public final long time;

  /** The first batches of every plan. */
  public final List<Pin> batches = new ArrayList<>();

  /** For each machine of the line, the jobs whose parts are frozen, by their rising starts. */
  public final List<Map<Integer, Long>> parts = new ArrayList<>();

  private final BitSet frozen = new BitSet();
  private final BitSet running = new BitSet();

  FrozenWork(Freeze freeze, Instance instance) {
    time = Decimals.toTicks(freeze.time(), instance.scale, "freeze");
    Map<String, Integer> indexes = instance.jobsByName();
    BitSet used = new BitSet();
    for (Freeze.FrozenBatch batch : freeze.batches()) {
      List<Integer> jobs = batch.orders().stream().map(name -> find(name, indexes)).toList();
      for (int job : jobs) {
        require(!frozen.get(job), instance.name(job) + " is frozen twice; keep it in one batch.");
        frozen.set(job);
        running.set(job, batch.running());
      }
      int machine = machineOf(batch, instance.shop);
      require(
          !(batch.running() && used.get(machine)),
          "The running batch of "
              + batch.orders().get(0)
              + " comes after another on its machine; put it first.");
      used.set(machine);
      long start = Decimals.toTicks(batch.start(), instance.scale, "frozen start");
      batches.add(new Pin(jobs, machine, start, batch.running()));
    }
    List<String> machines = instance.shop.machines();
    machines.forEach(machine -> parts.add(new LinkedHashMap<>()));
    for (Freeze.FrozenPart part :
        freeze.parts().stream().sorted(Comparator.comparing(Freeze.FrozenPart::start)).toList()) {
      int machine = machines.indexOf(part.machine());
      require(
          instance.shop.line() == Line.ASSEMBLY && machine >= 0 && machine < machines.size() - 1,
          "A part of %s is frozen on '%s', which makes no components; leave it out."
              .formatted(part.order(), part.machine()));
      long start = Decimals.toTicks(part.start(), instance.scale, "frozen start");
      parts.get(machine).putIfAbsent(find(part.order(), indexes), start);
    }
  }

  /** Returns a freeze's time, and all its starts. */
  public static Stream<BigDecimal> momentsOf(Freeze freeze) {
    Stream<BigDecimal> batches = freeze.batches().stream().map(Freeze.FrozenBatch::start);
    Stream<BigDecimal> parts = freeze.parts().stream().map(Freeze.FrozenPart::start);
    return Stream.concat(Stream.of(freeze.time()), Stream.concat(batches, parts));
  }

  private static int find(String order, Map<String, Integer> indexes) {
    int job = indexes.getOrDefault(order, -1);
    require(
        job >= 0,
        order + " is frozen, but is not among the orders; add it, or take it out of the freeze.");
    return job;
  }

  private static int machineOf(Freeze.FrozenBatch batch, Shop shop) {
    List<String> names = shop.batchMachines().stream().map(MachineSpec::name).toList();
    int unnamed = shop.hasSeveralMachines() && names.size() > 1 ? -1 : 0;
    int machine = batch.machine().map(names::indexOf).orElse(unnamed);
    if (machine < 0) {
      String fault = batch.machine().map(name -> "is on '" + name + "'").orElse("has no machine");
      throw new InputException(
          "The frozen batch of %s %s; name one of %s."
              .formatted(batch.orders().get(0), fault, names));
    }
    return shop.hasSeveralMachines() ? machine : 0;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }

  /** Returns whether a job is in a frozen batch. */
  public boolean holds(int job) {
    return frozen.get(job);
  }

  public boolean isRunning(int job) {
    return running.get(job);
  }
}
