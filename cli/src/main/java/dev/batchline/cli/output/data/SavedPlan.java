package dev.batchline.cli.output.data;

import dev.batchline.Batch;
import dev.batchline.Schedule;
import dev.batchline.cli.input.OrderColumn;
import dev.batchline.cli.input.OrderFile;
import dev.batchline.cli.input.columns.Role;
import dev.batchline.cli.input.table.IntList;
import dev.batchline.cli.notation.Cell;
import dev.batchline.cli.output.answer.Answer;
import dev.batchline.cli.output.answer.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The plan as a table that can be read back: the user's columns, then four of Batchline's. */
public final class SavedPlan {
  /** The reader knows a saved plan by these last headers. */
  private static final List<String> ADDED = List.of("batch", "start", "completion", "lateness");

  private final Answer answer;
  private final List<OrderColumn> columns;
  private final IntList jobs = new IntList();
  private final IntList fileRows = new IntList();

  public SavedPlan(Answer answer) {
    this.answer = answer;
    columns = ownColumns(answer.file);
    for (int job : answer.schedule == null ? List.<Integer>of() : answer.schedule.order()) {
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
    headers.addAll(ADDED);
    return headers;
  }

  /** Returns the number of rows. A job has several in a list of operations. */
  int size() {
    return jobs.size();
  }

  /** Returns a row of the plan, which is in processing order. */
  List<Cell> row(int position) {
    int job = jobs.get(position);
    Schedule schedule = answer.plan();
    List<Cell> row = new ArrayList<>(columns.size() + ADDED.size());
    for (OrderColumn column : columns) {
      row.add(column.rowCells().apply(fileRows.get(position)));
    }
    Batch batch = schedule.batches().get(schedule.batchOf(job));
    BigDecimal lateness = answer.lateness(job);
    row.add(Times.cell(BigDecimal.valueOf(schedule.batchOf(job) + 1L)));
    row.add(answer.times.startCell(batch.start(), batch.end()));
    row.add(answer.times.endCell(schedule.completion(job)));
    row.add(lateness == null ? Cell.EMPTY : Times.cell(lateness));
    return row;
  }

  public void writeCsv(OutputStream out, boolean terminal) throws IOException {
    Csv csv = new Csv(out, terminal);
    csv.texts(headers(answer.file));
    for (int position = 0; position < size(); position++) {
      csv.row(row(position));
    }
    csv.flush();
  }
}
