package dev.batchline.cost.range;

/**
 * The costs of batches whose end is an offset plus P[j], as {@link RangeCosts#cost} counts them. It
 * serves one thread, for which the end at a prefix never falls. Arrays by prefix start at a given
 * base.
 */
public interface OffsetCosts {
  /** For j from first to last, sets totals[j] to {@code before} plus the cost of jobs (i..j]. */
  void fill(int i, long before, long offset, int first, int last, long[] totals);

  /** Returns the cost of jobs (i..j] at any end. It is quick just past the batch filled last. */
  long cost(int i, int j, long end);

  /**
   * Takes the first {@code count} of these prefixes, which rise, as the starts to choose from.
   *
   * @param before by prefix, the cost so far; between two starts, more than any total
   */
  void chooseFrom(int[] starts, int count, long[] before);

  /**
   * Returns the start, among those numbered first to last, whose cost so far plus that of a batch
   * with this end is least; of equals, the last.
   */
  int bestStart(int first, int last, long end);
}
