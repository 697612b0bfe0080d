package dev.batchline.io.calendar;

import dev.batchline.io.notation.Cell;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A whole day, or a time on it. */
public record Moment(LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int DAY = 86_400;

  /** The serial number of 31 December 9999. */
  private static final int MAX_SERIAL = 2_958_465;

  /** Reads a spreadsheet's days since 1900; whole numbers are whole days unless {@code timed}. */
  public static @Nullable Moment ofSerial(double serial, boolean timed) {
    if (!(serial >= 1 && serial <= MAX_SERIAL)) {
      return null;
    }
    long seconds = Math.round(serial * DAY);
    LocalTime time = timed || seconds % DAY != 0 ? LocalTime.ofSecondOfDay(seconds % DAY) : null;
    return new Moment(SERIAL_ZERO.plusDays(seconds / DAY), time, null);
  }

  public LocalDateTime begin() {
    return time == null ? date.atStartOfDay() : date.atTime(time);
  }

  public LocalDateTime end() {
    return time == null ? date.plusDays(1).atStartOfDay() : date.atTime(time);
  }

  /** Returns the same instant on the wall clock of {@code shop}. */
  public Moment at(ZoneOffset shop) {
    if (offset == null) {
      return this;
    }
    LocalDateTime local = begin().plusSeconds(shop.getTotalSeconds() - offset.getTotalSeconds());
    return new Moment(local.toLocalDate(), local.toLocalTime(), null);
  }

  public Cell toCell() {
    return time == null
        ? new Cell(Cell.Kind.DATE, date.toString())
        : new Cell(Cell.Kind.DATE_TIME, date + " " + time);
  }
}
