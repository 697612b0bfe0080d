package dev.batchline.model.jobshop;

import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.model.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Each way to do each step: a machine, with the time and the setup that the step has there. Groups
 * are spelt out, and of two ways on one machine the quicker is kept. The arrays are never written
 * to.
 */
public final class Options {
  /** By step, its first option; and then the number of options. */
  public final int[] first;

  public final int[] step;
  public final int[] machine;
  public final long[] time;
  public final long[] setup;

  /** Every machine that a step names must be among the stations, or be a group of them. */
  public Options(Steps steps, List<Workstation> stations, int scale) {
    Map<String, List<Workstation>> byName = new HashMap<>();
    for (Workstation station : stations) {
      byName.computeIfAbsent(station.name(), name -> new ArrayList<>()).add(station);
      if (!station.group().isEmpty() && !station.group().equals(station.name())) {
        byName.computeIfAbsent(station.group(), name -> new ArrayList<>()).add(station);
      }
    }
    int most = 0;
    for (int index = 0; index < steps.count; index++) {
      for (Step.Alternative way : steps.stated(index).alternatives()) {
        most += byName.getOrDefault(way.machine(), List.of()).size();
      }
      if (most > Problem.MAX_ALTERNATIVES) {
        throw steps.fault(
            index, "passes the limit of " + Problem.MAX_ALTERNATIVES + " alternatives.");
      }
    }
    first = new int[steps.count + 1];
    step = new int[most];
    machine = new int[most];
    time = new long[most];
    setup = new long[most];
    int[] lastOption = new int[stations.size()];
    Arrays.fill(lastOption, -1);
    int count = 0;
    for (int index = 0; index < steps.count; index++) {
      for (Step.Alternative way : steps.stated(index).alternatives()) {
        for (Workstation station : byName.getOrDefault(way.machine(), List.of())) {
          BigDecimal ownSetup = Objects.requireNonNullElse(way.setup(), station.setup());
          step[count] = index;
          machine[count] = station.index();
          time[count] = Decimals.toTicks(way.time(), scale, "time");
          setup[count] = Decimals.toTicks(ownSetup, scale, "setup");
          int twin = lastOption[station.index()];
          if (twin < first[index]) {
            lastOption[station.index()] = count++;
          } else if (time[count] <= time[twin] && setup[count] <= setup[twin]) {
            time[twin] = time[count];
            setup[twin] = setup[count];
          } else if (time[count] < time[twin] || setup[count] < setup[twin]) {
            throw steps.fault(
                index,
                "has two ways on "
                    + station.name()
                    + ", one shorter and one with less setup; keep one.");
          }
        }
      }
      first[index + 1] = count;
      if (steps.isRunning(index) && count - first[index] > 1) {
        throw steps.fault(index, "has started, but has several machines; name the one it is on.");
      }
    }
  }

  /** Returns a step's option on a machine, or -1. */
  public int on(int ofStep, int ofMachine) {
    for (int option = first[ofStep]; option < first[ofStep + 1]; option++) {
      if (machine[option] == ofMachine) {
        return option;
      }
    }
    return -1;
  }

  /** Like {@link #on}, but on a machine that the step may not use, it has its first option. */
  public int onOrFirst(int ofStep, int ofMachine) {
    return Math.max(first[ofStep], on(ofStep, ofMachine));
  }
}
