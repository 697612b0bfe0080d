package dev.batchline.cost.range;

/**
 * The costs of batches whose end is an offset plus P[j], as {@link RangeCosts#cost} counts them. It
 * serves one thread, for which the end at a prefix never falls.
 */
public class OffsetCosts {
  final long[] work;

  /** Arrays by prefix start at this one. */
  final int base;

  private final SumRanges costs;
  private final SumRanges.MovingBatch filled = new SumRanges.MovingBatch();
  private final SumRanges.MovingBatch asked = new SumRanges.MovingBatch();

  OffsetCosts(SumRanges costs, long[] work, int base) {
    this.costs = costs;
    this.work = work;
    this.base = base;
  }

  /** For j from first to last, sets totals[j] to {@code before} plus the cost of jobs (i..j]. */
  public void fill(int i, long before, long offset, int first, int last, long[] totals) {
    for (int j = first; j <= last; j++) {
      totals[j - base] = before + costs.cost(filled, i, j, offset + work[j]);
    }
  }

  /** Returns the cost of jobs (i..j] at any end. */
  public long cost(int i, int j, long end) {
    return costs.cost(asked, i, j, end);
  }
}
