package dev.batchline.io.input.table;

import dev.batchline.InputException;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.notation.ColumnLetters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the columns that options name. */
public final class ColumnFinder {
  private final Table table;

  /** The user's own columns, then those of a saved plan, which may share their names. */
  private final List<TextColumn> columns = new ArrayList<>();

  private final int own;

  public ColumnFinder(Table table) {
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

  /** Refuses a heading that stands twice, unless both columns are {@code unread}. */
  public void refuseDuplicates(Predicate<TextColumn> unread) {
    Map<String, TextColumn> seen = new HashMap<>();
    for (TextColumn column : columns.subList(0, own)) {
      TextColumn twin = seen.putIfAbsent(column.name().toLowerCase(Locale.ROOT), column);
      if (twin != null && column.named && !(unread.test(twin) && unread.test(column))) {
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

  /** Returns whether a column has this very heading. */
  public boolean hasHeading(String name) {
    return headed(name) != null;
  }

  public TextColumn find(String name, String option) {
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
  public Set<TextColumn> findAll(List<String> lists, String option) {
    Set<TextColumn> found = new LinkedHashSet<>();
    for (String name : split(lists)) {
      TextColumn first = find(name, option);
      found.add(first);
      for (TextColumn twin : columns.subList(0, own)) {
        if (twin.name().equalsIgnoreCase(first.name())) {
          found.add(twin);
        }
      }
    }
    return found;
  }

  /** Returns the names in comma-separated lists. */
  public List<String> split(List<String> lists) {
    List<String> names = new ArrayList<>();
    for (String list : lists) {
      for (String name : hasHeading(list) ? new String[] {list} : list.split(",", -1)) {
        if (!name.isBlank()) {
          names.add(name.strip());
        }
      }
    }
    return names;
  }

  private @Nullable TextColumn headed(String typed) {
    String name = Header.oneLine(RawRow.trim(typed));
    for (TextColumn column : columns) {
      if (column.heading().equalsIgnoreCase(name)) {
        return column;
      }
    }
    return null;
  }

  /** Returns the column that the user means by a name, if any. */
  public @Nullable TextColumn lookUp(String typed) {
    TextColumn exact = headed(typed);
    if (exact != null) {
      return exact;
    }
    String name = RawRow.trim(typed);
    Header wanted = Header.of(name);
    for (TextColumn column : columns) {
      if (column.header.answersTo(wanted)) {
        return column;
      }
    }
    return null;
  }
}
