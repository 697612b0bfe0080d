package dev.batchline.io.input;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.TimeRule;
import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What a result says about the reading of its file, beyond the machines and the unit. */
final class ReadingNotes {

  private ReadingNotes() {}

  static List<String> of(Layout layout, List<String> leftOut, boolean sorted) {
    List<String> notes = new ArrayList<>(layout.table.notes());
    notes.addAll(leftOut);
    if (sorted) {
      notes.add("Sorted by " + String.join(",", layout.options.rows().sortBy()));
    }
    StringJoiner read = new StringJoiner(", ", "Read: ", "").setEmptyValue("");
    List<String> carried = new ArrayList<>();
    TextColumn quantity = layout.get("quantity");
    for (TextColumn column : layout.table.columns()) {
      Role role = layout.role(column);
      TimeRule rule = layout.timeRules.get(column);
      if (role.isCarried()) {
        carried.add(column.heading());
      } else if (rule != null && rule.usesQuantity() && quantity != null) {
        notes.add(
            (role == Role.SIZE ? "The size is " : "The time is ")
                + formula(Table.quote(column.heading()), rule, pieces(layout, quantity, rule)));
      } else if (isWorthNaming(role, column)) {
        read.add(Table.quote(column.heading()) + " as " + role.label());
      }
    }
    if (read.length() > 0) {
      notes.add(read.toString());
    }
    if (!carried.isEmpty()) {
      notes.add("Carried along: " + Table.list(carried));
    }
    return notes;
  }

  private static String formula(String times, TimeRule rule, String quantity) {
    return rule.basis() == Basis.RATE
        ? quantity + " divided by " + times
        : quantity + " times " + times + (rule.pieces() == 1 ? "" : " divided by " + rule.pieces());
  }

  private static String pieces(Layout layout, TextColumn quantity, TimeRule rule) {
    TextColumn done = layout.get("done");
    TextColumn cavities = rule.cavities();
    String open =
        Table.quote(quantity.heading())
            + (done == null ? "" : " less " + Table.quote(done.heading()) + ",");
    return cavities == null
        ? open
        : open + " divided by " + Table.quote(cavities.heading()) + ", rounded up,";
  }

  /** A heading that is its role's own name needs no remark. */
  private static boolean isWorthNaming(Role role, TextColumn column) {
    return switch (role) {
      case MACHINE, QUANTITY, BATCH, RESULT, SKIPPED, OBJECTIVE, LOT_NUMBER -> false;
      case BATCH_MACHINE -> !column.header.key().startsWith("machine");
      default -> !column.header.key().startsWith(role.label().replace("-", ""));
    };
  }
}
