package dev.batchline.model;

import dev.batchline.WorkingHours;
import dev.batchline.WorkingHours.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Working hours in ticks from time 0 on. It maps a moment to the time worked by then, and back.
 * Immutable.
 *
 * <p>The stretches of work are listed until a few periods after the last holiday or extra shift. A
 * later moment is moved back by whole periods.
 */
public final class Shifts {
  /** Later than any plan ends, and still safe to add a few times to. */
  public static final long NEVER = 1L << 61;

  public final WorkingHours hours;

  /** The period and the work in it, both 0 if work goes on for good after the last stretch. */
  public final long period;

  public final long periodWork;

  /** From here on, each period is like the next. */
  public final long regularFrom;

  /**
   * When the last shift ends if none repeats, or else {@link Column#ABSENT}. The methods here let
   * work go on after it, so it is the caller's to check.
   */
  public final long closesAt;

  private final long[] opens;
  private final long[] closes;
  private final long[] workedBefore;
  private final long workedByRegular;

  public Shifts(WorkingHours hours, int scale) {
    this.hours = hours;
    BigDecimal length = hours.period();
    BigDecimal last =
        Stream.concat(hours.holidays().stream(), hours.extraShifts().stream())
            .map(Span::to)
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    BigDecimal regular =
        last.divide(length, 0, RoundingMode.CEILING).add(BigDecimal.ONE).multiply(length);
    BigDecimal work = hours.workedBetween(regular, regular.add(length));
    boolean repeats = work.signum() > 0 && work.compareTo(length) < 0;
    List<Span> open =
        new ArrayList<>(hours.openBetween(0, regular.add(length.multiply(BigDecimal.valueOf(4)))));
    if (open.isEmpty()) {
      open.add(Span.of(0, 0));
    }
    opens = open.stream().mapToLong(span -> ticks(span.from(), scale)).toArray();
    closes = open.stream().mapToLong(span -> ticks(span.to(), scale)).toArray();
    closesAt = work.signum() == 0 ? closes[closes.length - 1] : Column.ABSENT;
    period = repeats ? ticks(length, scale) : 0;
    periodWork = repeats ? ticks(work, scale) : 0;
    regularFrom = ticks(repeats ? regular : last, scale);
    workedBefore = new long[opens.length];
    for (int stretch = 1; stretch < opens.length; stretch++) {
      workedBefore[stretch] = workedBefore[stretch - 1] + closes[stretch - 1] - opens[stretch - 1];
    }
    closes[closes.length - 1] = repeats ? closes[closes.length - 1] : 2 * NEVER;
    workedByRegular = worked(regularFrom);
  }

  /** Returns the decimal places that the hours need. */
  public static int scaleOf(WorkingHours hours) {
    return Stream.of(hours.shifts(), hours.holidays(), hours.extraShifts())
        .flatMap(List::stream)
        .mapToInt(span -> Math.max(span.from().scale(), span.to().scale()))
        .reduce(hours.period().scale(), Math::max);
  }

  private static long ticks(BigDecimal time, int scale) {
    return Decimals.toTicks(time, scale, "shift's time");
  }

  /** Returns the time that is worked from 0 up to a moment. */
  public long worked(long moment) {
    long periods = periodsPast(moment, regularFrom, period);
    long at = moment - periods * period;
    int stretch = lastUpTo(opens, at);
    return stretch < 0
        ? 0
        : periods * periodWork
            + workedBefore[stretch]
            + (Math.min(at, closes[stretch]) - opens[stretch]);
  }

  /** Returns when work goes on once this much is done: after a pause, not before it. */
  public long resumes(long worked) {
    long periods = periodsPast(worked, workedByRegular, periodWork);
    long work = worked - periods * periodWork;
    int stretch = lastUpTo(workedBefore, work);
    return Math.min(NEVER, Decimals.saturatedMultiply(periods, period))
        + opens[stretch]
        + (work - workedBefore[stretch]);
  }

  /** Returns when this much work is done: before a pause, not after it. */
  public long ends(long worked) {
    return worked == 0 ? 0 : resumes(worked - 1) + 1;
  }

  /** Returns the first moment from this one on at which work can begin. */
  public long nextOpen(long moment) {
    return resumes(worked(moment));
  }

  /** Returns when the stretch of work opens in which a moment lies, or else the one before. */
  public long opening(long moment) {
    return edge(opens, moment);
  }

  /** Returns when that stretch closes. */
  public long closing(long moment) {
    return edge(closes, moment);
  }

  private long edge(long[] edges, long moment) {
    long shift = periodsPast(moment, regularFrom, period) * period;
    int stretch = lastUpTo(opens, moment - shift);
    return stretch < 0 ? 0 : edges[stretch] + shift;
  }

  /** Returns the first moment from this one on with so long to go in its stretch, or NEVER. */
  public long firstStretch(long moment, long length) {
    long shift = periodsPast(moment, regularFrom, period) * period;
    long at = moment - shift;
    for (int stretch = Math.max(0, lastUpTo(opens, at)); stretch < opens.length; stretch++) {
      long start = Math.max(at, opens[stretch]);
      if (start + Math.max(1, length) <= closes[stretch]) {
        return start + shift;
      }
    }
    return NEVER;
  }

  private static long periodsPast(long value, long regular, long length) {
    return length == 0 || value - regular < length ? 0 : (value - regular) / length;
  }

  /** Returns the index of the last of these rising values that is at most a limit, or -1. */
  private static int lastUpTo(long[] values, long limit) {
    return Bisection.countUpTo(values, limit) - 1;
  }
}
