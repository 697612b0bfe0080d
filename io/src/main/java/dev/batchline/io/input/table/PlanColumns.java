package dev.batchline.io.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a saved plan adds to the user's. Where a name stands twice, the last is the
 * plan's. Both parts are empty in any other table.
 */
public record PlanColumns(@Nullable TextColumn batch, List<TextColumn> results) {
  static final PlanColumns NONE = new PlanColumns(null, List.of());

  static PlanColumns find(List<TextColumn> columns) {
    TextColumn batch = last(columns, "batch");
    List<TextColumn> results = new ArrayList<>();
    for (String name : List.of("start", "completion", "lateness")) {
      Optional.ofNullable(last(columns, name)).ifPresent(results::add);
    }
    // The user may have deleted some, but a lone "start" is more likely their own.
    boolean saved = results.size() >= 2 || (batch != null && last(columns, "completion") != null);
    // A plan's own machine follows its batch. One before that is the user's.
    TextColumn machine = last(columns, "machine");
    if (machine != null && batch != null && machine.position == batch.position + 1) {
      results.add(machine);
    }
    return saved ? new PlanColumns(batch, results) : NONE;
  }

  private static @Nullable TextColumn last(List<TextColumn> columns, String key) {
    return columns.stream()
        .filter(column -> column.header.key().equals(key))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  /** Returns the start, completion or lateness, or in a plan for several machines the machine. */
  public @Nullable TextColumn result(String name) {
    return last(results, name);
  }

  public boolean isSaved() {
    return !results.isEmpty();
  }

  public boolean contains(TextColumn column) {
    return column == batch || results.contains(column);
  }
}
