package dev.batchline.io.input.jobshop;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.rows.FinishedRows;
import dev.batchline.io.input.rows.RowFilter;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what an order's open steps follow, once those that are over have gone. */
public final class OpenSteps {
  private OpenSteps() {}

  /**
   * Returns each open step's cell under "follows" in a {@link StepTable}.
   *
   * @param cells all steps in their sequence, each with its cell; an empty one means the step
   *     before
   */
  static Map<String, String> follows(Map<String, String> cells, Set<String> over) {
    Map<String, List<String>> before = new HashMap<>();
    List<String> last = List.of();
    for (Map.Entry<String, String> step : cells.entrySet()) {
      List<String> named =
          RouteReader.names(step.getValue()).stream().map(StepTable::stepName).toList();
      before.put(step.getKey(), step.getValue().isEmpty() ? last : named);
      last = List.of(step.getKey());
    }
    Map<String, String> follows = new LinkedHashMap<>();
    last = List.of();
    for (String step : cells.keySet()) {
      if (!over.contains(step)) {
        List<String> open = open(step, before, over);
        follows.put(step, open.equals(last) ? "" : open.isEmpty() ? "-" : String.join("|", open));
        last = List.of(step);
      }
    }
    return follows;
  }

  /**
   * Returns a saved plan less the rows that have since been marked as over, for which nothing waits
   * any more. No option chooses other rows of it.
   */
  public static RowFilter ofSavedPlan(Table saved, ReadOptions options, List<String> warnings) {
    Table plan = saved.copy();
    List<String> notes = new ArrayList<>();
    BitSet kept = new BitSet();
    kept.set(0, plan.rows());
    // A plan that was made of the rows with some status keeps them under the same --where.
    ColumnFinder finder = new ColumnFinder(plan);
    Set<TextColumn> selected = new HashSet<>();
    for (String condition : options.rows().where()) {
      if (condition.matches("[^<>!=]+=.*")) {
        selected.addAll(Stream.ofNullable(finder.lookUp(condition.split("=", -1)[0])).toList());
      }
    }
    BitSet over = new FinishedRows(plan, options, selected).among(kept, notes, warnings);
    kept.andNot(over);
    if (!over.isEmpty()) {
      unlink(StepTable.layout(plan, options, warnings), over);
    }
    return new RowFilter(
        plan.select(kept.stream().toArray()),
        Set.of(),
        null,
        plan.select(over.stream().toArray()),
        notes);
  }

  /** Takes the steps and the orders that are over out of the "follows" and "needs" columns. */
  private static void unlink(Layout plan, BitSet over) {
    TextColumn names = plan.require("job");
    IntFunction<String> step = row -> StepTable.stepName(plan.text("step", row));
    Map<Integer, String> follows = new HashMap<>();
    for (int[] lot :
        IntList.group(names.rows(), row -> List.of(names.get(row), plan.text("lot-number", row)))
            .values()) {
      Map<String, String> cells = new LinkedHashMap<>();
      Arrays.stream(lot).forEach(row -> cells.put(step.apply(row), plan.text("follows", row)));
      Map<String, String> open =
          follows(
              cells,
              Arrays.stream(lot).filter(over::get).mapToObj(step).collect(Collectors.toSet()));
      Arrays.stream(lot).forEach(row -> follows.put(row, open.getOrDefault(step.apply(row), "")));
    }
    rewrite(plan.get("follows"), row -> follows.getOrDefault(row, ""));
    Set<String> gone = new HashSet<>(names.distinct());
    names.rows().filter(row -> !over.get(row)).forEach(row -> gone.remove(names.get(row)));
    rewrite(
        plan.get("needs"),
        row ->
            Stream.of(plan.text("needs", row).split("\\|", -1))
                .filter(order -> !gone.contains(order.strip()))
                .collect(Collectors.joining("|")));
  }

  private static void rewrite(@Nullable TextColumn column, IntFunction<String> cell) {
    if (column != null) {
      TextColumn changed = new TextColumn(column, new IntList());
      column.rows().forEach(row -> changed.add(cell.apply(row), false));
      column.takeCellsOf(changed);
    }
  }

  /** Returns the open steps that one follows, looking through those that are over. */
  private static List<String> open(
      String step, Map<String, List<String>> before, Set<String> over) {
    Set<String> seen = new LinkedHashSet<>();
    Deque<String> todo = new ArrayDeque<>(before.getOrDefault(step, List.of()));
    while (!todo.isEmpty()) {
      String next = todo.removeFirst();
      if (seen.add(next) && over.contains(next)) {
        todo.addAll(before.getOrDefault(next, List.of()));
      }
    }
    seen.removeAll(over);
    return List.copyOf(seen);
  }
}
