package dev.batchline.search.jobshop;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shop's machines in pools: those of one pool do the same steps in the same times. The pools are
 * numbered by how early in the routes they come. Immutable.
 */
final class Pools {
  /** By pool, its machines. */
  final int[][] machines;

  /** By machine, its pool. */
  final int[] of;

  /** By pool, how many steps it could do. */
  final int[] room;

  /** By step, one option for each pool that can do it. */
  final int[][] options;

  /** Whether it is a hybrid flow shop: each route is a chain that only leads on to higher pools. */
  final boolean flows;

  Pools(Floor floor) {
    of = new int[floor.clocks.length];
    LongStream.Builder[] work = new LongStream.Builder[of.length];
    Arrays.setAll(work, machine -> LongStream.builder());
    for (int step = 0; step < floor.steps.count; step++) {
      for (int option : floor.usable[step]) {
        work[floor.options.machine[option]].add(step).add(floor.runTime(option));
      }
    }
    Map<LongBuffer, List<Integer>> alike = new LinkedHashMap<>();
    for (int machine = 0; machine < of.length; machine++) {
      LongBuffer key = LongBuffer.wrap(work[machine].build().toArray());
      alike.computeIfAbsent(key, absent -> new ArrayList<>()).add(machine);
    }
    List<LongBuffer> keys = new ArrayList<>(alike.keySet());
    keys.sort(Comparator.comparingDouble(key -> meanPlace(floor, key.array())));
    room = keys.stream().mapToInt(key -> key.capacity() / 2).toArray();
    machines =
        keys.stream()
            .map(
                key ->
                    alike.getOrDefault(key, List.of()).stream()
                        .mapToInt(machine -> machine)
                        .toArray())
            .toArray(int[][]::new);
    for (int pool = 0; pool < machines.length; pool++) {
      for (int machine : machines[pool]) {
        of[machine] = pool;
      }
    }
    options = new int[floor.steps.count][];
    int[] machine = floor.options.machine;
    Arrays.setAll(
        options,
        step ->
            IntStream.of(floor.usable[step])
                .filter(option -> machines[of[machine[option]]][0] == machine[option])
                .toArray());
    flows = IntStream.range(0, options.length).allMatch(step -> leadsOn(floor, step));
  }

  private static double meanPlace(Floor floor, long[] work) {
    return IntStream.range(0, work.length / 2)
        .map(index -> floor.steps.place((int) work[2 * index]))
        .average()
        .orElse(0);
  }

  private boolean leadsOn(Floor floor, int step) {
    if (floor.steps.place(step) == 0) {
      return floor.before[step].length == 0;
    }
    return Arrays.equals(floor.before[step], new int[] {step - 1})
        && poolsOf(floor, step - 1).getMax() < poolsOf(floor, step).getMin();
  }

  private IntSummaryStatistics poolsOf(Floor floor, int step) {
    return IntStream.of(options[step])
        .map(option -> of[floor.options.machine[option]])
        .summaryStatistics();
  }
}
