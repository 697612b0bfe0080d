package dev.batchline.io.calendar;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the model's times mean: plain numbers, or calendar time since a start. Immutable. */
public final class Clock {
  /** Times with no unit and no dates. */
  public static final Clock PLAIN = new Clock(null, null);

  /** Ten thousand years. */
  private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(315_569_520_000L);

  private final @Nullable Unit unit;
  private final @Nullable LocalDateTime start;

  /** The seconds in a day; 0 if that is a working day, and those differ. */
  private final int day;

  /** Creates a clock. One with a start needs a unit. */
  public Clock(@Nullable Unit unit, @Nullable LocalDateTime start) {
    this(unit, start, Unit.DAYS.seconds);
  }

  private Clock(@Nullable Unit unit, @Nullable LocalDateTime start, int day) {
    if (start != null && unit == null) {
      throw new InputException(
          "--start needs the unit of the file's times; add --unit minutes, hours or days.");
    }
    this.unit = unit;
    this.start = start;
    this.day = day;
  }

  /** Returns the clock for amounts of work, whose day has only this many seconds. */
  Clock withWorkingDay(int seconds) {
    return new Clock(unit, start, seconds);
  }

  /** Returns the unit of the model's times, if known. A clock with dates has one. */
  public Optional<Unit> unit() {
    return Optional.ofNullable(unit);
  }

  /** Returns whether times can be shown as dates. The methods below need that. */
  public boolean hasDates() {
    return start != null;
  }

  /** Returns the moment at a time, to the second. */
  public LocalDateTime startAt(BigDecimal time) {
    BigDecimal seconds = time.multiply(seconds(Objects.requireNonNull(unit)));
    if (seconds.abs().compareTo(MAX_SECONDS) > 0) {
      throw refusal(
          "The time %s is over 10,000 years from the start; check --unit, or leave out --start.",
          time.toPlainString());
    }
    return Objects.requireNonNull(start)
        .plusSeconds(seconds.setScale(0, RoundingMode.HALF_UP).longValue());
  }

  /** Returns the time from the start to {@code moment}, to 6 decimal places. */
  public BigDecimal timeOf(LocalDateTime moment) {
    return timeOf(moment, RoundingMode.HALF_UP);
  }

  /** Returns the time until a moment, rounded up, so that work which just fits still does. */
  public BigDecimal limitOf(LocalDateTime moment) {
    return timeOf(moment, RoundingMode.CEILING).stripTrailingZeros();
  }

  BigDecimal timeOf(LocalDateTime moment, RoundingMode rounding) {
    return secondsUntil(moment).divide(seconds(Objects.requireNonNull(unit)), 6, rounding);
  }

  public BigDecimal secondsUntil(LocalDateTime moment) {
    return BigDecimal.valueOf(Duration.between(Objects.requireNonNull(start), moment).toSeconds());
  }

  /** Returns a unit's length. */
  public BigDecimal seconds(Unit length) {
    if (length == Unit.DAYS && day == 0) {
      throw new InputException(
          "Times are in days, but the days of --hours differ in length; give the times in hours.");
    }
    return BigDecimal.valueOf(length == Unit.DAYS ? day : length.seconds);
  }
}
