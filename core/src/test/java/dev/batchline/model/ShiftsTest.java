package dev.batchline.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.WorkingHours;
import dev.batchline.WorkingHours.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares working hours with a calendar that marks each tick as open or closed. */
class ShiftsTest {
  private static final int TICKS = 3000;

  @Test
  void everyAnswerIsThatOfCountingTicks() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int period = 2 + random.nextInt(20);
      boolean[] open = new boolean[TICKS];
      List<Span> shifts = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        int from = random.nextInt(60) - 30;
        int length = 1 + random.nextInt(period);
        shifts.add(Span.of(from, from + length));
        for (int tick = 0; tick < TICKS; tick++) {
          open[tick] |= Math.floorMod(tick - from, period) < length;
        }
      }
      WorkingHours hours = WorkingHours.every(period, shifts);
      for (int change = random.nextInt(6); change > 0; change--) {
        int from = random.nextInt(60);
        int to = from + random.nextInt(25);
        Arrays.fill(open, from, to, change < 3);
        hours = change < 3 ? hours.plus(from, to) : hours.closed(from, to);
      }
      compare(new Shifts(hours, 0), open, 1 + random.nextInt(12));
    }
  }

  private static void compare(Shifts shifts, boolean[] open, int length) {
    int[] room = new int[TICKS + 1];
    long[] firstFit = new long[TICKS + 1];
    firstFit[TICKS] = Shifts.NEVER;
    for (int tick = TICKS - 1; tick >= 0; tick--) {
      room[tick] = open[tick] ? room[tick + 1] + 1 : 0;
      firstFit[tick] = room[tick] >= length ? tick : firstFit[tick + 1];
    }
    int worked = 0;
    for (int tick = 0; tick < 300; tick++) {
      assertThat(shifts.worked(tick)).isEqualTo(worked);
      assertThat(shifts.firstStretch(tick, length)).isEqualTo(firstFit[tick]);
      if (open[tick]) {
        assertThat(shifts.resumes(worked++)).isEqualTo(tick);
        assertThat(shifts.ends(worked)).isEqualTo(tick + 1);
      }
    }
    assertThat(shifts.hours.workedBetween(0, 300)).hasToString(Integer.toString(worked));
  }

  @Test
  void hoursWithOnlyExtraShiftsEndAfterTheLast() {
    Shifts shifts = new Shifts(WorkingHours.every(168, List.of()).plus(8, 16.5), 1);
    assertThat(shifts.nextOpen(0)).isEqualTo(80);
    assertThat(shifts.closesAt).isEqualTo(165);
  }
}
