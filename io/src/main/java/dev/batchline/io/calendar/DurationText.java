package dev.batchline.io.calendar;

import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lengths of time that carry their own unit: 1:30, 1:30:15, 90 min, 1h 30m, 1h30. */
public final class DurationText {
  private static final int MAX_LENGTH = 60;
  private static final Pattern COLONS =
      Pattern.compile("(?:(\\d{1,6}) days?,? )?(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");
  private static final Pattern PART =
      Pattern.compile(" ?(\\d[\\d.,]*+) ?([A-Za-z]{2,7}|[a-z]|$)\\.?");

  private DurationText() {}

  /** Returns the seconds where only their rough size matters, or null if it is no duration. */
  public static @Nullable BigDecimal roughly(String text) {
    return mayBeOne(text) ? seconds(text, false, Numbers::parse, Clock.PLAIN) : null;
  }

  private static boolean mayBeOne(String text) {
    return text.length() >= 2
        && text.length() <= MAX_LENGTH
        && Character.isDigit(text.charAt(text.charAt(0) == '-' ? 1 : 0))
        && !text.chars().allMatch(Character::isDigit);
  }

  /**
   * Returns the seconds, or null if the text is no duration.
   *
   * @param minutesFirst whether 1:30 is 90 seconds, not 90 minutes
   */
  public static @Nullable BigDecimal seconds(
      String written,
      boolean minutesFirst,
      Function<String, @Nullable BigDecimal> numbers,
      Clock clock) {
    if (!mayBeOne(written)) {
      return null;
    }
    boolean negative = written.startsWith("-");
    String text = Numbers.toAscii(written).substring(negative ? 1 : 0);
    BigDecimal seconds =
        text.contains(":") ? colons(text, minutesFirst) : withUnits(text, numbers, clock);
    return seconds == null || !negative ? seconds : seconds.negate();
  }

  private static @Nullable BigDecimal colons(String text, boolean minutesFirst) {
    Matcher parts = COLONS.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    long days = parts.group(1) == null ? 0 : Long.parseLong(parts.group(1));
    long minutes =
        (days * 24 + Long.parseLong(parts.group(2))) * 60 + Long.parseLong(parts.group(3));
    return parts.group(4) == null
        ? BigDecimal.valueOf(minutesFirst ? minutes : minutes * 60)
        : BigDecimal.valueOf(minutes * 60).add(new BigDecimal(parts.group(4)));
  }

  private static @Nullable BigDecimal withUnits(
      String text, Function<String, @Nullable BigDecimal> numbers, Clock clock) {
    Matcher part = PART.matcher(text);
    BigDecimal seconds = BigDecimal.ZERO;
    Unit previous = null;
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt()) {
        return null;
      }
      boolean bareMinutes = part.group(2).isEmpty() && previous == Unit.HOURS;
      Unit unit = bareMinutes ? Unit.MINUTES : Unit.named(part.group(2));
      if (unit == null || (previous != null && unit.seconds >= previous.seconds)) {
        return null;
      }
      BigDecimal amount = numbers.apply(part.group(1));
      if (amount == null) {
        return null;
      }
      seconds = seconds.add(amount.multiply(clock.seconds(unit)));
      previous = unit;
    }
    return seconds;
  }

  /** Writes whole seconds as h:mm, or as h:mm:ss if they need it or {@code always}. */
  public static String format(long seconds, boolean always) {
    long size = Math.abs(seconds);
    String text = (seconds < 0 ? "-" : "") + size / 3_600 + twoDigits(size / 60 % 60);
    return always || size % 60 != 0 ? text + twoDigits(size % 60) : text;
  }

  private static String twoDigits(long value) {
    return (value < 10 ? ":0" : ":") + value;
  }
}
