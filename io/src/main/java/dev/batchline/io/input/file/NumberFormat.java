package dev.batchline.io.input.file;

import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's format says that its number means. Dates and durations are stored as days.
 *
 * @param pattern the format's code for positive numbers
 * @param from1904 whether the workbook counts its days from 1904
 */
record NumberFormat(Meaning meaning, String pattern, boolean from1904) {
  static final NumberFormat PLAIN = new NumberFormat(Meaning.NUMBER, "", false);

  enum Meaning {
    NUMBER,
    /** Padded with zeros, as an order's number is. */
    CODE,
    HOURS_MINUTES,
    HOURS_MINUTES_SECONDS,
    DATE,
    DATE_TIME
  }

  private static final int DAY = 86_400;
  private static final int DAYS_1900_TO_1904 = 1_462;
  private static final int DOUBLE_DIGITS = 15;
  private static final int MAX_EXPONENT = 330;

  /** A date and time may be shown as its time alone, but no job takes fifty years. */
  private static final int LONGEST_DURATION_DAYS = 50 * 365;

  /** With this many decimal places, a number of days may have been cut short by its writer. */
  private static final int ROUNDED_PLACES = 6;

  /** Zeros and dashes, perhaps after a fixed text: 000000, 000-000 or "WO"0000. */
  private static final Pattern PADDING = Pattern.compile("(\"[^\"]*\"|\\\\.)*+0([-\\\\]*+0){2,30}");

  private static final ThreadLocal<DataFormatter> SHOWN =
      ThreadLocal.withInitial(() -> new DataFormatter(Locale.ROOT));

  /** Returns a format by its code, such as {@code [h]:mm}, or by its number if it has none. */
  static NumberFormat of(int id, @Nullable String code, boolean from1904) {
    if (code == null || code.startsWith("reserved-")) {
      return new NumberFormat(builtIn(id), "", from1904);
    }
    String positive = code.replaceFirst("^((?:\"[^\"]*\"|\\\\.|[^;])*+);.*", "$1");
    return new NumberFormat(meaning(positive), positive, from1904);
  }

  /** ECMA-376 part 1, 18.8.30. POI does not know the dates of East Asia among them. */
  private static Meaning builtIn(int id) {
    return switch (id) {
      case 18, 20, 32, 75 -> Meaning.HOURS_MINUTES;
      case 19, 21, 33, 45, 46, 47, 76, 78, 79, 80 -> Meaning.HOURS_MINUTES_SECONDS;
      case 22, 77 -> Meaning.DATE_TIME;
      case 14, 15, 16, 17, 71, 72, 73, 74, 81 -> Meaning.DATE;
      default -> (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Meaning.DATE : Meaning.NUMBER;
    };
  }

  private static Meaning meaning(String pattern) {
    String letters =
        pattern
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm", "")
            .replaceAll("(s]?)[.,]0+", "$1");
    boolean time = letters.contains("h") || letters.contains("s") || letters.contains("[m");
    // Days before a time, as in d.hh:mm, are a length. Far too many of them are a date again.
    boolean date =
        letters.contains("y") || letters.contains("mmm") || (letters.contains("d") && !time);
    // "0.0 h" and "# days" are numbers with a unit that someone has left unquoted.
    if (letters.contains("#") || letters.contains("0") || !(date || time)) {
      return PADDING.matcher(pattern).matches() ? Meaning.CODE : Meaning.NUMBER;
    } else if (date) {
      return time ? Meaning.DATE_TIME : Meaning.DATE;
    }
    return letters.contains("s") ? Meaning.HOURS_MINUTES_SECONDS : Meaning.HOURS_MINUTES;
  }

  /** Returns a whole number as it is shown, if that is a code such as 000121. */
  @Nullable String code(BigDecimal stored) {
    double value = stored.doubleValue();
    if (meaning != Meaning.CODE || value < 0 || value > 1e15 || value != Math.rint(value)) {
      return null;
    }
    String shown = SHOWN.get().formatRawCellContents(value, -1, pattern);
    return shown.equals(Long.toString((long) value)) ? null : shown;
  }

  /** Spells a stored number as {@link dev.batchline.io.notation.Cell} does. */
  String spell(BigDecimal stored) {
    if (Math.abs((long) stored.scale()) > MAX_EXPONENT) {
      return stored.toString();
    }
    if (meaning != Meaning.NUMBER && meaning != Meaning.CODE) {
      double days = stored.doubleValue();
      boolean date = meaning == Meaning.DATE || meaning == Meaning.DATE_TIME;
      if (date && days == 0) {
        // A formula that copies an empty cell gives this.
        return "";
      } else if (meaning != Meaning.DATE && Math.abs(days) < (date ? 1 : LONGEST_DURATION_DAYS)) {
        return duration(days, stored.scale());
      }
      Moment moment =
          Moment.ofSerial(days + (from1904 ? DAYS_1900_TO_1904 : 0), meaning != Meaning.DATE);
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
        + DurationText.format(
            millis / 1000, meaning == Meaning.HOURS_MINUTES_SECONDS || fraction != 0)
        + (fraction == 0 ? "" : Numbers.plain(BigDecimal.valueOf(fraction, 3)).substring(1));
  }
}
