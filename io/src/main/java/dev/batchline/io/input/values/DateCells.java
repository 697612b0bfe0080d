package dev.batchline.io.input.values;

import static java.util.Objects.requireNonNullElse;

import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.CodeValues;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the dates in a table's due, deadline and release columns, with no guessing. */
public final class DateCells {
  /** Numbers that all lie within this many days of the start, as dates, are suspect. */
  private static final int DAYS_BEFORE = 366;

  private static final int DAYS_AFTER = 3 * 366;
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("(?i)[0-9]{1,2}(:[0-9]{2}){1,2}( ?[ap]m)?");

  private final Calendar calendar;
  private final @Nullable DateForm chosen;
  private final @Nullable ZoneOffset offset;
  private final LocalDate start;
  private final @Nullable DateForm order;

  /** Day and month are in the {@code usual} order, unless the columns show otherwise. */
  DateCells(
      List<TextColumn> columns, Calendar calendar, LocalDate start, @Nullable DateForm usual) {
    this.calendar = calendar;
    this.start = start;
    chosen = calendar.dates();
    offset = calendar.offset();
    DateForm own = order(columns, chosen);
    order = own == null ? usual : own;
    if (chosen != DateForm.SERIAL && chosen != DateForm.ELAPSED) {
      columns.stream().filter(column -> column.header.unit() == null).forEach(this::doubtNumbers);
    }
  }

  DateCells forTable(List<TextColumn> columns) {
    return new DateCells(columns, calendar, start, order);
  }

  /** Returns the cell's date, or null if it holds a number or a duration instead. */
  @Nullable Moment read(TextColumn column, int row, NumberCells numbers) {
    String text = column.get(row);
    if (chosen == DateForm.SERIAL && column.header.unit() == null) {
      BigDecimal serial = numbers.parse(column, row);
      if (serial != null) {
        return require(Moment.ofSerial(serial.doubleValue(), false), column, row);
      }
    } else if (chosen == DateForm.YMD && compact(column.whole(row)) != null) {
      return compact(column.whole(row));
    }
    boolean timeOfDay = chosen == DateForm.CLOCK && TIME_OF_DAY.matcher(text).matches();
    DateText date =
        Numbers.parse(text) != null ? null : DateText.parse(timeOfDay ? start + " " + text : text);
    if (date == null) {
      if (chosen != DateForm.ELAPSED && text.contains(":") && DurationText.roughly(text) != null) {
        throw clockOrElapsed(column, row, "it is a time on the day of the start");
      }
      return null;
    }
    if (order == null && date.isAmbiguous()) {
      throw dayOrMonth(column, row);
    } else if (chosen == null && date.mayBeginWithYear(start.getYear())) {
      throw column
          .ask(row, "could have the year first or last")
          .choice("year, month, day", "--dates", "ymd")
          .choice("day, month, year", "--dates", "dmy")
          .choice("month, day, year", "--dates", "mdy");
    }
    Moment moment = require(date.resolve(order), column, row);
    if (offset == null && moment.offset() != null) {
      throw column.refuse(
          row, "has a time zone; give the shop's in --start, like 2027-01-04T08:00+01:00");
    }
    return offset == null ? moment : moment.at(offset);
  }

  private Moment require(@Nullable Moment moment, TextColumn column, int row) {
    if (moment == null) {
      String first = order == DateForm.DMY ? "day" : order == DateForm.MDY ? "month" : null;
      throw column.refuse(
          row,
          "is not a date%s; write it like 2027-01-31 or 2027-01-31 16:00",
          first == null ? "" : " with the " + first + " first");
    }
    return moment;
  }

  /** One date such as 31/01/2027 settles the order for all; a later one that differs is refused. */
  private static @Nullable DateForm order(List<TextColumn> columns, @Nullable DateForm chosen) {
    if (chosen != null && chosen.isOrder()) {
      return chosen;
    }
    DateForm order = null;
    for (TextColumn column : columns) {
      String pattern = column.header.remark();
      if (pattern.contains("yy") && (pattern.startsWith("d") || pattern.startsWith("m"))) {
        order = pattern.startsWith("d") ? DateForm.DMY : DateForm.MDY;
      }
      for (int row = 0; row < column.size() && order == null; row++) {
        String text = column.get(row);
        DateText date =
            column.whole(row) >= 0 || text.startsWith("-", 4) ? null : DateText.parse(text);
        order = date == null ? null : date.proves();
      }
    }
    return order;
  }

  /** A date that has lost its format is a number like 46391, and would pass for a late due time. */
  private void doubtNumbers(TextColumn column) {
    int first = -1;
    boolean serial = false;
    for (int row = 0; row < column.size(); row++) {
      BigDecimal number = Numbers.parse(column.get(row));
      if (number != null) {
        serial = isNearStart(Moment.ofSerial(number.doubleValue(), false));
        if (!serial && (chosen == DateForm.YMD || !isNearStart(compact(column.whole(row))))) {
          return;
        }
        first = first < 0 ? row : first;
      }
    }
    if (first >= 0) {
      throw column
          .ask(first, "could be a date or time since the start")
          .choice("it is a date", "--dates", serial ? "serial" : "ymd")
          .choice("it is time since the start", "--dates", "elapsed");
    }
  }

  static OpenQuestion clockOrElapsed(TextColumn column, int row, String onTheClock) {
    return column
        .ask(row, "could be a time of day or time since the start")
        .choice(onTheClock, "--dates", "clock")
        .choice("it is time since the start", "--dates", "elapsed");
  }

  private static OpenQuestion dayOrMonth(TextColumn column, int row) {
    return column
        .ask(row, "could have the day or the month first")
        .choice("the day is first", "--dates", "dmy")
        .choice("the month is first", "--dates", "mdy");
  }

  /** Returns the order of day and month in one column, or null if none of its dates needs one. */
  public static @Nullable DateForm orderOf(TextColumn column, Calendar calendar) {
    DateForm order = order(List.of(column), calendar.dates());
    for (int row = 0; order == null && row < column.size(); row++) {
      DateText date = DateText.parse(column.get(row));
      if (date != null && date.isAmbiguous()) {
        throw dayOrMonth(column, row);
      }
    }
    return order;
  }

  /**
   * Returns about the earliest date of a column, if it holds any.
   *
   * @param numbers whether numbers that look like dates count
   */
  static Optional<LocalDate> earliest(TextColumn column, boolean numbers) {
    Stream<@Nullable Moment> dates = Stream.empty();
    if (column.hasDates()) {
      DateForm form = requireNonNullElse(order(List.of(column), null), DateForm.DMY);
      dates = column.filled().mapToObj(row -> DateText.read(column.get(row), form));
    } else if (numbers && column.header.unit() == null && CodeValues.areDates(column)) {
      dates =
          column
              .filled()
              .mapToLong(column::whole)
              .mapToObj(n -> compact(n) != null ? compact(n) : Moment.ofSerial((double) n, false));
    }
    return dates.filter(Objects::nonNull).map(Moment::date).min(Comparator.naturalOrder());
  }

  private boolean isNearStart(@Nullable Moment moment) {
    return moment != null
        && moment.date().isAfter(start.minusDays(DAYS_BEFORE))
        && moment.date().isBefore(start.plusDays(DAYS_AFTER));
  }

  /** Reads a number like 20270131. */
  private static @Nullable Moment compact(long digits) {
    return digits < 19_000_101 || digits > 29_991_231
        ? null
        : DateText.read(digits / 10_000 + "-" + digits / 100 % 100 + "-" + digits % 100, null);
  }
}
