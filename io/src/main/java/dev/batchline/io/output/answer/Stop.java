package dev.batchline.io.output.answer;

import dev.batchline.DowntimePeriod;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of downtime within a plan.
 *
 * @param to null if the machine closes for good
 * @param periods more than 1 where a list has no room for each, and this spans them all
 */
public record Stop(String machine, BigDecimal from, @Nullable BigDecimal to, int periods) {
  /**
   * Returns a batch machine's downtime before the time {@code until}, in order and without
   * overlaps.
   */
  public static List<Stop> of(OrderFile file, String machine, BigDecimal until) {
    List<Stop> given = new ArrayList<>();
    for (DowntimePeriod period : file.downtimeOf(machine)) {
      BigDecimal to = period.to().orElse(null);
      if (period.from().compareTo(until) < 0 && (to == null || to.signum() > 0)) {
        given.add(new Stop(machine, period.from().max(BigDecimal.ZERO), to, 1));
      }
    }
    if (given.size() < 2) {
      return given;
    }
    given.sort(Comparator.comparing(Stop::from));
    List<Stop> stops = new ArrayList<>();
    Stop open = given.get(0);
    for (Stop next : given) {
      if (open.to != null && next.from.compareTo(open.to) > 0) {
        stops.add(open);
        open = next;
      } else {
        open = open.through(next, 1);
      }
    }
    stops.add(open);
    return stops;
  }

  /** Returns the stretch from this one's start until both are over. */
  Stop through(Stop other, int count) {
    return new Stop(
        machine.equals(other.machine) ? machine : "",
        from,
        to == null || other.to == null ? null : to.max(other.to),
        count);
  }

  public Cell startCell(Times times) {
    return times.startCell(from, to == null ? from.add(BigDecimal.ONE) : to);
  }

  /** Returns an empty cell if it never ends. */
  public Cell endCell(Times times) {
    return to == null ? Cell.EMPTY : times.dateOrNumber(to);
  }

  public String start(Times times) {
    return Times.withWeekday(startCell(times));
  }

  public String end(Times times) {
    return Times.withWeekday(endCell(times));
  }

  /** Returns "downtime", "downtime for good" or "12 periods of downtime". */
  public String description() {
    return periods > 1
        ? periods + " periods of downtime"
        : to == null ? "downtime for good" : "downtime";
  }
}
