package dev.batchline.io.input;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.TimeRule;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.settings.RowChoices;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What a result says about the reading of its file, beyond the machines and the unit. */
final class ReadingNotes {
  private static final int MAX_LISTED = 12;

  private ReadingNotes() {}

  static List<String> of(
      Table table, Layout layout, RowChoices rows, int rowsInFile, boolean sorted) {
    List<String> notes = new ArrayList<>(table.notes());
    if (!rows.where().isEmpty()) {
      notes.add(
          table.rows() + " of " + rowsInFile + " rows, where " + String.join(", ", rows.where()));
    }
    if (sorted) {
      notes.add("Sorted by " + String.join(",", rows.sortBy()));
    }
    StringJoiner read = new StringJoiner(", ", "Read: ", "").setEmptyValue("");
    List<String> carried = new ArrayList<>();
    TextColumn quantity = layout.get("quantity");
    for (TextColumn column : table.columns()) {
      Role role = layout.role(column);
      TimeRule rule = layout.timeRule(column);
      if (role.isCarried()) {
        carried.add(column.heading());
      } else if (rule != null && rule.usesQuantity() && quantity != null) {
        notes.add(formula(Table.quote(column.heading()), rule, Table.quote(quantity.heading())));
      } else if (isWorthNaming(role, column)) {
        read.add(Table.quote(column.heading()) + " as " + role.label());
      }
    }
    if (read.length() > 0) {
      notes.add(read.toString());
    }
    if (!carried.isEmpty()) {
      notes.add("Carried along: " + Table.list(carried, MAX_LISTED));
    }
    return List.copyOf(notes);
  }

  private static String formula(String times, TimeRule rule, String quantity) {
    return rule.basis() == TimeHeading.Basis.RATE
        ? "The time is " + quantity + " divided by " + times
        : "The time is "
            + quantity
            + " times "
            + times
            + (rule.pieces() == 1 ? "" : " divided by " + rule.pieces());
  }

  /** A heading that is its role's own name needs no remark. */
  private static boolean isWorthNaming(Role role, TextColumn column) {
    return switch (role) {
      case MACHINE, QUANTITY, BATCH, RESULT, SKIPPED, OBJECTIVE -> false;
      case BATCH_MACHINE -> !column.header.key().startsWith("machine");
      default -> !column.header.key().startsWith(role.label().replace("-", ""));
    };
  }
}
