package dev.batchline.search.jobshop;

import dev.batchline.model.Column;
import dev.batchline.model.Shifts;
import dev.batchline.model.jobshop.JobShop;
import dev.batchline.model.jobshop.Options;
import dev.batchline.model.jobshop.Steps;
import dev.batchline.shop.jobshop.Load;
import dev.batchline.shop.jobshop.MachineClock;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A job shop with what every part of its search needs to know of it. Immutable. */
final class Floor {
  final JobShop shop;
  final Steps steps;
  final Options options;
  final MachineClock[] clocks;
  final int[][] before;
  final int[][] after;
  final int[][] last;
  final int[] sorted;
  final int jobs;
  final long horizon;
  final boolean hasMaxWaits;

  /** By step, the options whose machine has the room for it. */
  final int[][] usable;

  /** By step, its place in {@link #sorted}. */
  final int[] place;

  final boolean[] isLast;
  final boolean[] isFixed;

  /** The steps that are neither running nor frozen. */
  final int[] free;

  /** By step: its least time, and a time before which it cannot be ready, or end. */
  final long[] leastTime;

  final long[] earliestReady;
  final long[] earliestEnd;

  /** By job, a time before which it cannot be complete. */
  final long[] earliestCompletion;

  /** By step, the least time from its end to its order's completion. */
  final long[] tail;

  /** The mean of the steps' least times and setups, which is at least 1. */
  final double usualTime;

  Floor(JobShop shop) {
    this.shop = shop;
    steps = shop.steps();
    options = shop.options();
    clocks = MachineClock.of(shop);
    before = shop.precedence().before;
    after = shop.precedence().after;
    last = shop.precedence().last;
    sorted = shop.precedence().sorted;
    jobs = shop.orders().jobs;
    horizon = shop.orders().horizon;
    hasMaxWaits = shop.hasMaxWaits();
    isLast = new boolean[steps.count];
    Arrays.stream(last).flatMapToInt(Arrays::stream).forEach(step -> isLast[step] = true);
    isFixed = new boolean[steps.count];
    shop.fixed().forEach(batch -> Arrays.stream(batch.steps()).forEach(at -> isFixed[at] = true));
    free = IntStream.range(0, steps.count).filter(step -> !isFixed[step]).toArray();
    usable = new int[steps.count][];
    place = new int[steps.count];
    leastTime = new long[steps.count];
    earliestReady = new long[steps.count];
    earliestEnd = new long[steps.count];
    earliestCompletion = new long[jobs];
    tail = new long[steps.count];
    shop.fixed()
        .forEach(
            batch -> Arrays.stream(batch.steps()).forEach(at -> earliestEnd[at] = batch.end()));
    Load empty = new Load(shop, clocks[0]);
    double total = 0;
    for (int index = 0; index < sorted.length; index++) {
      place[sorted[index]] = index;
      total += (double) timeAlone(sorted[index], empty);
    }
    usualTime = Math.max(1, total / steps.count);
    for (int index = sorted.length - 1; index >= 0; index--) {
      int step = sorted[index];
      for (int later : after[step]) {
        if (steps.job[later] == steps.job[step]) {
          tail[step] = Math.max(tail[step], leastTime[later] + tail[later]);
        }
      }
      tail[step] += steps.wait[step];
      earliestCompletion[steps.job[step]] =
          Math.max(earliestCompletion[steps.job[step]], earliestEnd[step] + steps.wait[step]);
    }
  }

  /** Times a step as if it had the shop to itself, and returns its least time with its setup. */
  private long timeAlone(int step, Load empty) {
    long ready = steps.release[step];
    for (int earlier : before[step]) {
      ready = Math.max(ready, Math.min(Shifts.NEVER, earliestEnd[earlier] + steps.wait[earlier]));
    }
    int[] fitting = new int[options.first[step + 1] - options.first[step]];
    int count = 0;
    long end = Shifts.NEVER;
    long least = Column.ABSENT;
    long leastRun = Column.ABSENT;
    for (int option = options.first[step]; option < options.first[step + 1]; option++) {
      MachineClock clock = clockOf(option);
      empty.reset(clock);
      if (isFixed[step] || empty.accepts(option)) {
        fitting[count++] = option;
        end =
            Math.min(
                end,
                clock.leastEnd(shop.notBefore(), ready, leastSetup(option), options.time[option]));
        least = Math.min(least, options.time[option]);
        leastRun = Math.min(leastRun, options.time[option] + options.setup[option]);
      }
    }
    usable[step] = count == fitting.length ? fitting : Arrays.copyOf(fitting, count);
    leastTime[step] = count == 0 || steps.isRunning(step) ? 0 : least;
    earliestReady[step] = ready;
    earliestEnd[step] = isFixed[step] ? earliestEnd[step] : end;
    return count == 0 ? 0 : leastRun;
  }

  MachineClock clockOf(int option) {
    return clocks[options.machine[option]];
  }

  /** Returns a setup that a batch with this option cannot avoid. */
  long leastSetup(int option) {
    return clockOf(option).campaign ? 0 : options.setup[option];
  }

  /** Returns whether each step is a batch whose run takes the same time wherever it stands. */
  boolean hasFixedTimes() {
    boolean setsUpEarly =
        shop.anticipatory() && Arrays.stream(options.setup).anyMatch(setup -> setup > 0);
    return !(hasMaxWaits || setsUpEarly || shop.previous() != null || shop.notBefore() > 0)
        && shop.fixed().isEmpty()
        && Arrays.stream(clocks)
            .allMatch(
                clock ->
                    clock.isPlain
                        && clock.staysOpen
                        && clock.mostSteps == 1
                        && !clock.campaign
                        && clock.station.changeovers().times.max == 0);
  }

  long runTime(int option) {
    return options.setup[option] + options.time[option];
  }

  /** Returns a step's usable option on a machine, or -1. */
  int optionOn(int step, int machine) {
    for (int option : usable[step]) {
      if (options.machine[option] == machine) {
        return option;
      }
    }
    return -1;
  }
}
