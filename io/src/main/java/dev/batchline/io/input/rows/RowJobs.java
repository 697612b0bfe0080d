package dev.batchline.io.input.rows;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.NumberColumn;
import dev.batchline.io.input.values.WorkTimes;
import java.util.ArrayList;
import java.util.List;

/** A job for each row, with a column for each machine. */
public final class RowJobs implements Jobs {
  private final Table table;
  private final Layout layout;
  private final WorkTimes times;
  private final List<NumberColumn> columns = new ArrayList<>();
  private final boolean flow;
  private int emptyComponents;
  private String firstEmptyComponent = "";

  public RowJobs(Table table, Layout layout, WorkTimes times, boolean flow) {
    this.table = table;
    this.flow = flow;
    this.layout = layout;
    this.times = times;
    for (TextColumn machine : layout.machines()) {
      columns.add(times.column(machine, Role.MACHINE));
    }
  }

  @Override
  public int count() {
    return table.rows();
  }

  @Override
  public List<String> machines() {
    List<String> names = new ArrayList<>();
    for (TextColumn column : layout.machines()) {
      // A list's one column, such as "Pieces per hour", means little without its last word.
      boolean whole = layout.isList() && column.header.remark().isEmpty();
      names.add(
          whole || names.contains(column.header.label())
              ? column.heading()
              : column.header.label());
    }
    return names;
  }

  @Override
  public Number time(int job, int machine) {
    NumberColumn column = columns.get(machine);
    if (column.cells.isEmpty(job) && flow) {
      throw new OpenQuestion(
              table.place(column.cells, job)
                  + ": the cell is empty, but on a flow line every job visits every machine; give its time, or let it skip the machine.")
          .choice("an empty cell or 0 skips the machine", "--line", "job-shop");
    } else if (!column.cells.isEmpty(job) || !layout.maySkip(column.cells)) {
      return layout.get("extra-time") == null ? column.read(job) : times.work(column.cells, job);
    } else if (emptyComponents++ == 0) {
      firstEmptyComponent = table.place(column.cells, job);
    }
    return 0L;
  }

  @Override
  public int row(TextColumn column, int job) {
    return column.isEmpty(job) ? -1 : job;
  }

  @Override
  public int[] rows(int job) {
    return new int[] {job};
  }

  @Override
  public List<String> warnings() {
    return emptyComponents == 0
        ? List.of()
        : List.of(
            firstEmptyComponent
                + " is empty and counts as 0"
                + (emptyComponents == 1 ? "." : ", as do " + (emptyComponents - 1) + " more."));
  }
}
