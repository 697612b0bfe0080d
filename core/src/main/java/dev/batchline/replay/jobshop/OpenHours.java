package dev.batchline.replay.jobshop;

import dev.batchline.WorkingHours;
import dev.batchline.model.Decimals;
import java.util.Arrays;
import java.util.List;

/** A machine's stretches of work in ticks, from time 0 to just past the end of a plan. */
final class OpenHours {
  private final long[] from;
  private final long[] to;

  OpenHours(WorkingHours hours, long until, int scale) {
    List<WorkingHours.Span> spans = hours.openBetween(0, Decimals.fromTicks(until + 1, scale));
    from =
        spans.stream().mapToLong(span -> Decimals.toTicks(span.from(), scale, "shift")).toArray();
    to = spans.stream().mapToLong(span -> Decimals.toTicks(span.to(), scale, "shift")).toArray();
  }

  /** Returns the first stretch that ends after a moment. */
  private int stretchAt(long moment) {
    int found = Arrays.binarySearch(to, moment);
    return found >= 0 ? found + 1 : -found - 1;
  }

  long worked(long start, long end) {
    long worked = 0;
    for (int at = stretchAt(start); at < from.length && from[at] < end; at++) {
      worked += Math.min(end, to[at]) - Math.max(start, from[at]);
    }
    return worked;
  }

  /** Returns the first moment by which this much has been worked since a start. */
  long after(long start, long work) {
    long moment = start;
    long left = work;
    for (int at = stretchAt(start); at < from.length && left > 0; at++) {
      long begin = Math.max(moment, from[at]);
      moment = Math.min(to[at], begin + left);
      left -= moment - begin;
    }
    return moment;
  }
}
