package dev.batchline.io.input;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.ColumnCells;
import dev.batchline.io.input.values.TableValues;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The user's own cells by order, once their columns have meanings, and before times are multiplied
 * out or lots are cut. This is what a planner edits: see {@link OrderReader#edited}.
 */
public final class OrderCells {

  /** A column that can be typed over. With {@code ofStep}, each step has its own cell. */
  public record Field(String heading, Role role, boolean ofStep) {}

  final Map<String, ColumnCells> columns = new LinkedHashMap<>();
  final Map<String, List<Integer>> rows = new LinkedHashMap<>();
  final Values values;
  final @Nullable TextColumn steps;

  public OrderCells(Layout layout) {
    values = new TableValues(layout).settle(List.of());
    for (TextColumn column : layout.table.columns()) {
      columns.putIfAbsent(column.name(), new ColumnCells(column, layout.role(column), values));
    }
    TextColumn names = layout.jobNames();
    for (int row = 0; row < names.size(); row++) {
      rows.computeIfAbsent(names.get(row), name -> new ArrayList<>()).add(row);
    }
    TextColumn numbers = layout.get("step");
    steps = numbers == null || layout.role(numbers) != Role.STEP ? null : numbers;
  }

  /** Reads an option's length of calendar time, in the orders' unit. */
  public BigDecimal span(String option, String text) {
    return values.option(option, text, Role.WAIT);
  }

  public boolean has(String order) {
    return rows.containsKey(order);
  }

  /** Returns the columns that can be typed over, with one for due dates if there is none. */
  public List<Field> fields() {
    // Where no column numbers an order's rows, a cell that differs between them cannot be named.
    boolean unnumbered = steps == null && rows.values().stream().anyMatch(own -> own.size() > 1);
    List<Field> fields = new ArrayList<>();
    columns.forEach(
        (heading, cells) -> {
          Role role = cells.role();
          if (steps != null && ExportNames.isProduct(cells.column().header)) {
            // The steps are there already, so another product would not change them.
            return;
          }
          boolean plain = role.isCarried() || role == Role.FAMILY || role == Role.PRIORITY;
          if ((plain || (role.isNumber() && role != Role.STARTED))
              && !(unnumbered && (role == Role.MACHINE || role.isCarried()))) {
            boolean own = role.isDuration() || role == Role.FAMILY || cells.column().origin != null;
            fields.add(new Field(heading, role, steps != null && own && role != Role.SIZE));
          }
        });
    if (lacksDueDates()) {
      fields.add(new Field(CellEdits.NEW_DUE_COLUMN, Role.DUE, false));
    }
    return fields;
  }

  boolean lacksDueDates() {
    return columns.values().stream().noneMatch(cells -> cells.role() == Role.DUE)
        && columns.keySet().stream().noneMatch(CellEdits.NEW_DUE_COLUMN::equalsIgnoreCase);
  }

  /**
   * Returns a step's cell or else, unless each step has its own, the first that its order fills.
   */
  public Cell cell(Field field, String order, String step) {
    ColumnCells cells = columns.get(field.heading());
    if (cells == null) {
      return Cell.EMPTY;
    }
    int found = -1;
    for (int row : rows.getOrDefault(order, List.of())) {
      if (cells.column().isEmpty(row)) {
        continue;
      } else if (steps == null || steps.get(row).equals(step)) {
        return cells.apply(row);
      }
      found = found < 0 && (step.isEmpty() || !field.ofStep()) ? row : found;
    }
    return cells.apply(found);
  }
}
