package dev.batchline.cli.input;

import dev.batchline.InputException;
import dev.batchline.Schedule;
import dev.batchline.cli.input.columns.Role;
import dev.batchline.cli.input.table.IntList;
import dev.batchline.cli.input.table.Table;
import dev.batchline.cli.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads the plan in a table's batch column. */
public final class BatchColumn {
  private final OrderFile file;
  private final OrderColumn column;

  private BatchColumn(OrderFile file, OrderColumn column) {
    this.file = file;
    this.column = column;
  }

  /**
   * Returns the plan in which neighbouring rows with one label form a batch.
   *
   * @param byNumber whether the batches run in the order of their numbers, wherever their rows are
   */
  public static Schedule schedule(OrderFile file, boolean byNumber, List<String> warnings) {
    Optional<OrderColumn> column = file.column(Role.BATCH).or(() -> file.column(Role.LOT));
    if (column.isEmpty()) {
      throw new InputException(
          "There is no plan to evaluate; give the batch sizes, like --batches 2,3,1, or add a 'batch' column.");
    }
    BatchColumn batches = new BatchColumn(file, column.get());
    return byNumber ? batches.byNumber() : batches.byRows(warnings);
  }

  private Schedule byRows(List<String> warnings) {
    IntList sizes = new IntList();
    Set<String> seen = new HashSet<>();
    boolean rising = true;
    String current = label(0);
    int first = 0;
    for (int job = 1; job < file.problem().jobCount(); job++) {
      String label = label(job);
      if (label.equals(current)) {
        continue;
      }
      seen.add(current);
      if (seen.contains(label)) {
        throw refusal(
            job,
            "is in batch "
                + Table.quote(label)
                + ", but not next to its other jobs; move the row, or give --resequence to run the batches by number");
      }
      BigDecimal before = Numbers.parse(current);
      BigDecimal number = Numbers.parse(label);
      if (rising && before != null && number != null && number.compareTo(before) < 0) {
        rising = false;
        warnings.add(
            "Batch "
                + current
                + " runs before batch "
                + label
                + ", as its rows come first; to run the batches by number, give --resequence.");
      }
      sizes.add(job - first);
      first = job;
      current = label;
    }
    sizes.add(file.problem().jobCount() - first);
    return Schedule.of(file.problem(), sizes.toArray());
  }

  private Schedule byNumber() {
    Map<BigDecimal, List<Integer>> batches = new TreeMap<>();
    for (int job = 0; job < file.problem().jobCount(); job++) {
      BigDecimal number = Numbers.parse(label(job));
      if (number == null) {
        throw refusal(
            job,
            "is in batch "
                + Table.quote(label(job))
                + "; with --resequence, give each batch a number");
      }
      batches.computeIfAbsent(number, key -> new ArrayList<>()).add(job);
    }
    return Schedule.of(
        file.problem(),
        batches.values().stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray(),
        batches.values().stream().mapToInt(List::size).toArray());
  }

  /** Returns the label, with 2 and 2.0 spelt alike. */
  private String label(int job) {
    String text = column.cell(job).text();
    if (text.isEmpty()) {
      throw refusal(job, "has no batch; fill the cell");
    }
    BigDecimal number = text.endsWith(".0") || text.startsWith("0") ? Numbers.parse(text) : null;
    return number == null ? text : Numbers.plain(number);
  }

  private InputException refusal(int job, String problem) {
    return new InputException(
        "Column "
            + Table.quote(column.header())
            + ": the job "
            + Table.quote(file.problem().job(job).name())
            + " "
            + problem
            + ".");
  }
}
