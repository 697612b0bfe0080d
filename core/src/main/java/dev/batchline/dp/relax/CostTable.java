package dev.batchline.dp.relax;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.cost.SummedCosts;
import dev.batchline.spi.Shape.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Running totals of job costs at evenly spaced times, in a window that moves towards time 0. What a
 * total gains while it is in the window is the cost of the jobs added meanwhile.
 *
 * <p>A job counts at a time only if it was due by the time before, so that a straight line between
 * two neighbouring totals is never above the true cost. A linear cost is a hinge that is due at 0:
 * see {@link dev.batchline.cost.range.RangeCosts#initial}.
 */
final class CostTable {
  /** The totals, by {@link #index}. The array is replaced as the window moves. */
  double[] totals = {};

  private final List<ShapedCosts> terms = new ArrayList<>();
  private final long spacing;
  private final long phase;

  /** The cell of totals[0]. */
  private long origin = Long.MAX_VALUE;

  // By cell of the window: from there on the cost is higher by the step, and rises by the slope.
  private double[] step = {};
  private double[] slope = {};

  /** Cell k stands for the time k * spacing + phase. */
  CostTable(Costs costs, long spacing, long phase) {
    this.spacing = spacing;
    this.phase = phase;
    addTerms(costs);
  }

  private void addTerms(Costs costs) {
    if (costs instanceof SummedCosts sum) {
      addTerms(sum.one);
      addTerms(sum.other);
    } else {
      terms.add((ShapedCosts) costs);
    }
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
    for (ShapedCosts term : terms) {
      boolean isStep = term.kind == Kind.STEP;
      for (int job = i; job < j; job++) {
        long due = term.kind == Kind.LINEAR ? 0 : term.origin[job];
        if (due <= (isStep ? lastDue - 1 : lastDue)) {
          due += isStep ? 1 : 0;
          int cell = due <= start - spacing ? 0 : (int) ((due - start + spacing - 1) / spacing) + 1;
          double rate = (double) term.rate[job];
          step[cell] += isStep ? rate : rate * (double) (start + cell * spacing - due);
          slope[cell] += isStep ? 0 : rate * (double) spacing;
          lowest = Math.min(lowest, cell);
        }
      }
    }
    return accumulate(index(first), lowest, cells);
  }

  private double accumulate(int offset, int lowest, int cells) {
    double[] sums = totals;
    double cost = 0;
    double rise = 0;
    for (int cell = lowest; cell < cells; cell++) {
      cost += rise + step[cell];
      rise += slope[cell];
      step[cell] = 0;
      slope[cell] = 0;
      sums[offset + cell] += cost;
    }
    return cost;
  }
}
