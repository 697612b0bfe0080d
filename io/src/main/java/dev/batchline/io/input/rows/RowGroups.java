package dev.batchline.io.input.rows;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.input.values.WorkTimes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of each order, and which of them holds for the order where they differ. */
public final class RowGroups {
  private final Table table;
  private final Layout layout;
  private final WorkTimes times;
  private final TextColumn names;
  private final List<int[]> rows = new ArrayList<>();

  /** The first warning of each kind. */
  final Map<String, String> warnings = new LinkedHashMap<>();

  public RowGroups(Table table, Layout layout, WorkTimes times, TextColumn names) {
    this.table = table;
    this.layout = layout;
    this.times = times;
    this.names = names;
    Map<String, IntList> orders = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      if (names.isEmpty(row)) {
        throw table.error(
            names, row, "the operation has no order; repeat the order on each of its rows");
      }
      orders.computeIfAbsent(names.get(row), name -> new IntList()).add(row);
    }
    orders.values().forEach(order -> rows.add(order.toArray()));
  }

  /** Returns each order's rows, in the order of the file. */
  public List<int[]> all() {
    return rows;
  }

  public Collection<String> warnings() {
    return warnings.values();
  }

  /** Returns the one of an order's rows whose cell holds for it, or -1 if all are empty. */
  public int row(@Nullable TextColumn column, int[] among) {
    int chosen = -1;
    for (int row : among) {
      if (column != null && !column.isEmpty(row)) {
        chosen =
            chosen < 0
                ? row
                : column.get(row).equals(column.get(chosen))
                    ? chosen
                    : settle(column, layout.role(column), chosen, row);
      }
    }
    return chosen;
  }

  /** Returns which of two rows of one order holds for it, where their cells differ. */
  private int settle(TextColumn column, Role role, int first, int second) {
    boolean time = role == Role.SETUP || role == Role.MAX_TIME || Values.isMoment(role);
    boolean number = role == Role.WEIGHT || role == Role.SIZE || role == Role.OBJECTIVE;
    boolean name =
        role == Role.FAMILY
            || role == Role.PRIORITY
            || role == Role.BATCH
            || role == Role.BATCH_MACHINE;
    if (!time && !number && !name) {
      return first;
    }
    int order =
        time || number
            ? times.read(column, second, role).compareTo(times.read(column, first, role))
            : 1;
    if (order == 0) {
      return first;
    } else if (!time) {
      throw table.refuse(
          column,
          second,
          "differs from row "
              + table.lines().get(first)
              + " of the same order, "
              + Table.quote(names.get(first))
              + "; make them agree, or --ignore the column");
    }
    String taken =
        switch (role) {
          case RELEASE -> "earliest";
          case SETUP -> "longest";
          case MAX_TIME -> "shortest";
          default -> "latest";
        };
    warnings.putIfAbsent(
        role.label(),
        table.place(column, second)
            + " differs from another row of its order; each order takes its "
            + taken
            + ".");
    return (order < 0) == (role == Role.RELEASE || role == Role.MAX_TIME) ? second : first;
  }
}
