package dev.batchline.io.input.rows;

import dev.batchline.Line;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.WorkTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A job for each row, with a column for each machine. */
public final class RowJobs implements Jobs {
  private final Layout layout;
  private final List<TextColumn> columns;
  private final List<IntFunction<Number>> times = new ArrayList<>();
  private int emptyComponents;
  private String firstEmptyComponent = "";

  public RowJobs(WorkTimes work) {
    layout = work.layout();
    columns = layout.machines();
    for (TextColumn column : columns) {
      times.add(
          layout.has("extra-time")
              ? row -> work.work(column, row)
              : work.reader(column, Role.MACHINE));
    }
  }

  @Override
  public int count() {
    return layout.table.rows();
  }

  @Override
  public List<String> machines() {
    List<String> names = new ArrayList<>();
    for (TextColumn column : columns) {
      // A list's one column, such as "Pieces per hour", means little without its last word.
      boolean whole = layout.isList() && column.header.remark().isEmpty();
      String label = column.header.label();
      names.add(whole || names.contains(label) ? column.heading() : label);
    }
    return names;
  }

  @Override
  public Number time(int job, int machine) {
    TextColumn column = columns.get(machine);
    if (column.isEmpty(job) && layout.shop.line() == Line.FLOW) {
      throw new OpenQuestion(
              "%s: the cell is empty, but on a flow line every job visits every machine; give its time, or let it skip the machine.",
              column.place(job))
          .jobShop("an empty cell or 0 skips the machine");
    } else if (!column.isEmpty(job) || !layout.maySkip(column)) {
      return times.get(machine).apply(job);
    } else if (emptyComponents++ == 0) {
      firstEmptyComponent = column.place(job);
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
    String more = emptyComponents == 1 ? "." : ", as do " + (emptyComponents - 1) + " more.";
    return emptyComponents == 0
        ? List.of()
        : List.of(firstEmptyComponent + " is empty and counts as 0" + more);
  }
}
