package dev.batchline.io.calendar;

import dev.batchline.io.notation.Numbers;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as it is written, before day and month are told apart. */
public final class DateText {
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? )?"
              + "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(?:[-/.] ?| )"
              + "(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?(?:[-/.,] ?| )(\\d{1,4})\\.?"
              + "(?:(?:t|,? +)(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,]\\d{1,9})?)?|(?= ?[ap]m))"
              + " ?([ap]m)? ?(z|utc|[+-]\\d\\d(?::?\\d\\d)?)?)?");

  private final String first;
  private final String second;
  private final String third;
  private final Matcher match;

  private DateText(Matcher match) {
    this.match = match;
    first = match.group(1);
    second = match.group(2);
    third = match.group(3);
  }

  /** Returns null if the text does not have the form of a date. */
  public static @Nullable DateText parse(String text) {
    if (text.length() < "1/1/27".length() || text.length() > 60) {
      return null;
    }
    Matcher match = DATE.matcher(Numbers.toAscii(text).strip().toLowerCase(Locale.ROOT));
    return match.matches() ? new DateText(match) : null;
  }

  /** Returns the moment that a text spells, as {@link #resolve} finds it, if any. */
  public static @Nullable Moment read(String text, @Nullable DateForm form) {
    DateText date = parse(text);
    return date == null ? null : date.resolve(form);
  }

  /** Returns whether the text is a date under some order of day and month. */
  public static boolean isDate(String text) {
    // Most texts have too few digits, and are spared the pattern.
    int digits = 0;
    for (int at = 0; at < text.length(); at++) {
      digits += Character.isDigit(text.charAt(at)) ? 1 : 0;
    }
    DateText date = digits < 3 ? null : parse(text);
    return date != null
        && (date.resolve(DateForm.DMY) != null || date.resolve(DateForm.MDY) != null);
  }

  /** Returns the moment under {@code form}, or without one the only moment that it can be. */
  public @Nullable Moment resolve(@Nullable DateForm form) {
    if (first.length() == 4 && !isName(first)) {
      return moment(first, second, third);
    } else if (isName(first)) {
      return moment(third, first, second);
    } else if (form == DateForm.YMD) {
      return moment(first, second, third);
    } else if (isName(second) || form == DateForm.DMY) {
      return moment(third, second, first);
    } else if (form == DateForm.MDY) {
      return moment(third, first, second);
    } else if (isAmbiguous()) {
      return null;
    }
    Moment dayFirst = resolve(DateForm.DMY);
    return dayFirst != null ? dayFirst : resolve(DateForm.MDY);
  }

  public boolean isAmbiguous() {
    Moment dayFirst = resolve(DateForm.DMY);
    Moment monthFirst = resolve(DateForm.MDY);
    return dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
  }

  /** Returns the order that this date proves, as 31/01/2027 does, if any. */
  public @Nullable DateForm proves() {
    boolean dayFirst = resolve(DateForm.DMY) != null;
    boolean monthFirst = resolve(DateForm.MDY) != null;
    return dayFirst == monthFirst ? null : dayFirst ? DateForm.DMY : DateForm.MDY;
  }

  /** Returns whether it is like 27/01/05, which lies nearer to {@code year} with the year first. */
  public boolean mayBeginWithYear(int year) {
    return first.length() == 2
        && third.length() <= 2
        && !isName(second)
        && Math.abs(year(first) - year) <= 1
        && Math.abs(year(third) - year) > 1;
  }

  private @Nullable Moment moment(String year, String month, String day) {
    if (isName(day) || year.length() % 2 != 0) {
      return null;
    }
    try {
      LocalDate date = LocalDate.of(year(year), month(month), Integer.parseInt(day));
      if (match.group(4) == null) {
        return new Moment(date, null, null);
      }
      int hour = number(4);
      String half = match.group(7);
      if (half != null) {
        if (hour > 12) {
          return null;
        }
        hour = hour % 12 + (half.equals("pm") ? 12 : 0);
      }
      return hour == 24 && number(5) + number(6) == 0
          ? new Moment(date.plusDays(1), LocalTime.MIDNIGHT, offset())
          : new Moment(date, LocalTime.of(hour, number(5), number(6)), offset());
    } catch (DateTimeException e) {
      return null;
    }
  }

  private @Nullable ZoneOffset offset() {
    String zone = match.group(8);
    return zone == null ? null : isName(zone) ? ZoneOffset.UTC : ZoneOffset.of(zone);
  }

  private int number(int group) {
    String digits = match.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static int year(String digits) {
    return Integer.parseInt(digits) + (digits.length() <= 2 ? 2000 : 0);
  }

  private static int month(String text) {
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, text, 0, text.length())) {
        return month.getValue();
      }
    }
    return isName(text) ? 0 : Integer.parseInt(text);
  }

  private static boolean isName(String part) {
    return part.charAt(0) >= 'a';
  }
}
