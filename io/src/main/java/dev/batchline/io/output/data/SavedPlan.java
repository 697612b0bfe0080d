package dev.batchline.io.output.data;

import dev.batchline.Batch;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.CellSource;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.AbstractList;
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
  private static final int JOBS_PER_PART = 2_048;
  private static final int PARTS_AT_ONCE = 16;

  private final Answer answer;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> order;

  /** Each kind is compiled on its own, which a long plan need not wait for as long. */
  private interface Column {
    void write(int job, int fileRow, RowSink sink);
  }

  public SavedPlan(Answer answer) {
    this.answer = answer;
    for (OrderColumn own : ownColumns(answer.file)) {
      columns.add(copying(own.rowCells()));
    }
    addResults(answer.plan(), answer.times, answer.file.problem().batchMachines());
    order = answer.plan().order();
  }

  private static Column copying(IntFunction<Cell> cells) {
    if (!(cells instanceof CellSource source && source.hasWholeNumbers())) {
      return (job, fileRow, sink) -> sink.cell(cells.apply(fileRow));
    }
    return (job, fileRow, sink) -> {
      long whole = source.wholeNumber(fileRow);
      if (whole >= 0) {
        sink.number(whole);
      } else {
        sink.cell(cells.apply(fileRow));
      }
    };
  }

  private void addResults(Schedule plan, Times times, List<String> machines) {
    List<Batch> batches = plan.batches();
    IntFunction<Batch> batchOf = job -> batches.get(plan.batchOf(job));
    columns.add((job, fileRow, sink) -> sink.number(plan.batchOf(job) + 1L));
    if (!machines.isEmpty()) {
      columns.add(
          (job, fileRow, sink) ->
              sink.cell(
                  new Cell(
                      Cell.Kind.TEXT, machines.get(batchOf.apply(job).machine().orElseThrow()))));
    }
    if (times.clock.hasDates()) {
      columns.add(
          (job, fileRow, sink) -> {
            Batch batch = batchOf.apply(job);
            sink.cell(times.startCell(batch.start(), batch.end()));
          });
      columns.add((job, fileRow, sink) -> sink.cell(times.endCell(plan.completion(job))));
    } else {
      columns.add((job, fileRow, sink) -> sink.number(batchOf.apply(job).start()));
      columns.add((job, fileRow, sink) -> sink.number(plan.completion(job)));
    }
    columns.add(this::lateness);
  }

  private void lateness(int job, int fileRow, RowSink sink) {
    BigDecimal lateness = answer.lateness(job);
    if (lateness == null) {
      sink.cell(Cell.EMPTY);
    } else {
      sink.number(lateness);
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

  /** Returns the rows in processing order, each made when asked for. A job may have several. */
  List<List<Cell>> rows() {
    IntList jobs = new IntList();
    IntList fileRows = new IntList();
    for (int job : order) {
      for (int fileRow : answer.file.rows().apply(job)) {
        jobs.add(job);
        fileRows.add(fileRow);
      }
    }
    return new AbstractList<>() {
      @Override
      public List<Cell> get(int position) {
        List<Cell> row = new ArrayList<>(columns.size());
        row(jobs.get(position), fileRows.get(position), row::add);
        return row;
      }

      @Override
      public int size() {
        return jobs.size();
      }
    };
  }

  private void row(int job, int fileRow, RowSink sink) {
    for (int column = 0; column < columns.size(); column++) {
      columns.get(column).write(job, fileRow, sink);
    }
  }

  public void writeCsv(OutputStream out, boolean terminal) throws IOException {
    Csv head = new Csv(terminal);
    head.texts(headers(answer.file));
    // A short plan ends here, and so starts no threads.
    spell(0, head);
    head.drainTo(out);
    if (order.size() > JOBS_PER_PART) {
      writeInParts(out, terminal);
    }
  }

  private void writeInParts(OutputStream out, boolean terminal) throws IOException {
    Csv[] parts = new Csv[Math.min(PARTS_AT_ONCE, order.size() / JOBS_PER_PART)];
    Arrays.setAll(parts, part -> new Csv(terminal));
    for (int done = JOBS_PER_PART; done < order.size(); done += parts.length * JOBS_PER_PART) {
      int first = done;
      IntStream.range(0, parts.length)
          .parallel()
          .forEach(part -> spell(first + part * JOBS_PER_PART, parts[part]));
      for (Csv part : parts) {
        part.drainTo(out);
      }
    }
  }

  private void spell(int from, Csv csv) {
    for (int place = from; place < Math.min(order.size(), from + JOBS_PER_PART); place++) {
      int job = order.get(place);
      for (int fileRow : answer.file.rows().apply(job)) {
        row(job, fileRow, csv);
        csv.endRow();
      }
    }
  }
}
