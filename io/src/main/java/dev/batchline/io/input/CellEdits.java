package dev.batchline.io.input;

import static java.util.Objects.requireNonNull;

import dev.batchline.io.calendar.DateText;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.ColumnCells;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A planner's changes to the orders of a file, kept apart from it. They go in after its columns and
 * conventions are settled, as typed values, so none is guessed at or changes how another order is
 * read. All texts here are in the spelling of a {@link dev.batchline.io.notation.Cell}. Immutable.
 *
 * @param added the rows of each new order, by heading
 */
public record CellEdits(
    List<CellEdit> cells, Map<String, List<Map<String, String>>> added, Set<String> removed) {
  public static final CellEdits NONE = new CellEdits(List.of(), Map.of(), Set.of());

  /** The heading under which orders can get due dates where the file has none. */
  public static final String NEW_DUE_COLUMN = "due";

  private static final Set<Role> PROGRESS = Set.of(Role.STARTED, Role.STATUS, Role.DONE);

  /**
   * A new value for an order's cells in one column. It holds only where the file still says {@code
   * was}, so a later export that has changed the cell wins.
   *
   * @param step empty for all of the order's rows
   */
  public record CellEdit(String order, String step, String heading, String was, String now) {}

  /** A row on its way into the edited table. It is the file's {@code row}, or new if that is -1. */
  private record EditedRow(String order, int row, Map<String, String> changes) {}

  /**
   * Changes a copy of the table that has the cells {@code file}: see {@link OrderReader#edited}.
   *
   * @param lapsed takes the edits of cells that the file has changed since
   */
  public void apply(OrderCells file, Layout layout, Consumer<CellEdit> lapsed) {
    Table table = layout.table;
    List<EditedRow> rows = rows(file, lapsed);
    TextColumn names = new TextColumn("job", -1, table.lines());
    rows.forEach(row -> names.add(row.order(), false));
    for (TextColumn column : table.columns()) {
      ColumnCells source = requireNonNull(file.columns.get(column.name()));
      column.takeCellsOf(layout.role(column) == Role.JOB ? names : edited(column, source, rows));
    }
    if (!layout.has("job")) {
      // Orders that are named by their place must keep their names when others come and go.
      table.columns().add(0, names);
      layout.assign("job", names, "numbered");
    }
    if (file.lacksDueDates()
        && rows.stream().anyMatch(row -> row.changes().containsKey(NEW_DUE_COLUMN))) {
      TextColumn due = new TextColumn(NEW_DUE_COLUMN, Integer.MAX_VALUE, table.lines());
      rows.forEach(row -> add(due, Role.DUE, row.changes().getOrDefault(NEW_DUE_COLUMN, "")));
      table.columns().add(due);
      layout.assign("due", due, "added");
    }
    IntList lines = table.lines();
    PrimitiveIterator.OfInt next =
        IntStream.iterate(lines.get(lines.size() - 1) + 1, n -> n + 1).iterator();
    lines.setAll(
        rows.stream()
            .mapToInt(row -> row.row() < 0 ? next.nextInt() : lines.get(row.row()))
            .toArray());
  }

  private List<EditedRow> rows(OrderCells file, Consumer<CellEdit> lapsed) {
    Map<String, List<EditedRow>> orders = new LinkedHashMap<>();
    file.rows.forEach(
        (name, own) ->
            orders.put(
                name, own.stream().map(row -> new EditedRow(name, row, new HashMap<>())).toList()));
    orders.keySet().removeAll(removed);
    // Once the file has an added order, it is the file's.
    added.forEach(
        (name, own) ->
            orders.putIfAbsent(
                name,
                own.stream().map(row -> new EditedRow(name, -1, new HashMap<>(row))).toList()));
    String steps = file.steps == null ? "" : file.steps.name();
    for (CellEdit edit : cells) {
      List<EditedRow> own =
          orders.getOrDefault(edit.order(), List.of()).stream()
              .filter(row -> edit.step().isEmpty() || edit.step().equals(text(row, steps, file)))
              .toList();
      List<String> expected = List.of(edit.was(), edit.now());
      List<EditedRow> unchanged =
          own.stream().filter(row -> expected.contains(text(row, edit.heading(), file))).toList();
      unchanged.forEach(row -> row.changes().put(edit.heading(), edit.now()));
      if (unchanged.isEmpty() && !own.isEmpty()) {
        lapsed.accept(edit);
      }
    }
    return orders.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(row -> row.row() < 0 ? Integer.MAX_VALUE : row.row()))
        .toList();
  }

  private static String text(EditedRow row, String heading, OrderCells file) {
    ColumnCells column = file.columns.get(heading);
    return row.changes().containsKey(heading) || row.row() < 0 || column == null
        ? row.changes().getOrDefault(heading, "")
        : column.apply(row.row()).text();
  }

  private static TextColumn edited(TextColumn old, ColumnCells source, List<EditedRow> rows) {
    TextColumn cells = new TextColumn(old, new IntList());
    for (EditedRow row : rows) {
      if (row.row() < 0 || row.changes().containsKey(old.name())) {
        add(cells, source.role(), row.changes().getOrDefault(old.name(), ""));
      } else if (source.role().isNumber() && needsOtherCells(old, row.row())) {
        add(cells, source.role(), source.apply(row.row()).text());
      } else {
        cells.addCellOf(old, row.row());
      }
    }
    return cells;
  }

  /** Such as 1.300 or 03/04/2027 is read as other cells show, and those may be edited away. */
  private static boolean needsOtherCells(TextColumn column, int row) {
    if (column.isEmpty(row) || column.whole(row) >= 0 || column.isTyped(row)) {
      return false;
    }
    String text = column.get(row);
    DateText date = DateText.parse(text);
    return date != null ? date.isAmbiguous() : text.contains(".") || text.contains(",");
  }

  private static void add(TextColumn column, Role role, String text) {
    column.add(text, role.isNumber() && Numbers.parse(text, DecimalMark.POINT) != null);
  }

  /** Returns these edits with one more, which replaces any that it types over. */
  public CellEdits with(CellEdit edit) {
    List<CellEdit> all = new ArrayList<>();
    String was = edit.was();
    for (CellEdit old : cells) {
      if (!old.order().equals(edit.order())
          || !old.step().equals(edit.step())
          || !old.heading().equals(edit.heading())) {
        all.add(old);
      } else if (old.now().equals(edit.was())) {
        was = old.was();
      }
    }
    if (!was.equals(edit.now())) {
      all.add(new CellEdit(edit.order(), edit.step(), edit.heading(), was, edit.now()));
    }
    return new CellEdits(List.copyOf(all), added, removed);
  }

  /** Returns these edits with a new order that is like one in {@code file}, but has not begun. */
  public CellEdits withCopy(String name, OrderCells file, String model) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (int row : file.rows.getOrDefault(model, List.of())) {
      Map<String, String> copy = new HashMap<>();
      file.columns.forEach((heading, column) -> copy.put(heading, column.apply(row).text()));
      copy.keySet()
          .removeIf(heading -> PROGRESS.contains(requireNonNull(file.columns.get(heading)).role()));
      rows.add(Map.copyOf(copy));
    }
    Map<String, List<Map<String, String>>> more = new TreeMap<>(added);
    more.put(name, List.copyOf(rows));
    return new CellEdits(cellsOfOthers(name), more, removed);
  }

  /** Returns these edits without an order: with {@code forGood}, even if the file has it. */
  public CellEdits without(String name, boolean forGood) {
    Map<String, List<Map<String, String>>> rest = new TreeMap<>(added);
    rest.remove(name);
    Set<String> gone = new HashSet<>(removed);
    if (forGood) {
      gone.add(name);
    }
    return new CellEdits(cellsOfOthers(name), rest, Set.copyOf(gone));
  }

  private List<CellEdit> cellsOfOthers(String name) {
    return cells.stream().filter(edit -> !edit.order().equals(name)).toList();
  }
}
