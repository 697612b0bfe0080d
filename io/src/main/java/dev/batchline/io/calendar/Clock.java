package dev.batchline.io.calendar;

import dev.batchline.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the model's times mean: plain numbers, or working time since a start. Immutable. */
public final class Clock {
  /** Times with no unit and no dates. */
  public static final Clock PLAIN = new Clock(null, null, WorkingTime.ALWAYS);

  /** Ten thousand years. */
  private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(315_569_520_000L);

  private final @Nullable Unit unit;
  private final @Nullable LocalDateTime start;
  private final WorkingTime calendar;
  private final long origin;

  /** Creates a clock. One with a start needs a unit. */
  public Clock(@Nullable Unit unit, @Nullable LocalDateTime start, WorkingTime calendar) {
    if (start != null && unit == null) {
      throw new InputException(
          "--start needs the unit of the file's times; add --unit minutes, hours or days.");
    }
    this.unit = unit;
    this.start = start;
    this.calendar = calendar;
    origin = start == null ? 0 : calendar.workedBy(start);
  }

  /** Returns the unit of the model's times, if known. A clock with dates has one. */
  public Optional<Unit> unit() {
    return Optional.ofNullable(unit);
  }

  /** Returns whether times can be shown as dates. The methods below need that. */
  public boolean hasDates() {
    return start != null;
  }

  /** Returns when work that begins at {@code time} begins: after a pause, not before it. */
  public LocalDateTime startAt(BigDecimal time) {
    return calendar.lastMoment(worked(time));
  }

  /** Returns when work that ends at {@code time} ends: before a pause, not after it. */
  public LocalDateTime endAt(BigDecimal time) {
    long worked = worked(time);
    return worked == origin ? calendar.lastMoment(worked) : calendar.firstMoment(worked);
  }

  /** Returns the working time from the start to {@code moment}, to 6 decimal places. */
  public BigDecimal timeOf(LocalDateTime moment) {
    return secondsUntil(moment)
        .divide(seconds(Objects.requireNonNull(unit)), 6, RoundingMode.HALF_UP);
  }

  /**
   * Returns the working time until a moment, rounded up, so that work which just fits still does.
   */
  public BigDecimal limitOf(LocalDateTime moment) {
    return limitOf(calendar.workedBy(moment) - origin);
  }

  /** Like {@link #limitOf(LocalDateTime)}, given the seconds of work since the start. */
  public BigDecimal limitOf(long seconds) {
    return BigDecimal.valueOf(seconds)
        .divide(seconds(Objects.requireNonNull(unit)), 6, RoundingMode.CEILING)
        .stripTrailingZeros();
  }

  /** Returns the seconds of work from the start to the first break after this many, or else -1. */
  public long nextBreak(long seconds) {
    long next = calendar.nextBreak(origin + seconds);
    return next == Long.MAX_VALUE ? -1 : next - origin;
  }

  /** Returns the longest work without a break in an ordinary week, or null if that has no break. */
  public @Nullable BigDecimal longestStretch() {
    long seconds = calendar.longestStretch();
    return seconds == 0 ? null : limitOf(seconds);
  }

  /** Returns the working time of an ordinary week. */
  public BigDecimal week() {
    return limitOf(calendar.weekWork());
  }

  /** Returns a time after which no day is closed. */
  public BigDecimal lastClosedDay() {
    return limitOf(Math.max(0, calendar.lastClosedDay() - origin));
  }

  public BigDecimal secondsUntil(LocalDateTime moment) {
    return BigDecimal.valueOf(calendar.workedBy(moment) - origin);
  }

  /** Returns a unit's length in working time. */
  public BigDecimal seconds(Unit length) {
    return BigDecimal.valueOf(length == Unit.DAYS ? calendar.dayLength() : length.seconds);
  }

  private long worked(BigDecimal time) {
    BigDecimal seconds = time.multiply(seconds(Objects.requireNonNull(unit)));
    if (seconds.abs().compareTo(MAX_SECONDS) > 0) {
      throw new InputException(
          "The time "
              + time.toPlainString()
              + " is over 10,000 years from the start; check --unit, or leave out --start.");
    }
    return origin + seconds.setScale(0, RoundingMode.HALF_UP).longValue();
  }
}
