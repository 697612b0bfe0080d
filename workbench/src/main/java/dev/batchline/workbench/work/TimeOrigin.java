package dev.batchline.workbench.work;

import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** What the times of a kept plan count from, and in which unit. */
public record TimeOrigin(@Nullable Unit unit, @Nullable LocalDateTime start) {
  public static final TimeOrigin PLAIN = new TimeOrigin(null, null);

  public static TimeOrigin of(Clock clock) {
    return new TimeOrigin(
        clock.unit().orElse(null), clock.hasDates() ? clock.startAt(BigDecimal.ZERO) : null);
  }

  /** Returns a time of this origin as one of another. What lies before that is at 0. */
  public BigDecimal in(TimeOrigin other, BigDecimal time) {
    if (unit == null || other.unit == null) {
      return time;
    }
    long shift =
        start == null || other.start == null ? 0 : ChronoUnit.SECONDS.between(other.start, start);
    return time.multiply(BigDecimal.valueOf(unit.seconds))
        .add(BigDecimal.valueOf(shift))
        .divide(BigDecimal.valueOf(other.unit.seconds), 6, RoundingMode.HALF_UP)
        .max(BigDecimal.ZERO)
        .stripTrailingZeros();
  }
}
