package dev.batchline.io.input;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Step;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads the plan in a table's batch column, and with several machines in its machine column. */
public final class BatchColumn {
  private final OrderFile file;
  private final OrderColumn column;
  private final List<String> warnings;
  private boolean rising = true;

  private BatchColumn(OrderFile file, OrderColumn column, List<String> warnings) {
    this.file = file;
    this.column = column;
    this.warnings = warnings;
  }

  /**
   * Returns the plan in which a machine's neighbouring rows with one label form a batch.
   *
   * @param byNumber whether the batches run in the order of their numbers, wherever their rows are
   */
  public static Schedule schedule(OrderFile file, boolean byNumber, List<String> warnings) {
    Optional<OrderColumn> column = file.column(Role.BATCH).or(() -> file.column(Role.LOT));
    if (column.isEmpty()) {
      throw new InputException(
          "There is no plan to evaluate; give the batch sizes, like --batches 2,3,1, or add a 'batch' column.");
    }
    BatchColumn plan = new BatchColumn(file, column.get(), warnings);
    return file.problem().line() == Line.JOB_SHOP ? plan.readSteps() : plan.read(byNumber);
  }

  /** On each machine of a job shop, the batches run in the order of their numbers. */
  private Schedule readSteps() {
    Problem problem = file.problem();
    OrderColumn machine = plannedMachine();
    MachineNames names = new MachineNames(problem.batchMachines());
    List<PlannedStep> steps = new ArrayList<>();
    List<BigDecimal> numbers = new ArrayList<>();
    for (int job = 0; job < problem.jobCount(); job++) {
      int[] rows = file.rows().apply(job);
      List<Step> route = problem.order(job).steps();
      for (int at = 0; at < rows.length; at++) {
        Step step = route.get(at);
        String name = machine.rowCells().apply(rows[at]).text();
        BigDecimal number = Numbers.parse(column.rowCells().apply(rows[at]).text());
        if (number == null) {
          throw refusal(column, job, "has no batch number at step " + step.name() + "; give one");
        } else if (names.indexOf(name) < 0) {
          throw refusal(
              machine,
              job,
              "cannot be placed at step "
                  + step.name()
                  + ", as "
                  + names.unknown(name)
                  + ", or give the plan's --machines");
        }
        numbers.add(number);
        steps.add(
            new PlannedStep(
                problem.job(job).name(),
                step.name(),
                step.lot(),
                problem.batchMachines().get(names.indexOf(name)),
                0,
                BigDecimal.ZERO,
                BigDecimal.ZERO));
      }
    }
    // A batch 2.5 runs between 2 and 3.
    List<BigDecimal> rising = List.copyOf(new TreeSet<>(numbers));
    for (int at = 0; at < steps.size(); at++) {
      PlannedStep step = steps.get(at);
      steps.set(
          at,
          new PlannedStep(
              step.job(),
              step.step(),
              step.lot(),
              step.machine(),
              Collections.binarySearch(rising, numbers.get(at)),
              step.start(),
              step.end()));
    }
    return Schedule.ofSteps(problem, steps);
  }

  private Schedule read(boolean byNumber) {
    Problem problem = file.problem();
    int[] machineOf = machineOfEachJob();
    List<IntList> places = new ArrayList<>();
    while (places.size() < Math.max(1, problem.batchMachines().size())) {
      places.add(new IntList());
    }
    for (int job = 0; job < machineOf.length; job++) {
      places.get(machineOf[job]).add(job);
    }
    int[] order = new int[machineOf.length];
    int[] batchOf = new int[machineOf.length];
    IntList sizes = new IntList();
    for (IntList own : places) {
      // A machine's jobs trade only their own places, so a saved plan keeps its order.
      int[] jobs = byNumber ? byNumber(own.toArray()) : own.toArray();
      for (int at = 0; at < jobs.length; at++) {
        order[own.get(at)] = jobs[at];
      }
      cut(jobs, byNumber, batchOf, sizes);
    }
    if (!problem.batchMachines().isEmpty()) {
      return Schedule.onMachines(problem, order, machineOf, batchOf);
    }
    return byNumber
        ? Schedule.of(problem, order, sizes.toArray())
        : Schedule.of(problem, sizes.toArray());
  }

  /** A saved plan's own column comes before the user's, which may list several machines. */
  private OrderColumn plannedMachine() {
    return file.columns().stream()
        .filter(
            other ->
                other.role() == Role.RESULT && Header.of(other.header()).key().equals("machine"))
        .findFirst()
        .or(() -> file.column(Role.BATCH_MACHINE))
        .orElseThrow(
            () ->
                new InputException(
                    "The plan does not say which machine takes each job; add a 'machine' column."));
  }

  private int[] machineOfEachJob() {
    List<String> all = file.problem().batchMachines();
    int[] machineOf = new int[file.problem().jobCount()];
    if (all.size() <= 1) {
      return machineOf;
    }
    OrderColumn machine = plannedMachine();
    MachineNames names = new MachineNames(all);
    for (int job = 0; job < machineOf.length; job++) {
      List<String> named = names.split(machine.cell(job).text());
      if (named.size() != 1) {
        throw refusal(
            machine,
            job,
            (named.isEmpty() ? "has no machine" : "has several machines")
                + "; name the one that takes it");
      }
      machineOf[job] = names.indexOf(named.get(0));
      if (machineOf[job] < 0) {
        throw refusal(machine, job, "cannot be placed, as " + names.unknown(named.get(0)));
      }
    }
    return machineOf;
  }

  /** Adds the batches of one machine's jobs, which are in their order. */
  private void cut(int[] jobs, boolean byNumber, int[] batchOf, IntList sizes) {
    Set<String> seen = new HashSet<>();
    String current = "";
    int first = 0;
    for (int at = 0; at < jobs.length; at++) {
      String label = byNumber ? Numbers.plain(number(jobs[at])) : label(jobs[at]);
      if (at > 0 && !label.equals(current)) {
        seen.add(current);
        if (seen.contains(label)) {
          throw refusal(
              column,
              jobs[at],
              "is in batch "
                  + Table.quote(label)
                  + ", but not next to its other jobs; move the row, or give --resequence to run the batches by number");
        }
        warnIfFalling(current, label);
        sizes.add(at - first);
        first = at;
      }
      current = label;
      batchOf[jobs[at]] = sizes.size();
    }
    if (jobs.length > 0) {
      sizes.add(jobs.length - first);
    }
  }

  private void warnIfFalling(String earlier, String later) {
    BigDecimal before = Numbers.parse(earlier);
    BigDecimal number = Numbers.parse(later);
    if (rising && before != null && number != null && number.compareTo(before) < 0) {
      rising = false;
      warnings.add(
          "Batch "
              + earlier
              + " runs before batch "
              + later
              + ", as its rows come first; to run the batches by number, give --resequence.");
    }
  }

  private int[] byNumber(int[] jobs) {
    Map<BigDecimal, List<Integer>> batches = new TreeMap<>();
    for (int job : jobs) {
      batches.computeIfAbsent(number(job), key -> new ArrayList<>()).add(job);
    }
    return batches.values().stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
  }

  private BigDecimal number(int job) {
    BigDecimal number = Numbers.parse(label(job));
    if (number == null) {
      throw refusal(
          column,
          job,
          "is in batch "
              + Table.quote(label(job))
              + "; with --resequence, give each batch a number");
    }
    return number.stripTrailingZeros();
  }

  /** Returns the label, with 2 and 2.0 spelt alike. */
  private String label(int job) {
    String text = column.cell(job).text();
    if (text.isEmpty()) {
      throw refusal(column, job, "has no batch; fill the cell");
    }
    BigDecimal number = text.endsWith(".0") || text.startsWith("0") ? Numbers.parse(text) : null;
    return number == null ? text : Numbers.plain(number);
  }

  private InputException refusal(OrderColumn place, int job, String problem) {
    return new InputException(
        "Column "
            + Table.quote(place.header())
            + ": the job "
            + Table.quote(file.problem().job(job).name())
            + " "
            + problem
            + ".");
  }
}
