package dev.batchline.io.calendar;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The unit of a table's times. */
public enum Unit {
  SECONDS(1),
  MINUTES(60),
  HOURS(3_600),
  DAYS(86_400);

  public final int seconds;

  Unit(int seconds) {
    this.seconds = seconds;
  }

  /** Returns the unit that a word such as "min" or "Hours" names, if any. */
  public static @Nullable Unit named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "s", "sec", "secs", "second", "seconds" -> SECONDS;
      case "m", "min", "mins", "minute", "minutes" -> MINUTES;
      case "h", "hr", "hrs", "hour", "hours" -> HOURS;
      case "d", "day", "days" -> DAYS;
      default -> null;
    };
  }

  /** Returns the plural in lower case: "minutes". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
