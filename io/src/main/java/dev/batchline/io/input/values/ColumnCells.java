package dev.batchline.io.input.values;

import static java.util.Objects.requireNonNull;

import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;

/** Gives a column's cells to the reports. Row -1 stands for none, and is empty. */
public record ColumnCells(TextColumn column, Role role, Values values)
    implements IntFunction<Cell> {
  private static final Set<Role> NAMES =
      EnumSet.of(Role.JOB, Role.STEP, Role.FAMILY, Role.BATCH_MACHINE);

  @Override
  public Cell apply(int row) {
    if (row < 0 || column.isEmpty(row)) {
      return Cell.EMPTY;
    } else if (role.isNumber() && !column.get(row).contains("|")) {
      return figure(row);
    }
    String text = column.get(row);
    boolean typed = column.isTyped(row);
    if (NAMES.contains(role)) {
      return new Cell(typed && column.whole(row) >= 0 ? Cell.Kind.NUMBER : Cell.Kind.TEXT, text);
    }
    // Unread cells keep their spelling, so 007 and 1.10 stay text.
    BigDecimal number = Numbers.parse(text, DecimalMark.POINT);
    if (number != null) {
      boolean plain = Numbers.plain(number).equals(text) && (typed || !Numbers.isAmbiguous(text));
      return new Cell(plain ? Cell.Kind.NUMBER : Cell.Kind.TEXT, text);
    }
    Moment moment = text.startsWith("-", 4) ? DateText.read(text, null) : null;
    return moment != null && moment.toCell().text().equals(text)
        ? moment.toCell()
        : new Cell(Cell.Kind.TEXT, text);
  }

  /** Returns a cell that {@link Values#read} has accepted, in the spelling of a saved plan. */
  private Cell figure(int row) {
    Moment moment = role.isMoment() ? values.moment(column, row) : null;
    long whole = column.whole(row);
    if (moment != null || whole >= 0) {
      return moment != null ? moment.toCell() : new Cell(Cell.Kind.NUMBER, Long.toString(whole));
    }
    BigDecimal number = values.numbers.parse(column, row);
    if (number != null) {
      return new Cell(Cell.Kind.NUMBER, Numbers.plain(number));
    }
    String text = column.get(row);
    BigDecimal seconds = requireNonNull(values.seconds(column, row, role));
    if (text.contains(":") && seconds.stripTrailingZeros().scale() <= 0) {
      boolean withSeconds =
          column.header.minutesFirst() || text.indexOf(':') != text.lastIndexOf(':');
      return new Cell(Cell.Kind.DURATION, DurationText.format(seconds.longValue(), withSeconds));
    }
    // "1,500 h" would change its meaning with the file's separator.
    boolean marked = text.contains(",") || text.contains(".");
    return new Cell(Cell.Kind.TEXT, marked ? Numbers.plain(seconds) + " s" : text);
  }
}
