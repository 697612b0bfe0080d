package dev.batchline.cost;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.LineCalendar;

/**
 * Linear or hinge costs on a line that has working hours. The shape holds in calendar time, so in
 * the line's working time a cost jumps at each pause. It still never falls, but it is not convex
 * and has no bounded slope. Immutable.
 */
public final class CalendarCosts extends Costs {
  private static final int CELLS_A_JOB = 16;
  private static final int MOST_CELLS = 1 << 21;
  private static final long HOLDS_A_PAUSE = -1;

  /** The same costs, for completions that are {@linkplain #moment moments}. */
  public final ShapedCosts dated;

  private final LineCalendar calendar;
  private final long horizon;
  private final int cellBits;

  /** For each cell of working time, the length of all pauses before it. */
  private final long[] paused;

  CalendarCosts(ShapedCosts dated, LineCalendar calendar, Instance instance) {
    super(dated.isSum, dated.scale);
    this.dated = dated;
    this.calendar = calendar;
    horizon = instance.horizon;
    long cells = Math.min(MOST_CELLS, (long) CELLS_A_JOB * instance.jobs);
    cellBits = Long.SIZE - Long.numberOfLeadingZeros(horizon / cells);
    paused = new long[(int) (horizon >> cellBits) + 1];
    long before = 0;
    for (int cell = 0; cell < paused.length; cell++) {
      long end = (cell + 1L) << cellBits;
      long after = calendar.ends(end) - end;
      paused[cell] = before == after ? before : HOLDS_A_PAUSE;
      before = after;
    }
  }

  private CalendarCosts(ShapedCosts dated, CalendarCosts like) {
    super(dated.isSum, dated.scale);
    this.dated = dated;
    calendar = like.calendar;
    horizon = like.horizon;
    cellBits = like.cellBits;
    paused = like.paused;
  }

  /** Returns the moment at which work ends at a working time; past the horizon, the horizon's. */
  public long moment(long worked) {
    long time = Math.min(worked, horizon);
    long pauses = time < 0 ? 0 : paused[(int) (time >> cellBits)];
    return pauses == HOLDS_A_PAUSE ? calendar.ends(time) : time + pauses;
  }

  /** Returns the last working time whose {@link #moment} is not after this one. */
  public long worked(long moment) {
    return calendar.worked(moment);
  }

  /** Returns for each job the last working time at which it has not passed its origin. */
  public long[] workedOrigins() {
    return calendar.worked(dated.origin);
  }

  @Override
  public long cost(int job, long completion) {
    return dated.cost(job, moment(completion));
  }

  @Override
  public long latest(int job, long threshold, long until) {
    long last = dated.latest(job, threshold, moment(until));
    return last == Column.ABSENT ? last : worked(last);
  }

  @Override
  public boolean isUniform() {
    return dated.isUniform();
  }

  @Override
  public Costs ofLastJob() {
    return new CalendarCosts(dated.ofLastJob(), this);
  }

  @Override
  public CalendarCosts select(int[] order) {
    return new CalendarCosts(dated.select(order), this);
  }
}
