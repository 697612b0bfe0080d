package dev.batchline.io.input.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a saved plan adds to the user's. Where a name stands twice, the last is the
 * plan's. Both parts are empty in any other table.
 */
public record PlanColumns(@Nullable TextColumn batch, List<TextColumn> results) {
  public static PlanColumns find(List<TextColumn> columns) {
    TextColumn batch = last(columns, "batch");
    List<TextColumn> results = new ArrayList<>();
    for (String name : List.of("start", "completion", "lateness")) {
      TextColumn column = last(columns, name);
      if (column != null) {
        results.add(column);
      }
    }
    // The user may have deleted some, but a lone "start" is more likely their own.
    boolean saved = results.size() >= 2 || (batch != null && last(columns, "completion") != null);
    // A plan's own machine follows its batch. One before that is the user's.
    TextColumn machine = last(columns, "machine");
    if (machine != null && batch != null && machine.position == batch.position + 1) {
      results.add(machine);
    }
    return saved ? new PlanColumns(batch, results) : new PlanColumns(null, List.of());
  }

  private static @Nullable TextColumn last(List<TextColumn> columns, String key) {
    TextColumn last = null;
    for (TextColumn column : columns) {
      if (column.header.key().equals(key)) {
        last = column;
      }
    }
    return last;
  }

  /** Returns the column that names each batch's machine, in a plan for several. */
  public @Nullable TextColumn machine() {
    return last(results, "machine");
  }

  public boolean isSaved() {
    return !results.isEmpty();
  }

  public boolean contains(TextColumn column) {
    return column == batch || results.contains(column);
  }
}
