package dev.batchline.cli.input.columns;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.cli.input.headings.Header;
import dev.batchline.cli.input.headings.HeadingHints;
import dev.batchline.cli.input.headings.KnownNames;
import dev.batchline.cli.input.table.RawRow;
import dev.batchline.cli.input.table.Table;
import dev.batchline.cli.input.table.TextColumn;
import dev.batchline.cli.notation.ColumnLetters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the columns that options name. */
final class ColumnFinder {
  private final Table table;

  /** The user's own columns, then those of a saved plan, which may share their names. */
  private final List<TextColumn> columns = new ArrayList<>();

  private final int own;

  ColumnFinder(Table table) {
    this.table = table;
    for (TextColumn column : table.columns()) {
      if (!table.plan().contains(column)) {
        columns.add(column);
      }
    }
    own = columns.size();
    for (TextColumn column : table.columns()) {
      if (table.plan().contains(column)) {
        columns.add(column);
      }
    }
  }

  void refuseDuplicates() {
    Map<String, TextColumn> seen = new HashMap<>();
    for (TextColumn column : columns.subList(0, own)) {
      TextColumn twin = seen.putIfAbsent(column.name().toLowerCase(Locale.ROOT), column);
      if (twin != null && column.named) {
        throw new InputException(
            "The header has "
                + Table.quote(column.name())
                + " twice, in columns "
                + ColumnLetters.of(twin.position)
                + " and "
                + ColumnLetters.of(column.position)
                + "; rename or remove one.");
      }
    }
  }

  boolean has(String name) {
    return lookUp(name) != null;
  }

  TextColumn find(String name, String option) {
    TextColumn column = lookUp(name);
    if (column == null) {
      throw new InputException(
          option
              + " names "
              + Table.quote(name)
              + ", but there is no such column; the columns are "
              + table.headings()
              + ".");
    }
    return column;
  }

  /** Finds the columns in comma-separated lists. A heading with a comma is given on its own. */
  Set<TextColumn> findAll(List<String> lists, String option) {
    Set<TextColumn> found = new LinkedHashSet<>();
    for (String list : lists) {
      boolean whole = false;
      for (TextColumn column : columns) {
        whole |= column.name().equalsIgnoreCase(list.strip());
      }
      for (String name : whole ? new String[] {list} : list.split(",", -1)) {
        if (!name.isBlank()) {
          found.add(find(name, option));
        }
      }
    }
    return found;
  }

  private @Nullable TextColumn lookUp(String typed) {
    String name = RawRow.trim(typed);
    for (TextColumn column : columns) {
      if (column.name().equalsIgnoreCase(name)) {
        return column;
      }
    }
    Header wanted = Header.of(name);
    for (TextColumn column : columns) {
      if (column.header.answersTo(wanted)) {
        return column;
      }
    }
    return null;
  }

  /** Returns the error for a machine that the line needs and the table lacks. */
  InputException missing(String machine, Line line) {
    String remedy =
        "name its column with --column " + machine + "=HEADER, or choose another --line";
    for (TextColumn column : columns) {
      KnownNames.Match match = KnownNames.match(column.header);
      if (machine.equals(HeadingHints.misspelt(column.header))) {
        remedy =
            "if it is "
                + Table.quote(column.name())
                + ", give --column "
                + machine
                + "="
                + Table.argument(column);
      } else if (match != null && line != Line.DISASSEMBLY && match.name().equals("disassembly")) {
        remedy = "for a disassembly line, give --line disassembly";
      }
    }
    return new InputException(
        "There is no '" + machine + "' column among " + table.headings() + "; " + remedy + ".");
  }
}
