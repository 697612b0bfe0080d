package dev.batchline.io.calendar;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import dev.batchline.WorkingHours;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options on units and dates, as typed. */
public record Calendar(
    @Nullable Unit unit,
    @Nullable String start,
    List<String> hours,
    List<String> closed,
    @Nullable DateForm dates) {

  private static final int MAX_CLOSED_DAYS = 3_660;
  private static final Pattern EXTRA_SHIFT = Pattern.compile("(\\d+[-/.]\\d+[-/.]\\d+)\\s+(.*)");

  /** Refuses what is wrong whatever the file. */
  public void check() {
    // A missing start is a question, which comes with the file's others.
    workingHours(
        "",
        new Clock(Unit.MINUTES, moment("--start", start == null ? "2000-01-01" : start).begin()));
  }

  /** Returns the clock for a file whose times are in {@code fileUnit}. */
  public Clock clock(@Nullable Unit fileUnit) {
    return new Clock(fileUnit, start == null ? null : moment("--start", start).begin());
  }

  /** Returns the clock for amounts of work, in which a day is a working day. */
  public Clock forWork(Clock clock) {
    return weekly(hours).isEmpty()
        ? clock
        : clock.withWorkingDay(60 * new WeeklyHours(weekly(hours)).minutesEachDay());
  }

  private List<LocalDate> closedDays() {
    // "Jan 5, 2027" is one date.
    return closed.stream()
        .flatMap(
            list -> DateText.parse(list) == null ? Stream.of(list.split(",", -1)) : Stream.of(list))
        .flatMap(range -> days(range.strip()))
        .toList();
  }

  /**
   * Returns the working hours of a machine whose own, if it has any, are in {@code cell}. Extra
   * shifts alone add to the shop's hours.
   */
  public WorkingHours workingHours(String cell, Clock clock) {
    List<String> entries = new ArrayList<>(entries(List.of(cell)));
    if (weekly(entries).isEmpty()) {
      entries.addAll(entries(hours));
    }
    LocalDateTime monday =
        clock.startAt(BigDecimal.ZERO).toLocalDate().with(DayOfWeek.MONDAY).atStartOfDay();
    WorkingHours working =
        entries.isEmpty()
            ? WorkingHours.ALWAYS
            : WorkingHours.every(
                clock.timeOf(clock.startAt(BigDecimal.ZERO).plusWeeks(1)),
                shifts(weekly(entries), monday, clock));
    for (LocalDate day : closedDays()) {
      working =
          working.closed(
              clock.limitOf(day.atStartOfDay()),
              clock.timeOf(day.plusDays(1).atStartOfDay(), RoundingMode.FLOOR));
    }
    for (String entry : entries) {
      Matcher extra = EXTRA_SHIFT.matcher(entry);
      if (extra.matches()) {
        LocalDateTime day = moment("--hours", extra.group(1)).begin();
        for (WorkingHours.Span shift : shifts(List.of("Mon " + extra.group(2)), day, clock)) {
          working = working.plus(shift.from(), shift.to());
        }
      }
    }
    return working;
  }

  /** Shifts are rounded outwards, so that work which just fits still does. */
  private static List<WorkingHours.Span> shifts(
      List<String> weekly, LocalDateTime monday, Clock clock) {
    BitSet open = new WeeklyHours(weekly).openMinutes();
    List<WorkingHours.Span> shifts = new ArrayList<>();
    for (int from = open.nextSetBit(0); from >= 0; ) {
      int to = open.nextClearBit(from);
      BigDecimal begin = clock.timeOf(monday.plusMinutes(from), RoundingMode.FLOOR);
      shifts.add(new WorkingHours.Span(begin, clock.limitOf(monday.plusMinutes(to))));
      from = open.nextSetBit(to);
    }
    return shifts;
  }

  /** Parts "Mon-Fri 8-16; 2027-03-06 8-12", but not "Mon 8-12; 13-16". */
  private static List<String> entries(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Stream.of(list.split(";(?=\\s*(\\p{L}|\\d+[-/.]\\d+[-/.]\\d+\\s))", -1)))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  private static List<String> weekly(List<String> lists) {
    return entries(lists).stream().filter(entry -> !EXTRA_SHIFT.matcher(entry).matches()).toList();
  }

  /** Returns whether work stops at some times. */
  public boolean hasBreaks() {
    return !hours.isEmpty() || !closed.isEmpty();
  }

  public @Nullable ZoneOffset offset() {
    return start == null ? null : moment("--start", start).offset();
  }

  private Stream<LocalDate> days(String range) {
    int dots = range.indexOf("..");
    LocalDate first = day(dots < 0 ? range : range.substring(0, dots));
    LocalDate last = dots < 0 ? first : day(range.substring(dots + 2));
    if (last.isBefore(first) || last.isAfter(first.plusDays(MAX_CLOSED_DAYS))) {
      throw refusal("--closed %s must run forwards, for at most %s days.", range, MAX_CLOSED_DAYS);
    }
    return first.datesUntil(last.plusDays(1));
  }

  private LocalDate day(String text) {
    Moment moment = moment("--closed", text.strip());
    if (moment.time() != null) {
      throw new InputException("--closed " + text + " has a time of day; give a whole day.");
    }
    return moment.date();
  }

  private Moment moment(String option, String text) {
    DateText date = DateText.parse(text);
    Moment moment = date == null ? null : date.resolve(dates);
    if (moment == null) {
      throw refusal(
          "%s '%s' %s; write it like 2027-01-04%s.",
          option,
          text,
          date != null && date.isAmbiguous()
              ? "does not show which is the day and which the month"
              : "is not a date",
          option.equals("--start") ? " or \"2027-01-04 08:00\"" : "");
    }
    return moment;
  }
}
