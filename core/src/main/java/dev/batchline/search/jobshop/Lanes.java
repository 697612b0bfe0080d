package dev.batchline.search.jobshop;

import dev.batchline.model.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan in which every step is a batch that takes a fixed time, with its heads and tails: the
 * longest paths to each step's start, and from there to the end. For one thread.
 */
final class Lanes {
  /** By machine, its steps in order; the first {@link #size} count. */
  final int[][] steps;

  final int[] size;

  // By step: its option, its place in its lane, and its time with its setup.
  final int[] option;
  final int[] place;
  final long[] time;

  /** By step: when its route lets it start, and when it ends. */
  final long[] ready;

  final long[] end;

  /** By step: the longest path on from its end along its route, and from its start by any way. */
  final long[] routeTail;

  final long[] tail;

  /** The longest path of all. */
  long length;

  private final Floor floor;
  private final long[] ownTail;
  private final int[] next;
  private final int[] previous;
  private final int[] waits;
  private final int[] sorted;

  /** Takes for each step the tail that it has as the last of its order, or 0. */
  Lanes(Floor floor, long[] ownTail) {
    this.floor = floor;
    this.ownTail = ownTail;
    int count = ownTail.length;
    size = new int[floor.clocks.length];
    steps = new int[size.length][8];
    option = new int[count];
    place = new int[count];
    time = new long[count];
    ready = new long[count];
    end = new long[count];
    routeTail = new long[count];
    tail = new long[count];
    next = new int[count];
    previous = new int[count];
    waits = new int[count];
    sorted = new int[count];
  }

  void load(Plan plan) {
    Arrays.fill(size, 0);
    for (int batch = 0; batch < plan.ends.length; batch++) {
      insert(floor.optionOn(plan.job(batch), plan.machine(batch)), size[plan.machine(batch)]);
    }
    measure();
  }

  Plan toPlan() {
    int[] machines = Arrays.stream(sorted).map(this::machine).toArray();
    return Plan.ofSteps(
        sorted.clone(), IntStream.rangeClosed(1, sorted.length).toArray(), machines);
  }

  int machine(int step) {
    return floor.options.machine[option[step]];
  }

  /** Takes a step out of its lane, and puts it at a place in the lane of one of its options. */
  void move(int toOption, int toPlace) {
    int step = floor.options.step[toOption];
    int machine = machine(step);
    System.arraycopy(
        steps[machine],
        place[step] + 1,
        steps[machine],
        place[step],
        --size[machine] - place[step]);
    relink(machine, place[step]);
    insert(toOption, toPlace);
  }

  private void insert(int toOption, int toPlace) {
    int step = floor.options.step[toOption];
    int machine = floor.options.machine[toOption];
    if (size[machine] == steps[machine].length) {
      steps[machine] = Arrays.copyOf(steps[machine], 2 * size[machine]);
    }
    System.arraycopy(
        steps[machine], toPlace, steps[machine], toPlace + 1, size[machine]++ - toPlace);
    steps[machine][toPlace] = step;
    option[step] = toOption;
    time[step] = floor.runTime(toOption);
    relink(machine, toPlace);
  }

  private void relink(int machine, int from) {
    int[] lane = steps[machine];
    for (int at = Math.max(0, from - 1); at < size[machine]; at++) {
      place[lane[at]] = at;
      previous[lane[at]] = at > 0 ? lane[at - 1] : -1;
      next[lane[at]] = at + 1 < size[machine] ? lane[at + 1] : -1;
    }
  }

  /** Works out the heads and tails, and returns false if steps wait for each other. */
  boolean measure() {
    long[] wait = floor.steps.wait;
    int count = 0;
    for (int step = 0; step < waits.length; step++) {
      ready[step] = floor.steps.release[step];
      waits[step] = floor.before[step].length + (previous[step] >= 0 ? 1 : 0);
      if (waits[step] == 0) {
        sorted[count++] = step;
      }
    }
    for (int done = 0; done < count; done++) {
      int step = sorted[done];
      end[step] = Math.max(ready[step], previous[step] < 0 ? 0 : end[previous[step]]) + time[step];
      for (int later : floor.after[step]) {
        ready[later] = Math.max(ready[later], end[step] + wait[step]);
        if (--waits[later] == 0) {
          sorted[count++] = later;
        }
      }
      if (next[step] >= 0 && --waits[next[step]] == 0) {
        sorted[count++] = next[step];
      }
    }
    length = Long.MIN_VALUE;
    for (int done = count - 1; done >= 0; done--) {
      int step = sorted[done];
      long onward = ownTail[step];
      for (int later : floor.after[step]) {
        onward = Math.max(onward, tail[later]);
      }
      routeTail[step] = onward + wait[step];
      tail[step] =
          time[step]
              + (next[step] < 0 ? routeTail[step] : Math.max(routeTail[step], tail[next[step]]));
      length = Math.max(length, end[step] + routeTail[step]);
    }
    return count == sorted.length;
  }

  /** Returns when a machine is free for the step at a place. */
  long freeAt(int machine, int at) {
    return at == 0 ? 0 : end[steps[machine][at - 1]];
  }

  /** Returns the tail of the step at a place, or a very low one past the lane's end. */
  long tailAt(int machine, int at) {
    return at >= size[machine] ? Long.MIN_VALUE / 4 : tail[steps[machine][at]];
  }
}
