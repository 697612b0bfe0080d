package dev.batchline.io.input;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Step;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.Refusals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    // A batch 2.5 runs between 2 and 3.
    List<BigDecimal> rising =
        IntStream.range(0, problem.jobCount())
            .flatMap(job -> Arrays.stream(file.rows().apply(job)))
            .mapToObj(this::numberInRow)
            .filter(Objects::nonNull)
            .map(BigDecimal::stripTrailingZeros)
            .distinct()
            .sorted()
            .toList();
    List<PlannedStep> steps = new ArrayList<>();
    for (int job = 0; job < problem.jobCount(); job++) {
      int[] rows = file.rows().apply(job);
      List<Step> route = problem.order(job).steps();
      for (int at = 0; at < rows.length; at++) {
        Step step = route.get(at);
        String name = machine.rowCells().apply(rows[at]).text();
        BigDecimal number = numberInRow(rows[at]);
        if (number == null) {
          throw refusal(column, job, "has no batch number at step " + step.name() + "; give one");
        } else if (names.indexOf(name) < 0) {
          String fault = "cannot be placed at step %s, as %s, or give the plan's --machines";
          throw refusal(machine, job, fault.formatted(step.name(), names.unknown(name)));
        }
        String order = problem.job(job).name();
        String place = names.find(name).orElseThrow();
        int batch = Collections.binarySearch(rising, number);
        steps.add(
            new PlannedStep(
                order, step.name(), step.lot(), place, batch, BigDecimal.ZERO, BigDecimal.ZERO));
      }
    }
    return Schedule.ofSteps(problem, steps);
  }

  private @Nullable BigDecimal numberInRow(int row) {
    return Numbers.parse(column.rowCells().apply(row).text());
  }

  private Schedule read(boolean byNumber) {
    Problem problem = file.problem();
    int[] machineOf = machineOfEachJob();
    Map<Integer, int[]> places =
        new TreeMap<>(IntList.group(IntStream.range(0, machineOf.length), job -> machineOf[job]));
    int[] order = new int[machineOf.length];
    int[] batchOf = new int[machineOf.length];
    IntList sizes = new IntList();
    for (int[] own : places.values()) {
      // A machine's jobs trade only their own places, so a saved plan keeps its order.
      int[] jobs = byNumber ? byNumber(own) : own;
      for (int at = 0; at < jobs.length; at++) {
        order[own[at]] = jobs[at];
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
    String lack = "The plan does not say which machine takes each job; add a 'machine' column.";
    return file.column((role, header) -> role == Role.RESULT && header.key().equals("machine"))
        .or(() -> file.column(Role.BATCH_MACHINE))
        .orElseThrow(() -> new InputException(lack));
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
        String fault = named.isEmpty() ? "has no machine" : "has several machines";
        throw refusal(machine, job, fault + "; name the one that takes it");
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
          String fault =
              "is in batch %s, but not next to its other jobs; move the row, or give --resequence to run the batches by number";
          throw refusal(column, jobs[at], fault.formatted(quote(label)));
        }
        warnIfFalling(current, label);
        sizes.add(at - first);
        first = at;
      }
      current = label;
      batchOf[jobs[at]] = sizes.size();
    }
    sizes.add(jobs.length - first);
  }

  private void warnIfFalling(String earlier, String later) {
    BigDecimal before = Numbers.parse(earlier);
    BigDecimal number = Numbers.parse(later);
    if (rising && before != null && number != null && number.compareTo(before) < 0) {
      rising = false;
      warnings.add(
          "Batch %s runs before batch %s, as its rows come first; to run the batches by number, give --resequence."
              .formatted(earlier, later));
    }
  }

  private int[] byNumber(int[] jobs) {
    return new TreeMap<>(IntList.group(Arrays.stream(jobs), this::number))
        .values().stream().flatMapToInt(Arrays::stream).toArray();
  }

  private BigDecimal number(int job) {
    BigDecimal number = Numbers.parse(label(job));
    if (number == null) {
      String fault = "is in batch %s; with --resequence, give each batch a number";
      throw refusal(column, job, fault.formatted(quote(label(job))));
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
    String name = file.problem().job(job).name();
    return Refusals.refusal(
        "Column %s: the job %s %s.", quote(place.header()), quote(name), problem);
  }
}
