package dev.batchline.io.output.data;

import dev.batchline.Batch;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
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
import java.util.stream.IntStream;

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
  private final boolean routed;
  private final boolean machines;

  public SavedPlan(Answer answer) {
    this.answer = answer;
    own = ownColumns(answer.file);
    machines = namesMachines(answer.file);
    routed = answer.steps.rowPerStep;
  }

  /** Returns the user's columns, less those of an earlier plan. */
  public static List<OrderColumn> ownColumns(OrderFile file) {
    return file.columns().stream()
        .filter(column -> column.role() != Role.BATCH && column.role() != Role.RESULT)
        .toList();
  }

  /** One machine's list that is planned as a job shop must still read back as that list. */
  private static boolean namesMachines(OrderFile file) {
    boolean restated = file.problem().line() == Line.JOB_SHOP && file.column(Role.STEP).isEmpty();
    return file.problem().batchMachines().size() > (restated ? 1 : 0);
  }

  public static List<String> headers(OrderFile file) {
    List<String> headers = new ArrayList<>();
    ownColumns(file).forEach(column -> headers.add(column.header()));
    int batch = headers.size();
    headers.addAll(ADDED);
    if (namesMachines(file)) {
      headers.add(batch + 1, MACHINE);
    }
    return headers;
  }

  /**
   * Returns the rows, each made when asked for: on a line in processing order, and in a job shop
   * one for each step.
   */
  List<List<Cell>> rows() {
    IntList steps = new IntList();
    IntList fileRows = new IntList();
    // A job shop's orders keep their places, so that a plan reads back as the same problem.
    for (int job :
        routed
            ? IntStream.range(0, answer.file.problem().jobCount()).boxed().toList()
            : answer.plan().order()) {
      for (int fileRow : answer.file.rows().apply(job)) {
        steps.add(routed ? steps.size() : job);
        fileRows.add(fileRow);
      }
    }
    return lazily(steps.size(), position -> row(steps.get(position), fileRows.get(position)));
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

  private List<Cell> row(int step, int fileRow) {
    List<Cell> row = new ArrayList<>();
    own.forEach(column -> row.add(column.rowCells().apply(fileRow)));
    int job = routed ? answer.steps.job(step) : step;
    PlannedStep planned = routed ? answer.plan().steps().get(step) : ofLine(job);
    row.add(Times.cell(BigDecimal.valueOf(planned.batch() + 1L)));
    if (machines) {
      row.add(new Cell(Cell.Kind.TEXT, planned.machine()));
    }
    row.add(answer.times.startCell(planned.start(), planned.end()));
    row.add(answer.times.endCell(planned.end()));
    BigDecimal lateness = answer.lateness(job);
    row.add(lateness == null ? Cell.EMPTY : Times.cell(lateness));
    return row;
  }

  /** On a line, a row runs from the start of its batch's setup to the job's completion. */
  private PlannedStep ofLine(int job) {
    int index = answer.plan().batchOf(job);
    Batch batch = answer.batches().get(index);
    return new PlannedStep(
        "", "", 0, answer.machineOf(batch), index, batch.start(), answer.plan().completion(job));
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
