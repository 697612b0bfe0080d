package dev.batchline.cli.output.data;

import dev.batchline.Batch;
import dev.batchline.Schedule;
import dev.batchline.cli.input.OrderColumn;
import dev.batchline.cli.input.OrderFile;
import dev.batchline.cli.input.columns.Role;
import dev.batchline.cli.input.table.IntList;
import dev.batchline.cli.notation.Cell;
import dev.batchline.cli.notation.CellSource;
import dev.batchline.cli.output.answer.Answer;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The plan as a table that can be read back: the user's columns, then Batchline's. */
public final class SavedPlan {
  /** The reader knows a saved plan by these last headers. */
  private static final List<String> ADDED = List.of("batch", "start", "completion", "lateness");

  /**
   * With several batch machines, this follows the batch. Its place tells it from the user's own.
   */
  private static final String MACHINE = "machine";

  // A long plan is spelt as CSV in parts, on every core, and written in order.
  private static final int ROWS_PER_PART = 2_048;
  private static final int PARTS_AT_ONCE = 16;

  private final Answer answer;
  private final List<Batch> batches;
  private final List<OrderColumn> columns;
  private final List<String> machines;
  private final IntList jobs = new IntList();
  private final IntList fileRows = new IntList();

  public SavedPlan(Answer answer) {
    this.answer = answer;
    batches = answer.plan().batches();
    columns = ownColumns(answer.file);
    machines = answer.file.problem().batchMachines();
    for (int job : answer.plan().order()) {
      for (int row : answer.file.rows().apply(job)) {
        jobs.add(job);
        fileRows.add(row);
      }
    }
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

  /** Returns the number of rows. A job has several in a list of operations. */
  int size() {
    return jobs.size();
  }

  /** Returns a row of the plan, which is in processing order. */
  List<Cell> row(int position) {
    List<Cell> row = new ArrayList<>(columns.size() + ADDED.size() + 1);
    row(position, row::add);
    return row;
  }

  private void row(int position, RowSink sink) {
    int fileRow = fileRows.get(position);
    for (int column = 0; column < columns.size(); column++) {
      IntFunction<Cell> cells = columns.get(column).rowCells();
      long whole = cells instanceof CellSource source ? source.wholeNumber(fileRow) : -1;
      if (whole >= 0) {
        sink.number(whole);
      } else {
        sink.cell(cells.apply(fileRow));
      }
    }
    results(jobs.get(position), sink);
  }

  private void results(int job, RowSink sink) {
    Schedule schedule = answer.plan();
    int index = schedule.batchOf(job);
    Batch batch = batches.get(index);
    sink.number(index + 1L);
    if (!machines.isEmpty()) {
      sink.cell(new Cell(Cell.Kind.TEXT, machines.get(batch.machine().orElseThrow())));
    }
    if (answer.times.clock.hasDates()) {
      sink.cell(answer.times.startCell(batch.start(), batch.end()));
      sink.cell(answer.times.endCell(schedule.completion(job)));
    } else {
      sink.number(batch.start());
      sink.number(schedule.completion(job));
    }
    BigDecimal lateness = answer.lateness(job);
    if (lateness == null) {
      sink.cell(Cell.EMPTY);
    } else {
      sink.number(lateness);
    }
  }

  public void writeCsv(OutputStream out, boolean terminal) throws IOException {
    Csv header = new Csv(terminal);
    header.texts(headers(answer.file));
    header.drainTo(out);
    Csv[] parts = new Csv[Math.min(PARTS_AT_ONCE, 1 + size() / ROWS_PER_PART)];
    Arrays.setAll(parts, part -> new Csv(terminal));
    for (int done = 0; done < size(); done += parts.length * ROWS_PER_PART) {
      int first = done;
      IntStream.range(0, parts.length)
          .parallel()
          .forEach(part -> spell(first + part * ROWS_PER_PART, parts[part]));
      for (Csv part : parts) {
        part.drainTo(out);
      }
    }
  }

  private void spell(int from, Csv csv) {
    for (int position = from; position < Math.min(size(), from + ROWS_PER_PART); position++) {
      row(position, csv);
      csv.endRow();
    }
  }
}
