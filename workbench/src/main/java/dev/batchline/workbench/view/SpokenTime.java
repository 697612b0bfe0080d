package dev.batchline.workbench.view;

import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Lengths of time as a planner says them: "3h 25m" for 12270 seconds. The reports are exact. */
final class SpokenTime {
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
  private static final BigDecimal HOUR = BigDecimal.valueOf(Unit.HOURS.seconds);

  private SpokenTime() {}

  /** Hours never become days, as a working day has no fixed length. */
  static String of(BigDecimal length, Clock clock) {
    Unit unit = clock.unit().orElse(null);
    if (unit == null || unit == Unit.DAYS) {
      return Numbers.plain(length) + (unit == null ? "" : "d");
    }
    BigDecimal seconds = length.multiply(BigDecimal.valueOf(unit.seconds));
    if (seconds.compareTo(SIXTY) < 0) {
      return Numbers.plain(seconds) + "s";
    }
    if (seconds.compareTo(HOUR.movePointRight(2)) >= 0) {
      return Numbers.plain(seconds.divide(HOUR, 0, RoundingMode.HALF_UP)) + "h";
    }
    BigDecimal whole = seconds.setScale(0, RoundingMode.HALF_UP);
    return whole.compareTo(HOUR) < 0
        ? sixtieths(whole, "m", "s")
        : sixtieths(seconds.divide(SIXTY, 0, RoundingMode.HALF_UP), "h", "m");
  }

  /** Returns by how much a job is late; empty if it is not. */
  static String late(Answer answer, int job) {
    return answer.isLate(job) ? of(answer.tardiness(job), answer.file.clock()) : "";
  }

  /** Returns how much later a time is than before, with its sign; empty if there was none. */
  static String change(BigDecimal time, @Nullable BigDecimal before, Clock clock) {
    if (before == null) {
      return "";
    }
    BigDecimal later = time.subtract(before);
    return later.signum() == 0 ? "0" : (later.signum() > 0 ? "+" : "-") + of(later.abs(), clock);
  }

  private static String sixtieths(BigDecimal count, String large, String small) {
    BigDecimal[] parts = count.divideAndRemainder(SIXTY);
    String rest = parts[1].signum() == 0 ? "" : " " + Numbers.plain(parts[1]) + small;
    return Numbers.plain(parts[0]) + large + rest;
  }
}
