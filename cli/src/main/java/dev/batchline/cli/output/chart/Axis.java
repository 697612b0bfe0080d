package dev.batchline.cli.output.chart;

import dev.batchline.cli.calendar.Clock;
import dev.batchline.cli.notation.Numbers;
import dev.batchline.cli.output.answer.Times;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The ticks of a chart's time axis. With dates it runs in working time: pauses take no room. */
final class Axis {
  /** The least distance between ticks, in pixels. */
  static final int SPACING = 56;

  /** A tick, with the day or month around it, which is shown wherever it changes. */
  record Tick(double time, String label, String context) {}

  private record Step(int count, ChronoUnit unit) {}

  private static final List<Step> STEPS =
      List.of(
          // The longest plan, in a shop that works one minute a week, takes 100 million years.
          new Step(100_000_000, ChronoUnit.YEARS),
          new Step(10_000_000, ChronoUnit.YEARS),
          new Step(1_000_000, ChronoUnit.YEARS),
          new Step(100_000, ChronoUnit.YEARS),
          new Step(10_000, ChronoUnit.YEARS),
          new Step(1000, ChronoUnit.YEARS),
          new Step(100, ChronoUnit.YEARS),
          new Step(10, ChronoUnit.YEARS),
          new Step(1, ChronoUnit.YEARS),
          new Step(3, ChronoUnit.MONTHS),
          new Step(1, ChronoUnit.MONTHS),
          new Step(1, ChronoUnit.WEEKS),
          new Step(1, ChronoUnit.DAYS),
          new Step(12, ChronoUnit.HOURS),
          new Step(4, ChronoUnit.HOURS),
          new Step(2, ChronoUnit.HOURS),
          new Step(1, ChronoUnit.HOURS),
          new Step(15, ChronoUnit.MINUTES),
          new Step(5, ChronoUnit.MINUTES),
          new Step(1, ChronoUnit.MINUTES));

  private Axis() {}

  /** Returns the ticks for the whole plan. */
  static List<Tick> overview(Clock clock, double horizon) {
    if (clock.hasDates()) {
      List<List<Tick>> levels = calendar(clock, horizon, Picture.PLOT_WIDTH / SPACING);
      return levels.get(levels.size() - 1);
    }
    double least = horizon / Picture.PLOT_WIDTH * (SPACING + 3 * Math.max(0, Math.log10(horizon)));
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    double ratio = least / power.doubleValue();
    BigDecimal step = power.multiply(BigDecimal.valueOf(ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10));
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal time = BigDecimal.ZERO; time.doubleValue() <= horizon; time = time.add(step)) {
      ticks.add(new Tick(time.doubleValue(), Numbers.plain(time), ""));
    }
    return ticks;
  }

  /** Returns ever finer levels of calendar ticks, each of at most {@code limit}. */
  static List<List<Tick>> calendar(Clock clock, double horizon, int limit) {
    List<List<Tick>> levels = new ArrayList<>();
    for (Step step : STEPS) {
      List<Tick> ticks = level(clock, horizon, step, limit);
      if (ticks.size() > limit) {
        break;
      }
      levels.add(ticks);
    }
    return levels;
  }

  private static List<Tick> level(Clock clock, double horizon, Step step, int limit) {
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

  private static LocalDateTime floor(LocalDateTime moment, Step step) {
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
    String month = Times.brief(moment.getMonth());
    String day = Times.brief(moment.getDayOfWeek()) + " " + moment.getDayOfMonth();
    return switch (unit) {
      case YEARS -> new Tick(time, year, "");
      case MONTHS -> new Tick(time, month, year);
      case WEEKS, DAYS -> new Tick(time, day, month + " " + year);
      default ->
          new Tick(
              time,
              moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString(),
              day + " " + month);
    };
  }
}
