package dev.batchline.io.calendar;

import dev.batchline.InputException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options on units and dates, as typed. */
public record Calendar(
    @Nullable Unit unit,
    @Nullable String start,
    List<String> hours,
    List<String> closed,
    @Nullable DateForm dates) {

  private static final int MAX_CLOSED_DAYS = 3_660;

  /** Refuses what is wrong whatever the file. */
  public void check() {
    // A missing start is a question, which comes with the file's others.
    new Calendar(unit, start == null ? "2000-01-01" : start, hours, closed, dates)
        .clock(unit == null ? Unit.MINUTES : unit);
  }

  /** Returns the clock for a file whose times are in {@code fileUnit}. */
  public Clock clock(@Nullable Unit fileUnit) {
    if (start == null) {
      return new Clock(fileUnit, null, WorkingTime.ALWAYS);
    }
    List<LocalDate> days = new ArrayList<>();
    for (String list : closed) {
      // "Jan 5, 2027" is one date.
      for (String item : DateText.parse(list) == null ? list.split(",", -1) : new String[] {list}) {
        addClosed(item.strip(), days);
      }
    }
    return new Clock(fileUnit, moment("--start", start).begin(), WorkingTime.of(hours, days));
  }

  public @Nullable ZoneOffset offset() {
    return start == null ? null : moment("--start", start).offset();
  }

  private void addClosed(String range, List<LocalDate> days) {
    int dots = range.indexOf("..");
    LocalDate first = day(dots < 0 ? range : range.substring(0, dots));
    LocalDate last = dots < 0 ? first : day(range.substring(dots + 2));
    if (last.isBefore(first) || last.isAfter(first.plusDays(MAX_CLOSED_DAYS))) {
      throw new InputException(
          "--closed " + range + " must run forwards, for at most " + MAX_CLOSED_DAYS + " days.");
    }
    days.addAll(first.datesUntil(last.plusDays(1)).toList());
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
      throw new InputException(
          option
              + " '"
              + text
              + (date != null && date.isAmbiguous()
                  ? "' does not show which is the day and which the month"
                  : "' is not a date")
              + "; write it like 2027-01-04"
              + (option.equals("--start") ? " or \"2027-01-04 08:00\"." : "."));
    }
    return moment;
  }
}
