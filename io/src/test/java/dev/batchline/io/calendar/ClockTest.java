package dev.batchline.io.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.WorkingHours;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The clock against a walk through the calendar, half an hour at a time. */
final class ClockTest {
  private static final int STEP = 30;
  private static final int STEPS_A_DAY = 48;

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void agreesWithCountingOpenHalfHours(@ForAll long seed) {
    Random random = new Random(seed);
    boolean[] open = new boolean[7 * STEPS_A_DAY];
    List<String> hours = new ArrayList<>();
    for (int shift = random.nextInt(6); shift >= 0; shift--) {
      int day = random.nextInt(7);
      int from = random.nextInt(STEPS_A_DAY);
      // Only a shift that begins after noon may run past midnight.
      int to = from + 1 + random.nextInt(from > 24 ? 30 : STEPS_A_DAY - from);
      hours.add(DayOfWeek.of(day + 1) + " " + time(from) + "-" + time(to));
      for (int step = from; step < to; step++) {
        open[(day * STEPS_A_DAY + step) % open.length] = true;
      }
    }
    LocalDate first = LocalDate.of(1960, 1, 1).plusDays(random.nextInt(40_000));
    List<LocalDate> closed =
        random.ints(random.nextInt(12), -3, 25).mapToObj(first::plusDays).toList();
    LocalDateTime start =
        first.atStartOfDay().plusMinutes((long) STEP * random.nextInt(STEPS_A_DAY));
    Calendar calendar =
        new Calendar(
            Unit.MINUTES,
            start.toString(),
            hours,
            closed.stream().map(LocalDate::toString).toList(),
            null);
    Clock clock = calendar.clock(Unit.MINUTES);
    WorkingHours working = calendar.workingHours("", clock);

    long worked = 0;
    for (int step = 0; step < 30 * STEPS_A_DAY; step++) {
      LocalDateTime now = start.plusMinutes((long) STEP * step);
      assertThat(clock.startAt(clock.timeOf(now))).isEqualTo(now);
      if (step % 7 == 0) {
        assertThat(working.workedBetween(0, clock.timeOf(now)))
            .isEqualByComparingTo(BigDecimal.valueOf(worked));
      }
      int inDay = (now.getHour() * 60 + now.getMinute()) / STEP;
      if (open[(now.getDayOfWeek().getValue() - 1) * STEPS_A_DAY + inDay]
          && !closed.contains(now.toLocalDate())) {

        worked += STEP;
      }
    }
  }

  private static String time(int step) {
    int inDay = step > STEPS_A_DAY ? step - STEPS_A_DAY : step;
    return inDay / 2 + (inDay % 2 == 0 ? ":00" : ":30");
  }
}
