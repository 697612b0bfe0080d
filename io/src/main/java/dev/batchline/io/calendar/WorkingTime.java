package dev.batchline.io.calendar;

import dev.batchline.InputException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * The shop's calendar: a weekly pattern less closed days, on the wall clock. It maps a moment to
 * the seconds worked since a fixed Monday, and back.
 */
public final class WorkingTime {
  /** Work never pauses. */
  public static final WorkingTime ALWAYS = of(List.of(), List.of());

  private static final int DAY = 86_400;
  private static final int WEEK = 7 * DAY;

  /** 5 January 1970, in epoch seconds. */
  private static final long MONDAY = 4L * DAY;

  // The week's open spans, in seconds from Monday 00:00, and the work done before each.
  private final long[] opens;
  private final long[] workBefore;
  private final long weekWork;
  private final int dayLength;

  // The closed days: their first second, the work done by then, and the work lost before each.
  private final long[] closedAt;
  private final long[] closedWork;
  private final long[] lostBefore;

  private WorkingTime(List<Integer> edges, int dayLength, Collection<LocalDate> closed) {
    this.dayLength = dayLength;
    opens = new long[edges.size() / 2];
    workBefore = new long[opens.length + 1];
    for (int span = 0; span < opens.length; span++) {
      opens[span] = edges.get(2 * span) * 60L;
      workBefore[span + 1] = workBefore[span] + edges.get(2 * span + 1) * 60L - opens[span];
    }
    weekWork = workBefore[opens.length];
    closedAt = new long[closed.size()];
    closedWork = new long[closed.size()];
    lostBefore = new long[closed.size() + 1];
    int day = 0;
    for (LocalDate date : closed) {
      long at = date.toEpochDay() * DAY - MONDAY;
      closedAt[day] = at;
      closedWork[day] = weekly(at) - lostBefore[day];
      lostBefore[day + 1] = lostBefore[day] + weekly(at + DAY) - weekly(at);
      day++;
    }
  }

  /**
   * Returns the calendar with these hours, such as "Mon-Thu 08:00-16:00", and closed days. With no
   * hours, the shop works round the clock.
   */
  public static WorkingTime of(List<String> hours, Collection<LocalDate> closed) {
    if (hours.isEmpty()) {
      return new WorkingTime(List.of(0, WEEK / 60), DAY, new TreeSet<>(closed));
    }
    WeeklyHours week = new WeeklyHours(hours);
    BitSet minutes = week.openMinutes();
    List<Integer> edges = new ArrayList<>();
    int open = minutes.nextSetBit(0);
    while (open >= 0) {
      int close = minutes.nextClearBit(open);
      edges.add(open);
      edges.add(close);
      open = minutes.nextSetBit(close);
    }
    return new WorkingTime(edges, week.minutesEachDay() * 60, new TreeSet<>(closed));
  }

  /** Returns the seconds in a working day. */
  int dayLength() {
    if (dayLength == 0) {
      throw new InputException(
          "Times are in days, but the days of --hours differ in length; give the times in hours.");
    }
    return dayLength;
  }

  long workedBy(LocalDateTime moment) {
    long at = moment.toEpochSecond(ZoneOffset.UTC) - MONDAY;
    int closed = countUpTo(closedAt, closedAt.length, at);
    if (closed > 0 && at < closedAt[closed - 1] + DAY) {
      return closedWork[closed - 1];
    }
    return weekly(at) - lostBefore[closed];
  }

  /** Returns the moment at which this much work is first done. */
  LocalDateTime firstMoment(long worked) {
    return lastMoment(worked - 1).plusSeconds(1);
  }

  /** Returns the moment at which the next second of work begins. */
  LocalDateTime lastMoment(long worked) {
    long work = worked + lostBefore[countUpTo(closedWork, closedWork.length, worked)];
    long inWeek = Math.floorMod(work, weekWork);
    int span = countUpTo(workBefore, opens.length, inWeek) - 1;
    long at = Math.floorDiv(work, weekWork) * WEEK + opens[span] + inWeek - workBefore[span];
    return LocalDateTime.ofEpochSecond(at + MONDAY, 0, ZoneOffset.UTC);
  }

  /** Returns the work done at the first break after this much, or else Long.MAX_VALUE. */
  long nextBreak(long worked) {
    long at = worked;
    do {
      int closed = countUpTo(closedWork, closedWork.length, at);
      if (closed == closedWork.length && weekWork == WEEK) {
        return Long.MAX_VALUE;
      }
      long inWeek = Math.floorMod(at + lostBefore[closed], weekWork);
      long spanEnd = at + workBefore[countUpTo(workBefore, opens.length, inWeek)] - inWeek;
      at = closed < closedWork.length ? Math.min(spanEnd, closedWork[closed]) : spanEnd;
    } while (firstMoment(at).equals(lastMoment(at)));
    return at;
  }

  /** Returns the seconds of a week's longest work without a break, or 0 if it has no break. */
  long longestStretch() {
    long longest = 0;
    long at = weekWork == WEEK ? Long.MAX_VALUE : nextBreak(Math.max(0, lastClosedDay()));
    for (long first = at; at - first < weekWork && at != Long.MAX_VALUE; at = nextBreak(at)) {
      longest = Math.max(longest, nextBreak(at) - at);
    }
    return longest;
  }

  long weekWork() {
    return weekWork;
  }

  /** Returns the work done by the last closed day, or 0. */
  long lastClosedDay() {
    return closedWork.length == 0 ? 0 : closedWork[closedWork.length - 1];
  }

  /** Returns the work done by a second, were no day closed. */
  private long weekly(long at) {
    long inWeek = Math.floorMod(at, WEEK);
    int span = countUpTo(opens, opens.length, inWeek) - 1;
    long work =
        span < 0 ? 0 : Math.min(workBefore[span] + inWeek - opens[span], workBefore[span + 1]);
    return Math.floorDiv(at, WEEK) * weekWork + work;
  }

  /** Counts the values, of the first {@code length} in rising order, that are at most a limit. */
  private static int countUpTo(long[] values, int length, long limit) {
    int low = 0;
    int high = length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
