package dev.batchline.io.output.chart;

import dev.batchline.io.calendar.Clock;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The ticks of an axis with dates. */
final class CalendarTicks {
  /** A tick, and the day, month or year that it lies in. Only a day has a short label. */
  record Tick(double time, String label, String shortLabel, String period) {}

  private record Spacing(int count, ChronoUnit unit) {}

  private static final List<Spacing> SPACINGS =
      List.of(
          // The longest plan, in a shop that works one minute a week, takes 100 million years.
          new Spacing(100_000_000, ChronoUnit.YEARS),
          new Spacing(10_000_000, ChronoUnit.YEARS),
          new Spacing(1_000_000, ChronoUnit.YEARS),
          new Spacing(100_000, ChronoUnit.YEARS),
          new Spacing(10_000, ChronoUnit.YEARS),
          new Spacing(1000, ChronoUnit.YEARS),
          new Spacing(100, ChronoUnit.YEARS),
          new Spacing(10, ChronoUnit.YEARS),
          new Spacing(1, ChronoUnit.YEARS),
          new Spacing(3, ChronoUnit.MONTHS),
          new Spacing(1, ChronoUnit.MONTHS),
          new Spacing(1, ChronoUnit.WEEKS),
          new Spacing(1, ChronoUnit.DAYS),
          new Spacing(12, ChronoUnit.HOURS),
          new Spacing(4, ChronoUnit.HOURS),
          new Spacing(2, ChronoUnit.HOURS),
          new Spacing(1, ChronoUnit.HOURS),
          new Spacing(15, ChronoUnit.MINUTES),
          new Spacing(5, ChronoUnit.MINUTES),
          new Spacing(1, ChronoUnit.MINUTES));

  private CalendarTicks() {}

  /** Returns ever finer levels of calendar ticks, each of at most {@code limit}. */
  static List<List<Tick>> levels(Clock clock, double horizon, int limit) {
    List<List<Tick>> levels = new ArrayList<>();
    for (Spacing step : SPACINGS) {
      List<Tick> ticks = level(clock, horizon, step, limit);
      if (ticks.size() > limit) {
        break;
      }
      levels.add(ticks);
    }
    return levels;
  }

  private static List<Tick> level(Clock clock, double horizon, Spacing step, int limit) {
    List<Tick> ticks = new ArrayList<>();
    BigDecimal time = BigDecimal.ZERO;
    LocalDateTime moment = clock.startAt(time);
    while (time.doubleValue() <= horizon && ticks.size() <= limit) {
      ticks.add(tick(time.doubleValue(), moment, step.unit()));
      // A boundary that falls in a pause moves on to where work resumes.
      LocalDateTime boundary = floor(moment, step).plus(step.count(), step.unit());
      time = clock.timeOf(boundary);
      if (time.doubleValue() <= horizon) {
        LocalDateTime resumed = clock.startAt(time);
        moment = resumed.isAfter(boundary) ? resumed : boundary;
      }
    }
    return ticks;
  }

  private static LocalDateTime floor(LocalDateTime moment, Spacing step) {
    LocalDateTime day = moment.truncatedTo(ChronoUnit.DAYS);
    int count = step.count();
    return switch (step.unit()) {
      case YEARS -> day.withDayOfYear(1).withYear(day.getYear() / count * count);
      case MONTHS -> day.withDayOfMonth(1).withMonth((day.getMonthValue() - 1) / count * count + 1);
      case WEEKS -> day.with(DayOfWeek.MONDAY);
      case HOURS -> day.withHour(moment.getHour() / count * count);
      case MINUTES -> day.withHour(moment.getHour()).withMinute(moment.getMinute() / count * count);
      default -> day;
    };
  }

  private static Tick tick(double time, LocalDateTime moment, ChronoUnit unit) {
    String year = Integer.toString(moment.getYear());
    String month = Words.brief(moment.getMonth());
    String day = Words.brief(moment.getDayOfWeek()) + " " + moment.getDayOfMonth();
    String minute = moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
    return switch (unit) {
      case YEARS -> new Tick(time, year, "", "");
      case MONTHS -> new Tick(time, month, "", year);
      case WEEKS -> new Tick(time, day, "", month + " " + year);
      case DAYS -> new Tick(time, day, "" + moment.getDayOfMonth(), month + " " + year);
      default -> new Tick(time, minute, "", day + " " + month);
    };
  }
}
