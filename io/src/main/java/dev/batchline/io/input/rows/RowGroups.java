package dev.batchline.io.input.rows;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.WorkTimes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of each order, and which of them holds for the order where they differ. */
public final class RowGroups {
  public final TextColumn names;

  /** Each order's rows, in the order of the file. */
  public final List<int[]> all;

  /** The first warning of each kind. */
  public final Map<String, String> warnings = new LinkedHashMap<>();

  private final WorkTimes times;

  public RowGroups(WorkTimes times) {
    this.times = times;
    names = times.layout().jobNames();
    names.requireFilled("the operation has no order; repeat the order on each of its rows");
    all = List.copyOf(IntList.group(names.rows(), names::get).values());
  }

  /** Returns the one of an order's rows whose cell holds for it, or -1 if all are empty. */
  public int row(@Nullable TextColumn column, int[] among) {
    int chosen = -1;
    for (int row : among) {
      if (column != null && !column.isEmpty(row) && (chosen < 0 || prevails(column, row, chosen))) {
        chosen = row;
      }
    }
    return chosen;
  }

  /** Returns whether a row's cell holds for its order rather than that of an earlier row. */
  private boolean prevails(TextColumn column, int row, int earlier) {
    Role role = times.layout().role(column);
    if (column.get(row).equals(column.get(earlier))) {
      return false;
    }
    int order =
        switch (role) {
          case FAMILY, PRIORITY, BATCH, BATCH_MACHINE -> 1;
          case WEIGHT, SIZE, OBJECTIVE, SETUP, MAX_TIME, DUE, DEADLINE, RELEASE, STARTED ->
              times.read(column, row, role).compareTo(times.read(column, earlier, role));
          default -> 0;
        };
    if (order == 0) {
      return false;
    } else if (!role.isTime()) {
      throw column.refuse(
          row,
          "differs from row %s of the same order, %s; make them agree, or --ignore the column",
          column.line(earlier),
          quote(names.get(earlier)));
    }
    String taken =
        switch (role) {
          case RELEASE -> "earliest";
          case SETUP -> "longest";
          case MAX_TIME -> "shortest";
          default -> "latest";
        };
    String warning = "%s differs from another row of its order; each order takes its %s.";
    warnings.computeIfAbsent(role.label(), kind -> warning.formatted(column.place(row), taken));
    return (order < 0) == (role == Role.RELEASE || role == Role.MAX_TIME);
  }
}
