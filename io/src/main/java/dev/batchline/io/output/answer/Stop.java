package dev.batchline.io.output.answer;

import dev.batchline.DowntimePeriod;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.format.Cells;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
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
   * Returns the downtime of one of the {@link PhysicalMachines} before a time, without overlaps.
   */
  public static List<Stop> of(Answer answer, int lane, BigDecimal until) {
    String machine = answer.machines.names().get(lane);
    List<Stop> given = new ArrayList<>();
    for (DowntimePeriod period : answer.file.downtimeOf(machine)) {
      BigDecimal to = period.to().orElse(null);
      if (period.from().compareTo(until) < 0 && (to == null || to.signum() > 0)) {
        given.add(new Stop(machine, period.from().max(BigDecimal.ZERO), to, 1));
      }
    }
    given.sort(Comparator.comparing(Stop::from));
    Deque<Stop> stops = new ArrayDeque<>();
    for (Stop next : answer.machines.isBatchMachine(lane) ? given : List.<Stop>of()) {
      Stop last = stops.peekLast();
      boolean apart = last == null || (last.to != null && next.from.compareTo(last.to) > 0);
      stops.add(apart ? next : stops.removeLast().through(next, 1));
    }
    return List.copyOf(stops);
  }

  /** Returns the stretch from this one's start until both are over. */
  Stop through(Stop other, int count) {
    BigDecimal end = to == null || other.to == null ? null : to.max(other.to);
    return new Stop(machine.equals(other.machine) ? machine : "", from, end, count);
  }

  /** Returns some cells, followed by its start and its end, which is empty if it never ends. */
  public List<Cell> cellsAfter(List<Cell> lead, Times times) {
    List<Cell> cells = new ArrayList<>(lead);
    cells.add(times.cell(from));
    cells.add(to == null ? Cell.EMPTY : times.dateOrNumber(to));
    return cells;
  }

  /** Returns "4 to 6" or "4 onwards". */
  public String span(Times times) {
    return times.at(from)
        + (to == null ? " onwards" : " to " + Cells.shown(times.dateOrNumber(to)));
  }

  /** Returns "downtime", "downtime for good" or "12 periods of downtime". */
  public String description() {
    String one = to == null ? "downtime for good" : "downtime";
    return periods > 1 ? periods + " periods of downtime" : one;
  }
}
