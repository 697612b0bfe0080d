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
  public void forgoIndex() {
    dated.forgoIndex();
  }

  @Override
  public int effort(int jobs) {
    return dated.effort(jobs);
  }

  @Override
  public OffsetCosts byOffset(long[] work, int base, int last) {
    OffsetCosts costs = dated.byOffset(work, base, last);
    return new OffsetCosts() {
      /** Between two pauses, the moments too are one offset plus P[j]. */
      @Override
      public void fill(int i, long before, long offset, int first, int end, long[] totals) {
        for (int from = first, to; from <= end; from = to) {
          long shift = calendar.moment(offset + work[from]) - work[from];
          to = from + 1;
          while (to <= end && calendar.moment(offset + work[to]) - work[to] == shift) {
            to++;
          }
          costs.fill(i, before, shift, from, to - 1, totals);
        }
      }

      @Override
      public long cost(int i, int j, long end) {
        return costs.cost(i, j, calendar.moment(end));
      }

      @Override
      public void chooseFrom(int[] starts, int count, long[] before) {
        costs.chooseFrom(starts, count, before);
      }

      @Override
      public int bestStart(int first, int end, long time) {
        return costs.bestStart(first, end, calendar.moment(time));
      }
    };
  }
}
