package dev.batchline.io.output.format;

import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Makes the cells of reports, and spells them for people. */
public final class Cells {
  private Cells() {}

  public static Cell text(String text) {
    return new Cell(Cell.Kind.TEXT, text);
  }

  public static Cell number(@Nullable Number number) {
    return number == null
        ? Cell.EMPTY
        : figure(number instanceof BigDecimal exact ? Numbers.plain(exact) : number.toString());
  }

  /** Returns what people read as a number, such as "82%". It is not for CSV or workbooks. */
  public static Cell figure(String text) {
    return new Cell(Cell.Kind.NUMBER, text);
  }

  public static Cell date(LocalDateTime moment) {
    return new Cell(Cell.Kind.DATE_TIME, moment.toLocalDate() + " " + moment.toLocalTime());
  }

  public static boolean isDate(Cell cell) {
    return cell.kind() == Cell.Kind.DATE || cell.kind() == Cell.Kind.DATE_TIME;
  }

  /** Returns the moment in a cell that {@link #isDate}; for a whole day, its first. */
  public static LocalDateTime moment(Cell cell) {
    return cell.kind() == Cell.Kind.DATE
        ? LocalDate.parse(cell.text()).atStartOfDay()
        : LocalDateTime.parse(cell.text().replace(' ', 'T'));
  }

  /** Returns a cell's text, led by the weekday if it is a date. */
  public static String shown(Cell cell) {
    return isDate(cell)
        ? Words.brief(moment(cell).getDayOfWeek()) + " " + cell.text()
        : cell.text();
  }

  public static Cell shorten(Cell cell, int length) {
    return new Cell(cell.kind(), Terminal.shorten(cell.text(), length));
  }
}
