package dev.batchline.io.input.rows;

import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Cell;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Leads from a job's index in the problem back to its rows in the table. */
public final class JobRows implements IntFunction<int[]> {
  private final Jobs jobs;
  private final int @Nullable [] order;

  /** Takes the jobs in the given order, or if that is null in the order of the file. */
  public JobRows(Jobs jobs, int @Nullable [] order) {
    this.jobs = jobs;
    this.order = order;
  }

  @Override
  public int[] apply(int index) {
    return jobs.rows(job(index));
  }

  /** Returns a column's cells by job, given them by row. */
  public IntFunction<Cell> byJob(TextColumn column, IntFunction<Cell> byRow) {
    return index -> {
      int row = jobs.row(column, job(index));
      return row < 0 ? Cell.EMPTY : byRow.apply(row);
    };
  }

  private int job(int index) {
    return order == null ? index : order[index];
  }
}
