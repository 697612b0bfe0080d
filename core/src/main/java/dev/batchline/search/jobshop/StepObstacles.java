package dev.batchline.search.jobshop;

import dev.batchline.Violation.Rule;
import dev.batchline.model.Breach;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Shifts;
import dev.batchline.model.jobshop.Steps;
import dev.batchline.shop.jobshop.MachineClock;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a rule that some step breaks even if its order has the shop to itself. */
final class StepObstacles {
  private final Floor floor;
  private final Steps steps;
  private final Instance orders;

  private StepObstacles(Floor floor) {
    this.floor = floor;
    steps = floor.steps;
    orders = floor.shop.orders();
  }

  static @Nullable Breach first(Floor floor) {
    StepObstacles obstacles = new StepObstacles(floor);
    for (int step : floor.sorted) {
      Breach found = floor.isFixed[step] ? null : obstacles.ofMachines(step);
      found = found == null ? obstacles.ofMaxWait(step) : found;
      if (found != null) {
        return found;
      }
    }
    long[] deadline = obstacles.orders.times.deadline().values;
    for (int job = 0; job < floor.jobs; job++) {
      if (floor.earliestCompletion[job] > deadline[job]) {
        return new Breach(
            Rule.DEADLINE,
            job,
            obstacles.orders.name(job) + " cannot finish before ",
            obstacles.orders.toTime(floor.earliestCompletion[job]),
            "; its deadline is ",
            obstacles.orders.toTime(deadline[job]));
      }
    }
    return null;
  }

  private @Nullable Breach ofMachines(int step) {
    if (floor.usable[step].length == 0) {
      return ofLimits(step);
    }
    boolean fitsHours = false;
    for (int option : floor.usable[step]) {
      MachineClock clock = floor.clockOf(option);
      long time = floor.options.time[option];
      long end = clock.leastEnd(0, floor.earliestReady[step], floor.leastSetup(option), time);
      fitsHours |= end < Shifts.NEVER;
      if (end < Shifts.NEVER && !clock.isClosedBy(end)) {
        return null;
      }
    }
    String fault =
        fitsHours
            ? " cannot end before its machines close for good; give it another machine"
            : " fits no shift of its machines in one piece; lengthen a shift, or let it pause";
    return Breach.of(
            fitsHours ? Rule.MACHINE : Rule.HOURS, steps.job[step], steps.subject(step) + fault)
        .atStep(steps.place(step));
  }

  private Breach ofLimits(int step) {
    int[] options =
        IntStream.range(floor.options.first[step], floor.options.first[step + 1]).toArray();
    long room = Arrays.stream(options).mapToLong(at -> floor.clockOf(at).capacity).max().orElse(0);
    int scale = orders.traits.size().scale;
    if (steps.size[step] > room) {
      return breach(
          Rule.CAPACITY,
          step,
          " fits no machine, unless it is split into lots: its size is ",
          Decimals.fromTicks(steps.size[step], scale),
          "; the capacity is ",
          Decimals.fromTicks(room, scale));
    }
    long time =
        Arrays.stream(options)
            .filter(at -> steps.size[step] <= floor.clockOf(at).capacity)
            .mapToLong(at -> floor.options.time[at])
            .min()
            .orElse(0);
    return breach(
        Rule.MAX_TIME,
        step,
        " fits no machine: it takes ",
        orders.toTime(time),
        "; its max-time is ",
        orders.toTime(steps.maxTime[step]));
  }

  /** The next step's work begins after the wait, and after its setup unless that may come early. */
  private @Nullable Breach ofMaxWait(int step) {
    for (int later : floor.after[step]) {
      long limit = steps.maxWait(step, later);
      if (limit == Column.ABSENT) {
        continue;
      }
      long setup = Arrays.stream(floor.usable[later]).mapToLong(floor::leastSetup).min().orElse(0);
      long least = steps.wait[step] + (floor.shop.anticipatory() ? 0 : setup);
      if (least > limit) {
        return breach(
            Rule.MAX_WAIT,
            step,
            " must wait at least ",
            orders.toTime(least),
            " for step " + steps.stated(later).name() + ", so allow that; its max-wait is ",
            orders.toTime(limit));
      }
    }
    return null;
  }

  private Breach breach(
      Rule rule, int step, String before, BigDecimal actual, String between, BigDecimal allowed) {
    return new Breach(rule, steps.job[step], steps.subject(step) + before, actual, between, allowed)
        .atStep(steps.place(step));
  }
}
