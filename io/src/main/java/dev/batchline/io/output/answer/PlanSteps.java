package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.Line;
import dev.batchline.Machine;
import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What reports say about the members of a batch, given as {@link Batch#steps}. On a line a job is
 * its own one step, so callers need not tell lines from job shops.
 */
public final class PlanSteps {
  private static final int SAMPLED_STEPS = 1_000;

  /** Whether orders have steps of their own, as in a job shop. */
  public final boolean routed;

  /** Whether the file has a row for each step. A line that is planned as a job shop has not. */
  public final boolean rowPerStep;

  private final OrderFile file;
  private final Problem problem;
  private final List<Step> stated = new ArrayList<>();
  private final int[] first;
  private final int[] jobOf;
  private final List<List<Integer>> next = new ArrayList<>();

  PlanSteps(OrderFile file) {
    this.file = file;
    problem = file.problem();
    routed = problem.line() == Line.JOB_SHOP;
    rowPerStep = routed && file.column(Role.STEP).isPresent();
    first = new int[routed ? problem.jobCount() + 1 : 0];
    jobOf = new int[routed ? problem.stepCount() : 0];
    for (int job = 0; job + 1 < first.length; job++) {
      stated.addAll(problem.order(job).steps());
      first[job + 1] = stated.size();
      Arrays.fill(jobOf, first[job], stated.size(), job);
    }
  }

  public int job(int step) {
    return routed ? jobOf[step] : step;
  }

  public IntStream of(int job) {
    return routed ? IntStream.range(first[job], first[job + 1]) : IntStream.of(job);
  }

  /** Returns "10", or "10 lot 2"; nothing on a line. */
  public String name(int step) {
    return rowPerStep ? name(stated.get(step).name(), stated.get(step).lot()) : "";
  }

  public static String name(String step, int lot) {
    return lot == 0 ? step : step + " lot " + lot;
  }

  /** Returns the order's name, in a job shop with the step's after a slash. */
  public String label(int step) {
    return problem.job(job(step)).name() + (rowPerStep ? "/" + name(step) : "");
  }

  public String family(int step) {
    String orders = problem.job(job(step)).family();
    return routed ? stated.get(step).family().orElse(orders) : orders;
  }

  public BigDecimal size(int step) {
    BigDecimal orders = problem.job(job(step)).size();
    return routed ? stated.get(step).size().orElse(orders) : orders;
  }

  /** Returns whether a machine's load matters. In a job shop, only some have a capacity. */
  public boolean countsLoad(String machine) {
    return !routed || problem.batchMachine(machine).flatMap(Machine::capacity).isPresent();
  }

  public BigDecimal load(Batch batch) {
    return batch.steps().stream().map(this::size).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns a step's time on the machine, or at the stage, that an operation names. */
  BigDecimal time(int step, int machine) {
    if (!routed) {
      return problem.time(step, machine);
    }
    Machine own = problem.batchMachine(machine);
    List<Step.Alternative> ways = stated.get(step).alternatives();
    return Stream.concat(Stream.of(own.name()), own.group().stream())
        .flatMap(name -> ways.stream().filter(way -> way.machine().equals(name)))
        .findFirst()
        .orElse(ways.get(0))
        .time();
  }

  /** Returns a step's cell in one of the user's columns. */
  public Cell cell(OrderColumn column, int step) {
    return rowPerStep
        ? column.rowCells().apply(file.rows().apply(jobOf[step])[step - first[jobOf[step]]])
        : column.cell(job(step));
  }

  /** Returns whether a column differs between the steps of an order, as their descriptions do. */
  public boolean varies(OrderColumn column) {
    return IntStream.range(1, Math.min(SAMPLED_STEPS, jobOf.length))
        .filter(step -> jobOf[step] == jobOf[step - 1])
        .filter(step -> stated.get(step).lot() == stated.get(step - 1).lot())
        .anyMatch(step -> !cell(column, step).equals(cell(column, step - 1)));
  }

  /** Returns the steps of the same order that directly follow this one. */
  synchronized List<Integer> next(int step) {
    if (next.isEmpty() && rowPerStep) {
      stated.forEach(unused -> next.add(new ArrayList<>(1)));
      IntStream.range(0, problem.jobCount()).forEach(this::link);
    }
    return rowPerStep ? next.get(step) : List.of();
  }

  private void link(int job) {
    Map<String, Integer> named = new HashMap<>();
    of(job).forEach(step -> named.put(name(step), step));
    Map<Integer, String> lastOfLot = new HashMap<>();
    for (int step = first[job]; step < first[job + 1]; step++) {
      Step own = stated.get(step);
      String before = lastOfLot.put(own.lot(), own.name());
      for (String name : own.follows().orElse(before == null ? List.of() : List.of(before))) {
        Integer earlier = named.get(name(name, own.lot()));
        if (earlier != null) {
          next.get(earlier).add(step);
        }
      }
    }
  }
}
