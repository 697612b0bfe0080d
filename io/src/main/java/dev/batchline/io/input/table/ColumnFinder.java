package dev.batchline.io.input.table;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.settings.ColumnChoices;
import dev.batchline.io.notation.ColumnLetters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that options name. */
public final class ColumnFinder {
  private final Table table;

  /** The user's own columns, then those of a saved plan, which may share their names. */
  private final List<TextColumn> columns;

  public ColumnFinder(Table table) {
    this.table = table;
    columns =
        table.columns().stream().sorted(Comparator.comparing(table.plan()::contains)).toList();
  }

  /** Refuses a heading that stands twice, unless both columns are {@code unread}. */
  public void refuseDuplicates(Predicate<TextColumn> unread) {
    Map<String, TextColumn> seen = new HashMap<>();
    for (TextColumn column : table.ownColumns()) {
      TextColumn twin = seen.putIfAbsent(column.name().toLowerCase(Locale.ROOT), column);
      if (twin != null && column.named && !(unread.test(twin) && unread.test(column))) {
        throw refusal(
            "The header has %s twice, in columns %s and %s; rename or remove one.",
            quote(column.name()),
            ColumnLetters.of(twin.position),
            ColumnLetters.of(column.position));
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
      throw refusal(
          "%s names %s, but there is no such column; the columns are %s.",
          option, quote(name), table.headings());
    }
    return column;
  }

  /** Finds the columns in comma-separated lists. A heading with a comma is given on its own. */
  public Set<TextColumn> findAll(List<String> lists, String option) {
    Set<TextColumn> found = new LinkedHashSet<>();
    for (String name : split(lists)) {
      TextColumn first = find(name, option);
      found.add(first);
      table.ownColumns().stream()
          .filter(twin -> twin.name().equalsIgnoreCase(first.name()))
          .forEach(found::add);
    }
    return found;
  }

  /** Returns the names in comma-separated lists. */
  public List<String> split(List<String> lists) {
    return lists.stream()
        .flatMap(list -> hasHeading(list) ? Stream.of(list) : Stream.of(list.split(",", -1)))
        .filter(name -> !name.isBlank())
        .map(String::strip)
        .toList();
  }

  /** Returns the columns that neither --ignore nor --column names, but for {@code shared} names. */
  public List<TextColumn> unnamed(ColumnChoices choices, String... shared) {
    List<TextColumn> unnamed = new ArrayList<>(table.columns());
    Map<String, String> headers = new HashMap<>(choices.headers());
    Stream.of(shared).forEach(headers::remove);
    Stream.concat(split(choices.ignored()).stream(), headers.values().stream())
        .forEach(heading -> unnamed.remove(lookUp(heading)));
    return unnamed;
  }

  private @Nullable TextColumn headed(String typed) {
    String name = Header.oneLine(RawRow.trim(typed));
    return first(column -> column.heading().equalsIgnoreCase(name));
  }

  /** Returns the column that the user means by a name, if any. */
  public @Nullable TextColumn lookUp(String typed) {
    TextColumn exact = headed(typed);
    Header wanted = Header.of(RawRow.trim(typed));
    return exact != null ? exact : first(column -> column.header.answersTo(wanted));
  }

  private @Nullable TextColumn first(Predicate<TextColumn> wanted) {
    return columns.stream().filter(wanted).findFirst().orElse(null);
  }
}
