package dev.batchline.model;

import dev.batchline.DowntimePeriod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The periods in which one batch machine stands, in ticks: in order, and none overlapping. */
public final class Downtime {
  public final long[] from;
  public final long[] to;

  /** For each period, the next one that has a longer gap after it. */
  public final int[] nextLongerGap;

  /** When the machine closes for good, or {@link Column#ABSENT}. Later periods are left out. */
  public final long closesAt;

  private final int scale;

  private Downtime(long[] from, long[] to, long closesAt, int scale) {
    this.from = from;
    this.to = to;
    this.closesAt = closesAt;
    this.scale = scale;
    nextLongerGap = new int[from.length];
    for (int period = from.length - 2; period >= 0; period--) {
      int next = period + 1;
      while (gapAfter(next) <= gapAfter(period)) {
        next = nextLongerGap[next];
      }
      nextLongerGap[period] = next;
    }
  }

  public static Downtime of(List<DowntimePeriod> periods, int scale) {
    long closesAt = Column.ABSENT;
    List<long[]> spans = new ArrayList<>();
    for (DowntimePeriod period : periods) {
      long start = Decimals.toTicks(period.from(), scale, "downtime");
      BigDecimal end = period.to().orElse(null);
      if (end == null) {
        closesAt = Math.min(closesAt, start);
      } else {
        spans.add(new long[] {start, Decimals.toTicks(end, scale, "downtime")});
      }
    }
    if (spans.size() > 1) {
      spans.sort(Arrays::compare);
    }
    long[] from = new long[spans.size()];
    long[] to = new long[spans.size()];
    int count = 0;
    for (long[] span : spans) {
      // Periods that only touch stay apart: a run of no length fits between them.
      if (count > 0 && span[0] < to[count - 1]) {
        to[count - 1] = Math.max(to[count - 1], span[1]);
      } else if (span[0] < closesAt && span[1] > 0) {
        from[count] = span[0];
        to[count++] = span[1];
      }
    }
    return new Downtime(Arrays.copyOf(from, count), Arrays.copyOf(to, count), closesAt, scale);
  }

  /** Returns the time from a period's end to the next one's start; after the last, no end. */
  public long gapAfter(int period) {
    return period + 1 < from.length ? from[period + 1] - to[period] : Long.MAX_VALUE;
  }

  public boolean isEmpty() {
    return from.length == 0 && closesAt == Column.ABSENT;
  }

  /** Returns when the last period that has an end does. */
  public long lastEnd() {
    return to.length == 0 ? 0 : to[to.length - 1];
  }

  /** Returns this downtime on a machine that can start nothing before {@code time}. */
  public Downtime closedUntil(long time) {
    int first = 0;
    long opens = time;
    for (; first < to.length && from[first] < time; first++) {
      opens = Math.max(opens, to[first]);
    }
    // From -1, since a run of no length would fit before a period from 0.
    return new Downtime(
        LongStream.concat(LongStream.of(-1), Arrays.stream(from).skip(first)).toArray(),
        LongStream.concat(LongStream.of(opens), Arrays.stream(to).skip(first)).toArray(),
        closesAt,
        scale);
  }

  public Downtime neverClosing() {
    return new Downtime(from, to, Column.ABSENT, scale);
  }

  Downtime atScale(int finer) {
    return new Downtime(
        refined(from, finer), refined(to, finer), refined(new long[] {closesAt}, finer)[0], finer);
  }

  private long[] refined(long[] times, int finer) {
    return new Column("downtime", times, scale).atScale(finer).values;
  }
}
