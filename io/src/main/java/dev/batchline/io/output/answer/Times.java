package dev.batchline.io.output.answer;

import dev.batchline.InputException;
import dev.batchline.Schedule;
import dev.batchline.Violation;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The model's times as the user thinks of them: dates if there is a start, else numbers. */
public final class Times {
  public final Clock clock;
  private final OrderFile file;
  private final @Nullable OrderColumn dueColumn;

  public Times(OrderFile file) {
    this.file = file;
    clock = file.clock();
    dueColumn = file.column(Role.DUE).orElse(null);
  }

  /** Returns when the last job is done. */
  public static BigDecimal finish(Schedule schedule) {
    BigDecimal finish = BigDecimal.ZERO;
    for (int job = 0; job < schedule.problem().jobCount(); job++) {
      finish = finish.max(schedule.completion(job));
    }
    return finish;
  }

  /** Refuses a plan that ends too far ahead to have a date, before any report is half written. */
  public void requireShowable(Schedule schedule) {
    if (clock.hasDates()) {
      clock.endAt(finish(schedule));
    }
  }

  /**
   * Returns when a span starts. At a pause, starts fall after it and ends before it, so a span of
   * no length takes the date of its end.
   */
  public LocalDateTime startDate(BigDecimal start, BigDecimal end) {
    return start.compareTo(end) == 0 ? clock.endAt(end) : clock.startAt(start);
  }

  public Cell startCell(BigDecimal start, BigDecimal end) {
    return clock.hasDates() ? cell(startDate(start, end)) : cell(start);
  }

  public Cell endCell(BigDecimal time) {
    return clock.hasDates() ? cell(clock.endAt(time)) : cell(time);
  }

  public String start(BigDecimal start, BigDecimal end) {
    return withWeekday(startCell(start, end));
  }

  public String end(BigDecimal time) {
    return withWeekday(endCell(time));
  }

  /** Returns a job's due date, as the user gave it if that was a date; empty if it has none. */
  public String due(int job) {
    Optional<BigDecimal> due = file.problem().job(job).due();
    if (due.isEmpty()) {
      return "";
    }
    Cell given = dueColumn == null || !clock.hasDates() ? Cell.EMPTY : dueColumn.cell(job);
    if (isDate(given)) {
      return withWeekday(given);
    }
    return withWeekday(dateOrNumber(due.get()));
  }

  /** Like {@link #end}, without the day if that is the day of a time that is shown beside it. */
  public String endBeside(BigDecimal time, BigDecimal other) {
    boolean sameDay =
        clock.hasDates()
            && clock.endAt(time).toLocalDate().equals(clock.endAt(other).toLocalDate());
    return sameDay ? clock.endAt(time).toLocalTime().toString() : end(time);
  }

  /** Like {@link #endCell}, for a time that may lie past the plan. */
  Cell dateOrNumber(BigDecimal time) {
    try {
      return endCell(time);
    } catch (InputException e) {
      // A huge number often stands for "never", which no calendar holds.
      return cell(time);
    }
  }

  public String message(Violation violation) {
    return clock.hasDates() ? violation.message(this::end) : violation.message();
  }

  /** Returns "1 hour" or "2.5 hours"; the bare number if there is no unit. */
  public String duration(BigDecimal length) {
    String number = Numbers.plain(length);
    if (clock.unit().isEmpty()) {
      return number;
    }
    String units = clock.unit().get().toString();
    return number + " " + (number.equals("1") ? units.substring(0, units.length() - 1) : units);
  }

  /** Returns " (minutes)", to follow the heading of a duration; empty if there is no unit. */
  public String unitSuffix() {
    return clock.unit().isEmpty() ? "" : " (" + clock.unit().get() + ")";
  }

  public static Cell cell(BigDecimal number) {
    return new Cell(Cell.Kind.NUMBER, Numbers.plain(number));
  }

  private static Cell cell(LocalDateTime moment) {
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
  public static String withWeekday(Cell cell) {
    return isDate(cell)
        ? abbreviation(moment(cell).getDayOfWeek()) + " " + cell.text()
        : cell.text();
  }

  /** Returns a weekday or a month in three letters. */
  public static String abbreviation(Enum<?> dayOrMonth) {
    String name = dayOrMonth.name();
    return name.charAt(0) + name.substring(1, 3).toLowerCase(Locale.ROOT);
  }
}
