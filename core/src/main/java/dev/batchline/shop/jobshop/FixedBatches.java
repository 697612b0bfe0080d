package dev.batchline.shop.jobshop;

import dev.batchline.model.jobshop.FixedBatch;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Previous;
import dev.batchline.model.jobshop.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the batches that are running, and those that a freeze fixes.
 *
 * <p>A step leaves the freeze where a rule forces it: its machine can no longer take it or its
 * batch, or it must wait for work that is not fixed, and so runs behind all that is.
 */
public final class FixedBatches {
  private final JobShop shop;
  private final Steps steps;
  private final MachineClock[] clocks;
  private final Load[] latest;

  /** By step, when it has ended and waited, or -1 unless it is fixed. */
  private final long[] done;

  private final List<FixedBatch> fixed = new ArrayList<>();

  private FixedBatches(JobShop shop) {
    this.shop = shop;
    steps = shop.steps();
    clocks = MachineClock.of(shop);
    latest = Arrays.stream(clocks).map(clock -> new Load(shop, clock)).toArray(Load[]::new);
    done = new long[steps.count];
    Arrays.fill(done, -1);
  }

  public static List<FixedBatch> of(JobShop shop) {
    FixedBatches batches = new FixedBatches(shop);
    batches.addRunning();
    if (shop.previous() != null) {
      batches.addFrozen(shop.previous());
    }
    return List.copyOf(batches.fixed);
  }

  private void addRunning() {
    int[] first = shop.options().first;
    int[] machine = shop.options().machine;
    List<Load> running = new ArrayList<>();
    for (List<Integer> members :
        grouped(
            IntStream.range(0, steps.count).filter(steps::isRunning),
            step -> List.of(machine[first[step]], steps.started[step]))) {
      Load load = new Load(shop, clocks[machine[first[members.get(0)]]]);
      members.forEach(step -> load.add(first[step]));
      load.fixed = batch(load, true, steps.started[members.get(0)]);
      load.time(load, 0);
      running.add(load);
    }
    running.sort(
        Comparator.<Load>comparingLong(load -> load.end).thenComparing(load -> load.start));
    running.forEach(load -> keep(load, true, load.start));
  }

  private void addFrozen(Previous previous) {
    IntStream frozen =
        IntStream.range(0, steps.count)
            .filter(step -> previous.wouldFreeze(step) && previous.machine()[step] >= 0)
            .filter(step -> !steps.isRunning(step))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(step -> previous.start()[step])
                    .thenComparingInt(step -> previous.batch()[step]))
            .mapToInt(step -> step);
    for (List<Integer> members :
        grouped(frozen, step -> List.of(previous.machine()[step], previous.batch()[step]))) {
      freeze(members, previous.machine()[members.get(0)], previous.start()[members.get(0)]);
    }
  }

  private void freeze(List<Integer> members, int machine, long from) {
    Load load = new Load(shop, clocks[machine]);
    long ready = 0;
    for (int step : members) {
      int option = shop.options().on(step, machine);
      int[] earlier = shop.precedence().before[step];
      if (option >= 0
          && load.accepts(option)
          && Arrays.stream(earlier).allMatch(other -> done[other] >= 0)) {
        load.add(option);
        ready = Math.max(ready, steps.release[step]);
        ready = Arrays.stream(earlier).mapToLong(other -> done[other]).reduce(ready, Math::max);
      }
    }
    if (load.count > 0) {
      load.fixed = batch(load, false, from);
      load.time(latest[machine], ready);
      if (load.end <= shop.orders().horizon && load.overrun() == 0) {
        keep(load, false, from);
      }
    }
  }

  private void keep(Load load, boolean running, long from) {
    fixed.add(batch(load, running, from));
    latest[load.clock.machine] = load;
    for (int member = 0; member < load.count; member++) {
      done[load.steps[member]] = load.end + steps.wait[load.steps[member]];
    }
  }

  private static FixedBatch batch(Load load, boolean running, long from) {
    return new FixedBatch(
        load.clock.machine, Arrays.copyOf(load.steps, load.count), running, from, load.end);
  }

  private static Collection<List<Integer>> grouped(IntStream steps, IntFunction<Object> key) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    steps.forEach(
        step -> groups.computeIfAbsent(key.apply(step), k -> new ArrayList<>()).add(step));
    return groups.values();
  }
}
