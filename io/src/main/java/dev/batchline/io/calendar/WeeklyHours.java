package dev.batchline.io.calendar;

import dev.batchline.InputException;
import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads working hours such as "Mon-Thu 08:00-12:00,12:30-16:00" or "Mon,Wed 22:00-06:00". */
final class WeeklyHours {
  private static final int DAY = 24 * 60;
  private static final Pattern PART =
      Pattern.compile(
          "[\\s,;]*(?:([a-z]+)(?:\\s*[-–]\\s*([a-z]+))?:?"
              + "|(\\d{1,2})(?::([0-5]\\d))?\\s*[-–]\\s*(\\d{1,2})(?::([0-5]\\d))?(?![\\d:]))");

  /** Each day's shifts, in minutes from its midnight; a night shift runs on past the next. */
  private final List<BitSet> days = Stream.generate(BitSet::new).limit(7).toList();

  WeeklyHours(List<String> hours) {
    hours.forEach(this::read);
  }

  private void read(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(lower);
    BitSet chosen = new BitSet();
    boolean timed = false;
    for (int at = 0; at < lower.length(); at = part.end()) {
      if (!part.region(at, lower.length()).lookingAt()) {
        throw refusal(text, "'" + lower.substring(at).strip() + "' is neither days nor hours");
      }
      if (part.group(1) == null) {
        open(chosen, part, text);
        timed = true;
        continue;
      }
      if (timed) {
        chosen.clear();
        timed = false;
      }
      int day = day(part.group(1), text);
      int last = part.group(2) == null ? day : day(part.group(2), text);
      for (chosen.set(last); day != last; day = (day + 1) % 7) {
        chosen.set(day);
      }
    }
    if (!timed) {
      throw refusal(text, "the hours are missing");
    }
  }

  private void open(BitSet chosen, Matcher span, String text) {
    int from = minute(span, 3);
    int to = minute(span, 5);
    if (chosen.isEmpty()) {
      throw refusal(text, "the days are missing");
    } else if (from >= DAY || to > DAY) {
      throw refusal(text, "a day ends at 24:00");
    } else if (from == to) {
      throw refusal(text, "it opens and closes at once (a whole day is 00:00-24:00)");
    } else if (to < from && from <= 12 * 60) {
      // "9-5" is an office day, not a shift of 20 hours.
      throw refusal(text, "it closes before it opens, so use the 24-hour clock");
    }
    chosen.stream().forEach(day -> days.get(day).set(from, to < from ? to + DAY : to));
  }

  private static int minute(Matcher span, int group) {
    String minutes = span.group(group + 1);
    return Integer.parseInt(span.group(group)) * 60
        + (minutes == null ? 0 : Integer.parseInt(minutes));
  }

  private static int day(String word, String text) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (word.length() >= 2 && day.name().toLowerCase(Locale.ROOT).startsWith(word)) {
        return day.getValue() - 1;
      }
    }
    throw refusal(text, "'" + word + "' is no day of the week");
  }

  private static InputException refusal(String text, String cause) {
    return new InputException(
        "--hours \"" + text + "\": " + cause + "; write it like \"Mon-Thu 08:00-16:00\".");
  }

  /** Returns the open minutes of the week, counted from Monday 00:00. */
  BitSet openMinutes() {
    BitSet week = new BitSet();
    for (int day = 0; day < 7; day++) {
      int midnight = day * DAY;
      days.get(day).stream().forEach(at -> week.set((midnight + at) % (7 * DAY)));
    }
    return week;
  }

  /** Returns the length that all working days share, or 0 if they differ. */
  int minutesEachDay() {
    List<Integer> lengths =
        days.stream().map(BitSet::cardinality).filter(length -> length > 0).distinct().toList();
    return lengths.size() == 1 ? lengths.get(0) : 0;
  }
}
