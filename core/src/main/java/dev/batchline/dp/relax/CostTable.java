package dev.batchline.dp.relax;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.spi.Shape.Kind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Running totals of job costs at evenly spaced times, in a window that moves towards time 0. What a
 * total gains while it is in the window is the cost of the jobs added meanwhile.
 *
 * <p>A job counts at a time only if it was due by the time before, so that a straight line between
 * two neighbouring totals is never above the true cost. A linear cost is a hinge that is due at 0:
 * see {@link dev.batchline.cost.range.RangeCosts#initial}.
 *
 * <p>Under working hours, a time counts as the moment of the time before it plus the spacing. A
 * pause between the two is thus left out, and the straight line stays below the jump.
 */
final class CostTable {
  /** The totals, by {@link #index}. The array is replaced as the window moves. */
  double[] totals = {};

  private final List<ShapedCosts> terms;
  private final @Nullable CalendarCosts calendar;
  private final long spacing;
  private final long phase;

  /** The cell of totals[0]. */
  private long origin = Long.MAX_VALUE;

  // By cell of the window: from there on the cost is higher by the step, and rises by the slope
  // with each tick.
  private double[] step = {};
  private double[] slope = {};

  /** Cell k stands for the time k * spacing + phase. */
  CostTable(Costs costs, long spacing, long phase) {
    this.spacing = spacing;
    this.phase = phase;
    calendar = costs instanceof CalendarCosts dated ? dated : null;
    terms = costs.terms().map(term -> Objects.requireNonNull(term.shape())).toList();
  }

  int index(long cell) {
    return (int) (cell - origin);
  }

  /** Makes these cells the window. Neither end may be higher than before. */
  void moveTo(long first, int cells) {
    if (first < origin) {
      double[] moved = new double[2 * cells];
      long gap = origin - first;
      if (gap < cells) {
        System.arraycopy(totals, 0, moved, cells + (int) gap, cells - (int) gap);
      }
      totals = moved;
      origin = first - cells;
      step = new double[moved.length];
      slope = new double[moved.length];
    }
  }

  /** Adds jobs (i..j] to these cells of the window, and returns their cost in the last. */
  double add(int i, int j, long first, int cells) {
    long start = first * spacing + phase;
    long lastDue = start + (cells - 2) * spacing;
    int lowest = cells;
    for (ShapedCosts costs : terms) {
      boolean isStep = costs.kind == Kind.STEP;
      boolean isLinear = costs.kind == Kind.LINEAR;
      for (int job = i; job < j; job++) {
        // A cost that jumps right after its due date counts from the tick after it.
        long from = isLinear ? 0 : costs.origin[job];
        long due =
            calendar == null || isLinear ? from + (isStep ? 1 : 0) : calendar.worked(from) + 1;
        if (due <= lastDue) {
          int cell = due <= start - spacing ? 0 : (int) ((due - start + spacing - 1) / spacing) + 1;
          double rate = (double) costs.rate[job];
          long past = counted(start + cell * spacing) - from;
          step[cell] += isStep ? rate : rate * (double) past;
          slope[cell] += isStep ? 0 : rate;
          lowest = Math.min(lowest, cell);
        }
      }
    }
    return accumulate(index(first), start, lowest, cells);
  }

  private long counted(long time) {
    return calendar == null ? time : calendar.moment(time - spacing) + spacing;
  }

  private double accumulate(int offset, long start, int lowest, int cells) {
    double[] sums = totals;
    double cost = 0;
    double rise = 0;
    long before = 0;
    for (int cell = lowest; cell < cells; cell++) {
      long time = counted(start + cell * spacing);
      cost += rise * (double) (time - before) + step[cell];
      before = time;
      rise += slope[cell];
      step[cell] = 0;
      slope[cell] = 0;
      sums[offset + cell] += cost;
    }
    return cost;
  }
}
