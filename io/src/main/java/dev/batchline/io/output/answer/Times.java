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
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.IntStream;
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
    IntStream jobs = IntStream.range(0, schedule.problem().jobCount());
    return jobs.mapToObj(schedule::completion).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** Refuses a plan that ends too far ahead to have a date, before any report is half written. */
  public void requireShowable(Schedule schedule) {
    if (clock.hasDates()) {
      clock.startAt(finish(schedule));
    }
  }

  public Optional<LocalDateTime> date(BigDecimal time) {
    return clock.hasDates() ? Optional.of(clock.startAt(time)) : Optional.empty();
  }

  public Cell cell(BigDecimal time) {
    return clock.hasDates() ? Cells.date(clock.startAt(time)) : Cells.number(time);
  }

  /** Returns a time for people: a date is led by its weekday. */
  public String at(BigDecimal time) {
    return date(time)
        .map(moment -> Words.brief(moment.getDayOfWeek()) + " " + Cells.date(moment).text())
        .orElseGet(() -> Numbers.plain(time));
  }

  /** Like {@link #at}, without the day if that is the day of a time that is shown beside it. */
  public String beside(BigDecimal time, BigDecimal other) {
    return date(time)
        .filter(moment -> moment.toLocalDate().equals(clock.startAt(other).toLocalDate()))
        .map(moment -> moment.toLocalTime().toString())
        .orElseGet(() -> at(time));
  }

  /** Returns a job's due date, as the user gave it if that was a date; empty if it has none. */
  public Cell due(int job) {
    Cell given = dueColumn == null || !clock.hasDates() ? Cell.EMPTY : dueColumn.cell(job);
    Optional<BigDecimal> due = file.problem().job(job).due();
    return due.map(time -> Cells.isDate(given) ? given : dateOrNumber(time)).orElse(Cell.EMPTY);
  }

  /** Like {@link #cell}, for a time that may lie past the plan. */
  Cell dateOrNumber(BigDecimal time) {
    try {
      return cell(time);
    } catch (InputException e) {
      // A huge number often stands for "never", which no calendar holds.
      return Cells.number(time);
    }
  }

  public String message(Violation violation) {
    return clock.hasDates() ? violation.message(this::at) : violation.message();
  }

  /** Returns the row of the file that a violation is about; 0 if there is none. */
  public int row(Violation violation) {
    return file.lineOf(violation.job(), violation.step().orElse(0));
  }

  /** Returns "1 hour" or "2.5 hours"; the bare number if there is no unit. */
  public String duration(BigDecimal length) {
    String number = Numbers.plain(length);
    String units = clock.unit().map(unit -> " " + unit).orElse("");
    return number + (number.equals("1") ? units.replaceFirst("s$", "") : units);
  }

  /** Returns " (minutes)", to follow the heading of a duration; empty if there is no unit. */
  public String unitSuffix() {
    return clock.unit().map(unit -> " (" + unit + ")").orElse("");
  }
}
