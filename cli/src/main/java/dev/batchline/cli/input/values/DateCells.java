package dev.batchline.cli.input.values;

import dev.batchline.cli.calendar.Calendar;
import dev.batchline.cli.calendar.DateForm;
import dev.batchline.cli.calendar.DateText;
import dev.batchline.cli.calendar.Durations;
import dev.batchline.cli.calendar.Moment;
import dev.batchline.cli.input.table.Table;
import dev.batchline.cli.input.table.TextColumn;
import dev.batchline.cli.notation.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the dates in a table's due, deadline and release columns, with no guessing. */
public final class DateCells {
  /** Numbers that all lie within this many days of the start, as dates, are suspect. */
  private static final int DAYS_BEFORE = 366;

  private static final int DAYS_AFTER = 3 * 366;

  private final Table table;
  private final List<TextColumn> columns;
  private final @Nullable DateForm chosen;
  private final @Nullable ZoneOffset offset;
  private final LocalDate start;
  private @Nullable DateForm order;

  public DateCells(Table table, List<TextColumn> columns, Calendar calendar, LocalDate start) {
    this.table = table;
    this.columns = columns;
    this.start = start;
    chosen = calendar.dates();
    offset = calendar.offset();
    order = chosen == DateForm.SERIAL || chosen == DateForm.ELAPSED ? null : chosen;
    if (order == null) {
      findOrder();
    }
    for (TextColumn column : columns) {
      if (chosen != DateForm.SERIAL && chosen != DateForm.ELAPSED && column.header.unit() == null) {
        refuseNumbersLikeDates(column);
      }
    }
  }

  /** Returns the cell's date, or null if it holds a number or a duration instead. */
  public @Nullable Moment read(TextColumn column, int row, NumberCells numbers) {
    String text = column.get(row);
    if (chosen == DateForm.SERIAL && column.header.unit() == null) {
      BigDecimal serial = numbers.parse(text, column, row);
      if (serial != null) {
        return require(Moment.ofSerial(serial.doubleValue(), false), column, row);
      }
    } else if (chosen == DateForm.YMD && compact(column.whole(row)) != null) {
      return compact(column.whole(row));
    }
    DateText date = Numbers.parse(text) != null ? null : DateText.parse(text);
    if (date == null) {
      if (chosen != DateForm.ELAPSED && text.contains(":") && Durations.roughly(text) != null) {
        throw table.refuse(
            column,
            row,
            "could be a time of day or time since the start; add the date, or give --dates elapsed");
      }
      return null;
    }
    if (order == null && date.isAmbiguous()) {
      throw table.refuse(
          column, row, "could have the day or the month first; give --dates dmy or --dates mdy");
    } else if (chosen == null && date.mayBeginWithYear(start.getYear())) {
      throw table.refuse(
          column, row, "could have the year first or last; give --dates ymd, dmy or mdy");
    }
    Moment moment = require(date.resolve(order), column, row);
    if (offset == null && moment.offset() != null) {
      throw table.refuse(
          column, row, "has a time zone; give the shop's in --start, like 2027-01-04T08:00+01:00");
    }
    return offset == null ? moment : moment.at(offset);
  }

  private Moment require(@Nullable Moment moment, TextColumn column, int row) {
    if (moment == null) {
      String form =
          order == DateForm.DMY
              ? " with the day first"
              : order == DateForm.MDY ? " with the month first" : "";
      throw table.refuse(
          column, row, "is not a date" + form + "; write it like 2027-01-31 or 2027-01-31 16:00");
    }
    return moment;
  }

  /** One date such as 31/01/2027 settles the order for all; a later one that differs is refused. */
  private void findOrder() {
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
  }

  /** A date that has lost its format is a number like 46391, and would pass for a late due time. */
  private void refuseNumbersLikeDates(TextColumn column) {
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
      throw table.refuse(
          column,
          first,
          "could be a date or time since the start; give --dates "
              + (serial ? "serial" : "ymd")
              + " if it is a date, or --dates elapsed");
    }
  }

  private boolean isNearStart(@Nullable Moment moment) {
    return moment != null
        && moment.date().isAfter(start.minusDays(DAYS_BEFORE))
        && moment.date().isBefore(start.plusDays(DAYS_AFTER));
  }

  /** Reads a number like 20270131. */
  private static @Nullable Moment compact(long digits) {
    if (digits < 19_000_101 || digits > 29_991_231) {
      return null;
    }
    DateText date = DateText.parse(digits / 10_000 + "-" + digits / 100 % 100 + "-" + digits % 100);
    return date == null ? null : date.resolve(null);
  }
}
