package dev.batchline.io.input.rows;

import dev.batchline.InputException;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rows that {@code --where} chooses. Conditions on one column are alternatives, and those on
 * different columns must all hold.
 *
 * @param table the chosen rows
 * @param columns its columns that a condition names
 */
public record RowFilter(Table table, Set<TextColumn> columns) {
  private static final int MAX_LISTED = 12;

  /** Applies conditions of the form HEADER=VALUE, leaving {@code all} as it is. */
  public static RowFilter apply(Table all, List<String> conditions, List<String> warnings) {
    if (conditions.isEmpty()) {
      return new RowFilter(all.copy(), Set.of());
    }
    ColumnFinder finder = new ColumnFinder(all);
    Map<TextColumn, BitSet> matches = new LinkedHashMap<>();
    for (String condition : conditions) {
      int sign = sign(condition, finder);
      TextColumn column = finder.find(condition.substring(0, sign), "--where");
      matches
          .computeIfAbsent(column, key -> new BitSet())
          .or(matching(column, Header.oneLine(RawRow.trim(condition.substring(sign + 1)))));
    }
    BitSet kept = new BitSet();
    kept.set(0, all.rows());
    matches.values().forEach(kept::and);
    if (kept.isEmpty()) {
      throw new InputException("No row meets every --where; leave one of them out.");
    }
    Table table = all.select(kept.stream().toArray());
    Set<TextColumn> columns = new HashSet<>();
    for (TextColumn column : matches.keySet()) {
      columns.add(table.columns().get(all.columns().indexOf(column)));
      warnOfEmptyCells(all, column, matches.get(column), warnings);
    }
    return new RowFilter(table, columns);
  }

  /** Returns the place of the = that ends the heading, which may have one of its own. */
  private static int sign(String condition, ColumnFinder finder) {
    int first = condition.indexOf('=');
    if (first < 0) {
      throw new InputException(
          "--where "
              + Table.quote(condition)
              + " is not of the form HEADER=VALUE; write it like Machine=P2.");
    }
    for (int at = condition.lastIndexOf('='); at > first; at = condition.lastIndexOf('=', at - 1)) {
      if (finder.lookUp(condition.substring(0, at)) != null && at + 1 < condition.length()) {
        return at;
      }
    }
    return first;
  }

  private static BitSet matching(TextColumn column, String value) {
    BitSet rows = new BitSet();
    for (int row = 0; row < column.size(); row++) {
      String cell = Header.oneLine(column.get(row));
      // A data frame writes 7 as 7.0 in a column that has gaps.
      if (cell.equalsIgnoreCase(value) || cell.equals(value + ".0")) {
        rows.set(row);
      }
    }
    if (rows.isEmpty()) {
      List<String> values = column.distinct(MAX_LISTED + 1);
      throw new InputException(
          "--where asks for "
              + Table.quote(value)
              + ", but no row has it in "
              + Table.title(column)
              + "; its values are "
              + Table.list(values, MAX_LISTED)
              + ".");
    }
    return rows;
  }

  /** An order with no machine yet would be in no machine's plan. */
  private static void warnOfEmptyCells(
      Table all, TextColumn column, BitSet chosen, List<String> warnings) {
    for (int row = 0; row < all.rows(); row++) {
      if (column.isEmpty(row) && !chosen.get(row)) {
        warnings.add(
            all.place(column, row)
                + " is empty, so --where leaves it out, and any others like it.");
        return;
      }
    }
  }
}
