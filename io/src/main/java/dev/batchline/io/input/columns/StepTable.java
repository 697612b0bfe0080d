package dev.batchline.io.input.columns;

import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A job shop's orders in their one plain form: a row for each step of each lot, with every time
 * worked out. All other forms are turned into it, and a saved plan has it.
 */
public final class StepTable {
  /**
   * The known names of the columns, in their order. Job, step, machine and time are always there.
   */
  private static final List<String> NAMES =
      List.of(
          "job step lot-number machine time setup family size max-time follows needs wait max-wait started release due deadline weight"
              .split(" "));

  private static final Set<String> TIMES =
      Set.of(
          "time", "setup", "max-time", "wait", "max-wait", "started", "release", "due", "deadline");

  private final @Nullable Unit unit;
  private final Map<String, TextColumn> known = new HashMap<>();
  private final Map<String, TextColumn> others = new LinkedHashMap<>();
  private final IntList lines = new IntList();

  public StepTable(@Nullable Unit unit) {
    this.unit = unit;
  }

  private static String heading(String name) {
    return name.equals("lot-number") ? "lot" : name.equals("machine") ? "machines" : name;
  }

  /** Begins a row, which stems from this one of the user's file. */
  public void addRow(int line) {
    lines.add(line);
  }

  public int rows() {
    return lines.size();
  }

  /** Fills the last row's cell in a known column. */
  public void put(String name, String text) {
    if (!text.isEmpty()) {
      fill(known.computeIfAbsent(name, this::newColumn), text, false);
    }
  }

  private TextColumn newColumn(String name) {
    String suffix = unit != null && TIMES.contains(name) ? " (" + unit + ")" : "";
    return new TextColumn(heading(name) + suffix, NAMES.indexOf(name), lines);
  }

  /** Fills the last row's cell in a column of the user's, which gives way if its name is taken. */
  public void carry(String heading, String text, boolean typed) {
    if (!others.containsKey(heading)) {
      Header header = Header.of(heading);
      String own = nameOf(header) != null ? header.label() + " (own)" : heading;
      others.put(heading, new TextColumn(own, NAMES.size() + others.size(), lines));
    }
    fill(others.get(heading), text, typed);
  }

  private void fill(TextColumn column, String text, boolean typed) {
    column.padTo(rows() - 1);
    if (column.size() < rows()) {
      column.add(text, typed);
    }
  }

  public Table build(List<String> notes) {
    List<TextColumn> columns = new ArrayList<>(Layout.inOrder(known.values()));
    columns.addAll(others.values());
    columns.forEach(column -> column.padTo(rows()));
    return new Table(columns, lines, true, notes);
  }

  public static @Nullable String nameOf(Header header) {
    return NAMES.stream()
        .filter(name -> heading(name).equalsIgnoreCase(header.label()))
        .findFirst()
        .orElse(null);
  }

  /** Returns whether a table is a job shop's saved plan. */
  public static boolean isSavedPlan(Table table) {
    return table.plan().isSaved()
        && table.columns().stream()
            .map(column -> column.header.label())
            .toList()
            .containsAll(List.of("job", "step", "machines", "time"));
  }

  /**
   * Returns the meanings of such a table's columns. The options on columns were for the file that
   * it stems from.
   */
  public static Layout layout(Table table, ReadOptions options, List<String> warnings) {
    Layout layout = new Layout(table, options, warnings);
    layout.list = true;
    layout.steps = true;
    for (TextColumn column : table.columns()) {
      String name = nameOf(column.header);
      if (table.plan().contains(column)) {
        Role role = column == table.plan().batch() ? Role.BATCH : Role.RESULT;
        layout.set(column, role, "from an earlier plan");
      } else if (name != null && !layout.has(name)) {
        layout.assign(name, column);
      }
    }
    ColumnRules.takeObjectiveColumns(layout);
    layout.free().forEach(column -> layout.set(column, Role.CARRIED, "from the orders"));
    return layout;
  }

  /** A spreadsheet turns 0010 into 10, and a data frame 10 into 10.0. */
  public static String stepName(String cell) {
    return cell.startsWith("0") || cell.endsWith(".0")
        ? cell.replaceFirst("^0*([0-9]+)(\\.0)?$", "$1")
        : cell;
  }
}
