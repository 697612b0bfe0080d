package dev.batchline.cost.range;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.StepCounter;
import dev.batchline.spi.Shape.Kind;
import org.jspecify.annotations.Nullable;

/** Range costs of a declared sum. They are never negative, and can be inverted. */
public abstract sealed class SumRanges extends RangeCosts
    permits LinearRanges, LateRanges, CalendarRanges {
  /** Remembers a batch between calls, once it is long. */
  public static class MovingBatch {
    @Nullable LateJobs late;
  }

  public static final long NEVER = Long.MAX_VALUE;

  SumRanges(Costs costs, StepCounter steps) {
    super(costs, steps);
  }

  public static SumRanges of(Costs sum, long horizon, StepCounter steps) {
    if (sum instanceof CalendarCosts calendar) {
      return new CalendarRanges(calendar, horizon, steps);
    }
    ShapedCosts costs = (ShapedCosts) sum;
    return costs.kind == Kind.LINEAR
        ? new LinearRanges(costs, steps)
        : new LateRanges(costs, horizon, steps);
  }

  /**
   * Returns the first time at which jobs (i..j] cost {@code amount} or more. Of a time up to {@code
   * from}, or after {@code to} or the horizon, it tells only that much.
   */
  public final long reach(int i, int j, long amount, long from, long to) {
    return amount <= 0 ? 0 : reachPositive(i, j, amount, from, to);
  }

  abstract long reachPositive(int i, int j, long amount, long from, long to);

  /** Like {@link #cost(int, int, long)}, for a batch that has moved little since the last call. */
  public long cost(MovingBatch batch, int i, int j, long end) {
    return cost(i, j, end);
  }

  /**
   * Returns the one of {@code starts[first]} to {@code starts[last]}, which rise, whose cost so far
   * plus that of a batch with this end is least; of equals, the last.
   *
   * @param before by prefix less {@code base}, the cost so far; between two starts, above any total
   */
  public abstract int bestStart(
      int[] starts, int first, int last, long[] before, int base, long end);

  /** Returns these costs for batches within the prefixes from base to last, given P. */
  public OffsetCosts byOffset(long[] work, int base, int last) {
    return new OffsetCosts(this, work, base);
  }

  /**
   * Lets several threads ask for best starts and for costs by offset. Other long ranges must be too
   * few to be worth the memory of an index.
   */
  public void share() {}

  /** Returns roughly how many steps the cost of this many jobs takes. */
  public abstract int effort(int jobs);

  /** Divides a positive amount, rounding up. */
  public static long timeFor(long amount, long rate) {
    return rate == 0 ? NEVER : (amount - 1) / rate + 1;
  }
}
