package dev.batchline.cost.range;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.model.StepCounter;

/** Range costs under working hours: those of the declared shape, at the moment of each end. */
final class CalendarRanges extends SumRanges {
  private final CalendarCosts calendar;
  private final SumRanges dated;
  private final long lastMoment;

  CalendarRanges(CalendarCosts calendar, long horizon, StepCounter steps) {
    super(calendar, steps);
    this.calendar = calendar;
    lastMoment = calendar.moment(horizon);
    dated = SumRanges.of(calendar.dated, lastMoment, steps);
  }

  @Override
  public long initial() {
    return dated.initial();
  }

  @Override
  public long cost(int i, int j, long end) {
    return dated.cost(i, j, calendar.moment(end));
  }

  @Override
  public long cost(MovingBatch batch, int i, int j, long end) {
    return dated.cost(batch, i, j, calendar.moment(end));
  }

  @Override
  long reachPositive(int i, int j, long amount, long from, long to) {
    long moment = dated.reachPositive(i, j, amount, calendar.moment(from), calendar.moment(to));
    return moment > lastMoment ? NEVER : calendar.worked(moment - 1) + 1;
  }

  @Override
  public void share() {
    dated.share();
  }

  @Override
  public int effort(int jobs) {
    return dated.effort(jobs);
  }

  @Override
  public int bestStart(int[] starts, int first, int last, long[] before, int base, long end) {
    return dated.bestStart(starts, first, last, before, base, calendar.moment(end));
  }
}
