package dev.batchline.io.input.values;

import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.function.IntFunction;

/** Gives a column's cells to the reports. */
public record ColumnCells(TextColumn column, Role role, Values values)
    implements IntFunction<Cell> {
  @Override
  public Cell apply(int row) {
    if (column.isEmpty(row)) {
      return Cell.EMPTY;
    } else if (Values.isNumber(role) && !column.get(row).contains("|")) {
      return values.cell(column, row, role);
    }
    String text = column.get(row);
    boolean typed = column.isTyped(row);
    if (role == Role.JOB
        || role == Role.STEP
        || role == Role.FAMILY
        || role == Role.BATCH_MACHINE) {
      return new Cell(typed && column.whole(row) >= 0 ? Cell.Kind.NUMBER : Cell.Kind.TEXT, text);
    }
    // Unread cells keep their spelling, so 007 and 1.10 stay text.
    BigDecimal number = Numbers.parse(text, DecimalMark.POINT);
    if (number != null) {
      boolean plain = Numbers.plain(number).equals(text) && (typed || !Numbers.isAmbiguous(text));
      return new Cell(plain ? Cell.Kind.NUMBER : Cell.Kind.TEXT, text);
    }
    DateText date = text.startsWith("-", 4) ? DateText.parse(text) : null;
    Moment moment = date == null ? null : date.resolve(null);
    return moment != null && moment.toCell().text().equals(text)
        ? moment.toCell()
        : new Cell(Cell.Kind.TEXT, text);
  }
}
