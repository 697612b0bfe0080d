package dev.batchline.io.output.data;

import dev.batchline.Batch;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Lists;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The plan as a table that can be read back: the user's columns, then Batchline's. */
public final class SavedPlan {
  /** A row of the user's file, with its job's or its step's place in the plan. */
  private record Placed(
      int fileRow, int job, String machine, int batch, BigDecimal start, BigDecimal end) {}

  private SavedPlan() {}

  /** Returns the user's columns, less those of an earlier plan. */
  public static List<OrderColumn> ownColumns(OrderFile file) {
    return file.columns().stream()
        .filter(column -> column.role() != Role.BATCH && column.role() != Role.RESULT)
        .toList();
  }

  /** The reader knows a saved plan by the last headers, and by their places. */
  static Columns<Placed> columns(OrderFile file, IntFunction<@Nullable BigDecimal> lateness) {
    Columns<Placed> columns = new Columns<>();
    for (OrderColumn own : ownColumns(file)) {
      columns.cell(own.header(), row -> own.rowCells().apply(row.fileRow));
    }
    // One machine's list that is planned as a job shop must still read back as that list.
    boolean restated = file.problem().line() == Line.JOB_SHOP && file.column(Role.STEP).isEmpty();
    Times times = new Times(file);
    return columns
        .number("batch", row -> row.batch + 1)
        .text("machine", Placed::machine)
        .onlyIf(file.problem().batchMachines().size() > (restated ? 1 : 0))
        .cell("start", row -> times.cell(row.start))
        .cell("completion", row -> times.cell(row.end))
        .number("lateness", row -> lateness.apply(row.job));
  }

  /** Returns a line's rows in processing order, or one for each step of a job shop. */
  public static CellTable of(Answer answer) {
    boolean routed = answer.steps.rowPerStep;
    IntList jobs = new IntList();
    IntList fileRows = new IntList();
    // A job shop's orders keep their places, so that a plan reads back as the same problem.
    for (int job : routed ? Lists.indices(answer.problem.jobCount()) : answer.plan().order()) {
      for (int fileRow : answer.file.rows().apply(job)) {
        jobs.add(job);
        fileRows.add(fileRow);
      }
    }
    IntFunction<Placed> row = at -> place(answer, at, jobs.get(at), fileRows.get(at));
    return columns(answer.file, answer::lateness).of(Lists.lazily(jobs.size(), row));
  }

  private static Placed place(Answer answer, int position, int job, int fileRow) {
    if (answer.steps.rowPerStep) {
      PlannedStep step = answer.plan().steps().get(position);
      return new Placed(fileRow, job, step.machine(), step.batch(), step.start(), step.end());
    }
    // On a line, a row runs from the start of its batch's setup to the job's completion.
    int index = answer.plan().batchOf(job);
    Batch batch = answer.batches.get(index);
    BigDecimal end = answer.plan().completion(job);
    return new Placed(fileRow, job, answer.machineOf(batch), index, batch.start(), end);
  }
}
