package dev.batchline.io.input;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.ColumnCells;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Cell;
import org.jspecify.annotations.Nullable;

/** Reads and shows what a planner types for one column, by the conventions of its file. */
public final class TypedEntry {
  private final OrderCells.Field field;
  private final @Nullable ColumnCells column;
  private final Values values;
  private final boolean decimalComma;

  /** Takes the cells of the file as it came, since edits may have removed what shows its ways. */
  public TypedEntry(OrderCells file, OrderCells.Field field) {
    this.field = field;
    column = file.columns.get(field.heading());
    values = file.values;
    decimalComma = hasDecimalComma();
  }

  private boolean hasDecimalComma() {
    try {
      return cell("1.234", Role.WEIGHT).text().equals("1234");
    } catch (OpenQuestion unsettled) {
      return false;
    }
  }

  /** Returns a cell as the planner would type it. */
  public String show(Cell cell) {
    boolean number = cell.kind() == Cell.Kind.NUMBER && field.role().isNumber();
    return number && decimalComma ? cell.text().replace('.', ',') : cell.text();
  }

  /**
   * Returns typed text in the spelling of a {@link Cell}.
   *
   * @throws InputException if it does not fit the column, or could mean two things
   */
  public String read(String typed) {
    String text = typed.strip();
    if (text.isEmpty() || !field.role().isNumber()) {
      return text;
    }
    String subject = field.heading() + ": " + Table.quote(text);
    Cell cell;
    try {
      cell = cell(text, field.role());
    } catch (OpenQuestion open) {
      String date = field.role().isMoment() ? "a date like 2027-01-31 16:00, " : "";
      throw refusal(
          "%s could mean two things here; write %sthousands like 1300, or a fraction like 1.3 or 4.1250.",
          subject, date);
    } catch (InputException e) {
      throw new InputException(String.valueOf(e.getMessage()).replaceFirst("^Row \\d+, c", "C"));
    }
    if (!isDate(cell) && takesDates()) {
      throw new InputException(
          subject + " is not a date; write it like 2027-01-31 or 2027-01-31 16:00.");
    }
    return cell.text();
  }

  private Cell cell(String text, Role role) {
    IntList lines = new IntList();
    lines.add(1);
    TextColumn entry = new TextColumn(field.heading(), 0, lines);
    if (column != null) {
      entry.header = column.column().header;
    }
    entry.add(text, false);
    values.read(entry, 0, role);
    return new ColumnCells(entry, role, values).apply(0);
  }

  /** In a plan with dates, a number is a time since the start only where the file writes it so. */
  private boolean takesDates() {
    return field.role().isMoment()
        && values.clock().hasDates()
        && (column == null
            || column.column().filled().mapToObj(column).allMatch(TypedEntry::isDate));
  }

  private static boolean isDate(Cell cell) {
    return cell.kind() == Cell.Kind.DATE || cell.kind() == Cell.Kind.DATE_TIME;
  }
}
