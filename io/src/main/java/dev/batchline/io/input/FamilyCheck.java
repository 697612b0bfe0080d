package dev.batchline.io.input;

import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Warns of slips in the family column, which would make a family of their own and split batches.
 */
final class FamilyCheck {
  private FamilyCheck() {}

  /** With {@code emptyMatters}, an empty cell is a job with no family. */
  static void warn(Table table, TextColumn family, boolean emptyMatters, List<String> warnings) {
    Set<String> seen = new HashSet<>();
    Map<String, String> spellings = new HashMap<>();
    boolean warned = false;
    for (int row = 0; row < table.rows() && !family.isEmpty(); row++) {
      String name = family.get(row);
      if (!seen.add(name)) {
        continue;
      }
      String bare = Numbers.toAscii(name).toLowerCase(Locale.ROOT).replaceAll(" |[.,;]$", "");
      String other = spellings.putIfAbsent(bare, name);
      if (name.isEmpty() && emptyMatters) {
        warnings.add(
            table.place(family, row)
                + " is empty; jobs with no family are batched only with each other.");
      } else if (other != null && !warned) {
        warned = true;
        warnings.add(
            table.place(family, row)
                + ": "
                + Table.quote(name)
                + " and "
                + Table.quote(other)
                + " count as two families; spell them alike if they are one.");
      }
    }
  }
}
