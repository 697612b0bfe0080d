package dev.batchline.search.line.sequence;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.model.Column;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The time in which an {@link Energy}'s terms are hinges and steps. Plans are timed in working
 * time, but lateness counts the closed hours too.
 *
 * @param calendar any costs that count those; without them the two times are the same
 */
record TermClock(@Nullable CalendarCosts calendar) {
  boolean pauses() {
    return calendar != null;
  }

  /** Returns the moment at which work ends at a working time. */
  long moment(long worked) {
    return calendar == null || worked == Column.ABSENT ? worked : calendar.moment(worked);
  }

  long[] moments(long[] worked) {
    return calendar == null ? worked : Arrays.stream(worked).map(this::moment).toArray();
  }

  long worked(long moment) {
    return calendar == null || moment == Column.ABSENT ? moment : calendar.worked(moment);
  }
}
