package dev.batchline.differential;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A problem in plain numbers, so that the reference never asks the product what was entered. Jobs
 * are numbered machine by machine; {@link #rows} gives their order in the problem.
 */
final class ShopData {
  /** No due date, deadline, limit or end. */
  static final int NONE = 1_000_000_000;

  static final int UNLISTED = -1;

  /** Jobs have the families below this one, which a machine may only start with. */
  static final int OTHER_FAMILY = 4;

  /** The {@code *} of a changeover. */
  static final int ANY_FAMILY = 5;

  record Period(int from, int to) {}

  /** A batch machine: one of those side by side, or a stage of a flow line. */
  static final class BatchMachine {
    int capacity = NONE;
    int maxSize = NONE;
    int initialFamily = UNLISTED;
    final List<Period> downtime = new ArrayList<>();
  }

  final Line line;
  final int jobs;
  final int[][] time;
  final int[] rows;
  final int[] machine;
  final int[] setup;
  final int[] release;
  final int[] due;
  final int[] deadline;
  final int[] weight;
  final int[] family;
  final int[] size;
  final int[] maxTime;
  final Order.Cut[] cut;
  final int[][] changeoverTime = new int[ANY_FAMILY + 1][ANY_FAMILY + 1];
  final int[][] changeoverCost = new int[ANY_FAMILY + 1][ANY_FAMILY + 1];
  final List<BatchMachine> batchMachines = new ArrayList<>();
  boolean assigned;
  boolean oven;
  boolean anticipatory;
  boolean jobHandover;
  int minSize = 1;

  ShopData(Line line, int columns, int jobs) {
    this.line = line;
    this.jobs = jobs;
    time = new int[columns][jobs];
    rows = new int[jobs];
    Arrays.setAll(rows, row -> row);
    machine = filled(0);
    setup = filled(0);
    release = filled(0);
    due = filled(NONE);
    deadline = filled(NONE);
    weight = filled(1);
    family = filled(0);
    size = filled(0);
    maxTime = filled(NONE);
    cut = new Order.Cut[jobs];
    Arrays.fill(cut, Order.Cut.FREE);
    for (int[] times : changeoverTime) {
      Arrays.fill(times, UNLISTED);
    }
  }

  boolean hasChangeovers() {
    return changeoverTime[ANY_FAMILY][ANY_FAMILY] != UNLISTED;
  }

  boolean isFirstOnMachine(int job) {
    return job == 0 || machine[job] != machine[job - 1];
  }

  /** Returns the times on the line's first, second or later batch machine. */
  int[] batchTimes(int stage) {
    return time[line == Line.ASSEMBLY ? time.length - 1 : stage];
  }

  int batchStages() {
    return line == Line.FLOW ? time.length : 1;
  }

  Problem toProblem() {
    List<String> names = List.of("A", "B", "C", "D").subList(0, time.length);
    Problem.Builder problem =
        Problem.builder(line, names)
            .setup(setup[0])
            .batching(oven ? Batching.PARALLEL : Batching.SERIAL)
            .handover(jobHandover ? Handover.JOB : Handover.BATCH)
            .anticipatorySetup(anticipatory)
            .minBatchSize(minSize);
    for (int from = 0; from <= ANY_FAMILY; from++) {
      for (int to = 0; to <= ANY_FAMILY; to++) {
        if (changeoverTime[from][to] != UNLISTED) {
          problem.changeover(
              familyName(from), familyName(to), changeoverTime[from][to], changeoverCost[from][to]);
        }
      }
    }
    List<Machine> machines = new ArrayList<>();
    for (int index = 0; index < batchMachines.size(); index++) {
      BatchMachine own = batchMachines.get(index);
      String name =
          assigned ? "M" + index : names.get(line == Line.ASSEMBLY ? time.length - 1 : index);
      for (Period period : own.downtime) {
        problem.downtime(name, period.from, period.to == NONE ? null : period.to);
      }
      machines.add(toMachine(own, name));
    }
    if (assigned) {
      problem.batchMachines(machines);
    } else {
      setLimits(problem, batchMachines.get(0));
    }
    for (int job : rows) {
      problem.add(toOrder(job));
    }
    return problem.build();
  }

  private static Machine toMachine(BatchMachine own, String name) {
    Machine machine = Machine.named(name);
    machine = own.capacity == NONE ? machine : machine.withCapacity(own.capacity);
    machine = own.maxSize == NONE ? machine : machine.withMaxBatchSize(own.maxSize);
    return own.initialFamily == UNLISTED
        ? machine
        : machine.withInitialFamily(familyName(own.initialFamily));
  }

  private static void setLimits(Problem.Builder problem, BatchMachine own) {
    if (own.capacity != NONE) {
      problem.capacity(own.capacity);
    }
    if (own.maxSize != NONE) {
      problem.maxBatchSize(own.maxSize);
    }
    if (own.initialFamily != UNLISTED) {
      problem.initialFamily(familyName(own.initialFamily));
    }
  }

  private Order toOrder(int job) {
    Number[] times = new Number[time.length];
    Arrays.setAll(times, column -> time[column][job]);
    Order order =
        Order.of("J" + job, times)
            .withRelease(release[job])
            .withWeight(weight[job])
            .withFamily(familyName(family[job]))
            .withSize(size[job])
            .withCutBefore(cut[job]);
    order = setup[job] == setup[0] ? order : order.withSetup(setup[job]);
    order = due[job] == NONE ? order : order.withDue(due[job]);
    order = deadline[job] == NONE ? order : order.withDeadline(deadline[job]);
    order = maxTime[job] == NONE ? order : order.withMaxTime(maxTime[job]);
    return assigned ? order.withMachines(List.of("M" + machine[job])) : order;
  }

  private static String familyName(int family) {
    return List.of("red", "green", "blue", "white", "other", "*").get(family);
  }

  private int[] filled(int value) {
    int[] values = new int[jobs];
    Arrays.fill(values, value);
    return values;
  }
}
