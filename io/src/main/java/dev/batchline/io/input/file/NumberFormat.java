package dev.batchline.io.input.file;

import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.Locale;

/** What a cell's format says that its number means. Dates and durations are stored as days. */
enum NumberFormat {
  NUMBER,
  HOURS_MINUTES,
  HOURS_MINUTES_SECONDS,
  DATE,
  DATE_TIME;

  private static final int DAY = 86_400;
  private static final int DAYS_1900_TO_1904 = 1_462;
  private static final int DOUBLE_DIGITS = 15;
  private static final int MAX_EXPONENT = 330;

  /** A date and time may be shown as its time alone, but no job takes fifty years. */
  private static final int LONGEST_DURATION_DAYS = 50 * 365;

  /** With this many decimal places, a number of days may have been cut short by its writer. */
  private static final int ROUNDED_PLACES = 6;

  /** Returns a format that workbooks use without spelling it out: ECMA-376 part 1, 18.8.30. */
  static NumberFormat builtIn(int id) {
    return switch (id) {
      case 18, 20, 32, 75 -> HOURS_MINUTES;
      case 19, 21, 33, 45, 46, 47, 76, 78, 79, 80 -> HOURS_MINUTES_SECONDS;
      case 22, 77 -> DATE_TIME;
      case 14, 15, 16, 17, 71, 72, 73, 74, 81 -> DATE;
      default -> (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : NUMBER;
    };
  }

  /** Returns the meaning of a format code, such as {@code [h]:mm}. */
  static NumberFormat of(String code) {
    String letters =
        code.toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm", "")
            .replaceAll("(s]?)[.,]0+", "$1");
    boolean time = letters.contains("h") || letters.contains("s") || letters.contains("[m");
    boolean date = letters.contains("y") || letters.contains("d") || letters.contains("mmm");
    // "0.0 h" and "# days" are numbers with a unit that someone has left unquoted.
    if (letters.contains("#") || letters.contains("0") || !(date || time)) {
      return NUMBER;
    } else if (date) {
      return time ? DATE_TIME : DATE;
    }
    return letters.contains("s") ? HOURS_MINUTES_SECONDS : HOURS_MINUTES;
  }

  /** Spells a stored number as {@link dev.batchline.io.notation.Cell} does. */
  String spell(BigDecimal stored, boolean from1904) {
    if (Math.abs((long) stored.scale()) > MAX_EXPONENT) {
      return stored.toString();
    }
    if (this != NUMBER) {
      double days = stored.doubleValue();
      if (this != DATE && this != DATE_TIME && Math.abs(days) < LONGEST_DURATION_DAYS) {
        return duration(days, stored.scale());
      }
      Moment moment = Moment.ofSerial(days + (from1904 ? DAYS_1900_TO_1904 : 0), this != DATE);
      if (moment != null) {
        return moment.toCell().text();
      }
    }
    // Excel stores 1.1 as 1.1000000000000001.
    boolean noisy =
        stored.scale() > 0
            && stored.precision() > DOUBLE_DIGITS
            && Double.isFinite(stored.doubleValue());
    return Numbers.plain(noisy ? BigDecimal.valueOf(stored.doubleValue()) : stored);
  }

  /** Keeps milliseconds, as spreadsheets do, unless whole seconds explain every stored digit. */
  private String duration(double days, int places) {
    double seconds = Math.abs(days) * DAY;
    double error = places < ROUNDED_PLACES ? 0 : DAY * Math.pow(10, -places) / 2;
    boolean whole = Math.abs(seconds - Math.rint(seconds)) <= error;
    long millis = whole ? 1000 * Math.round(seconds) : Math.round(1000 * seconds);
    long fraction = millis % 1000;
    return (days < 0 && millis > 0 ? "-" : "")
        + DurationText.format(millis / 1000, this == HOURS_MINUTES_SECONDS || fraction != 0)
        + (fraction == 0 ? "" : Numbers.plain(BigDecimal.valueOf(fraction, 3)).substring(1));
  }
}
