package dev.batchline.io.output.data;

import dev.batchline.Batch;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The plan as a table that can be read back: the user's columns, then Batchline's. */
public final class SavedPlan {
  /** The reader knows a saved plan by these last headers. */
  private static final List<String> ADDED = List.of("batch", "start", "completion", "lateness");

  /**
   * With several batch machines, this follows the batch. Its place tells it from the user's own.
   */
  private static final String MACHINE = "machine";

  private static final int ROWS_IN_MEMORY = 2_048;

  private final Answer answer;
  private final List<OrderColumn> own;

  public SavedPlan(Answer answer) {
    this.answer = answer;
    own = ownColumns(answer.file);
  }

  /** Returns the user's columns, less those of an earlier plan. */
  public static List<OrderColumn> ownColumns(OrderFile file) {
    return file.columns().stream()
        .filter(column -> column.role() != Role.BATCH && column.role() != Role.RESULT)
        .toList();
  }

  public static List<String> headers(OrderFile file) {
    List<String> headers = new ArrayList<>();
    ownColumns(file).forEach(column -> headers.add(column.header()));
    int batch = headers.size();
    headers.addAll(ADDED);
    if (!file.problem().batchMachines().isEmpty()) {
      headers.add(batch + 1, MACHINE);
    }
    return headers;
  }

  /** Returns the rows in processing order, each made when asked for. A job may have several. */
  List<List<Cell>> rows() {
    IntList jobs = new IntList();
    IntList fileRows = new IntList();
    for (int job : answer.plan().order()) {
      for (int fileRow : answer.file.rows().apply(job)) {
        jobs.add(job);
        fileRows.add(fileRow);
      }
    }
    return lazily(jobs.size(), position -> row(jobs.get(position), fileRows.get(position)));
  }

  static List<List<Cell>> lazily(int size, IntFunction<List<Cell>> rows) {
    return new AbstractList<>() {
      @Override
      public List<Cell> get(int position) {
        return rows.apply(position);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private List<Cell> row(int job, int fileRow) {
    List<Cell> row = new ArrayList<>();
    own.forEach(column -> row.add(column.rowCells().apply(fileRow)));
    Schedule plan = answer.plan();
    Batch batch = plan.batches().get(plan.batchOf(job));
    row.add(Times.cell(BigDecimal.valueOf(plan.batchOf(job) + 1L)));
    if (answer.hasSeveralMachines()) {
      row.add(new Cell(Cell.Kind.TEXT, answer.machineOf(batch)));
    }
    row.add(answer.times.startCell(batch.start(), batch.end()));
    row.add(answer.times.endCell(plan.completion(job)));
    BigDecimal lateness = answer.lateness(job);
    row.add(lateness == null ? Cell.EMPTY : Times.cell(lateness));
    return row;
  }

  public void writeCsv(OutputStream out, boolean terminal) throws IOException {
    Csv csv = new Csv(terminal);
    csv.texts(headers(answer.file));
    int count = 0;
    for (List<Cell> row : rows()) {
      csv.row(row);
      if (++count % ROWS_IN_MEMORY == 0) {
        csv.drainTo(out);
      }
    }
    csv.drainTo(out);
  }
}
