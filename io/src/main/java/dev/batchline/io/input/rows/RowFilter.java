package dev.batchline.io.input.rows;

import dev.batchline.InputException;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows to plan: those that {@code --where} chooses, less those whose work is over.
 *
 * @param table the chosen rows
 * @param columns its columns in which --where has chosen values
 * @param status its column that says whether a row's work is over, if any
 * @param over the rows that were left out because their work is over
 * @param notes what was left out, for the result to say
 */
public record RowFilter(
    Table table,
    Set<TextColumn> columns,
    @Nullable TextColumn status,
    Table over,
    List<String> notes) {

  /** Chooses rows, and leaves {@code all} as it is. */
  public static RowFilter apply(Table all, ReadOptions options, List<String> warnings) {
    ColumnFinder finder = new ColumnFinder(all);
    List<String> notes = new ArrayList<>();
    BitSet kept = new BitSet();
    kept.set(0, all.rows());
    // Values that are asked for in one column are alternatives. All else must hold together.
    Map<TextColumn, BitSet> chosen = new LinkedHashMap<>();
    for (String text : options.rows().where()) {
      Condition condition = Condition.parse(text, finder);
      BitSet rows = condition.rows(all, options, warnings);
      if (condition.isEquality()) {
        chosen.computeIfAbsent(condition.column(), key -> new BitSet()).or(rows);
      } else {
        keep(condition.column(), rows, kept, warnings);
      }
    }
    chosen.forEach((column, rows) -> keep(column, rows, kept, warnings));
    if (kept.isEmpty()) {
      throw new InputException("No row meets every --where; leave one of them out.");
    } else if (!options.rows().where().isEmpty()) {
      String where = String.join(", ", options.rows().where());
      notes.add(kept.cardinality() + " of " + all.rows() + " rows, where " + where);
    }
    dropHidden(all, options, kept, notes);
    FinishedRows finished = new FinishedRows(all, options, chosen.keySet());
    BitSet over = finished.among(kept, notes, warnings);
    kept.andNot(over);
    Table table =
        kept.cardinality() == all.rows() ? all.copy() : all.select(kept.stream().toArray());
    UnaryOperator<TextColumn> own = column -> table.columns().get(all.columns().indexOf(column));
    return new RowFilter(
        table,
        chosen.keySet().stream().map(own).collect(Collectors.toSet()),
        finished.status == null ? null : own.apply(finished.status),
        all.select(over.stream().toArray()),
        notes);
  }

  /** An order with no machine yet would be in no machine's plan, so an empty cell is warned of. */
  private static void keep(TextColumn column, BitSet rows, BitSet kept, List<String> warnings) {
    kept.and(rows);
    int row = column.rows().filter(at -> column.isEmpty(at) && !rows.get(at)).min().orElse(-1);
    if (row >= 0) {
      warnings.add(
          column.place(row) + " is empty, so --where leaves it out, and any others like it.");
    }
  }

  private static void dropHidden(Table all, ReadOptions options, BitSet kept, List<String> notes) {
    int[] hidden =
        kept.stream().filter(row -> all.hiddenLines().get(all.lines().get(row))).toArray();
    Boolean planned = options.rows().plansHidden();
    if (hidden.length == 0 || hidden.length == kept.cardinality() || all.plan().isSaved()) {
      return;
    } else if (planned == null && !options.columns().carryRest()) {
      throw new OpenQuestion(
              "The sheet hides %s of its rows, the first being row %s. Are they to be planned?",
              hidden.length, all.lines().get(hidden[0]))
          .choice("plan the rows that can be seen", "--hidden-rows", "skip")
          .choice("plan all rows", "--hidden-rows", "plan");
    }
    boolean skipped = planned != null && !planned;
    if (skipped) {
      Arrays.stream(hidden).forEach(kept::clear);
    }
    notes.add("Hidden rows that are " + (skipped ? "left out: " : "planned: ") + hidden.length);
  }
}
