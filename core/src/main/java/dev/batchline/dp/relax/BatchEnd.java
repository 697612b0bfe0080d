package dev.batchline.dp.relax;

/**
 * The batches of a {@link SegmentRelaxation} that end in one segment. Their value at a node is the
 * cost to go from the segment in hand, if they end with that node's offset.
 */
final class BatchEnd {
  final int segment;

  /** Added to a node, this gives the table's cell for the time at which the batch ends. */
  final long shift;

  /** The longest setup that a batch from the segment in hand surely holds. */
  long setup;

  private final CostTable table;

  /** The values less the table's totals, so that adding jobs to the table raises them all. */
  private final double[] own;

  /** The node of own[0]. */
  private long base;

  // The indexes still in use.
  private int first;
  private int last;

  /** Takes the cost to go after the segment, at the nodes from {@code base} on. */
  BatchEnd(int segment, long setup, long base, double[] toGo, CostTable table, long shift) {
    this.segment = segment;
    this.setup = setup;
    this.base = base;
    this.table = table;
    this.shift = shift;
    last = toGo.length - 1;
    own = new double[toGo.length];
    int cell = table.index(base + shift);
    for (int index = 0; index <= last; index++) {
      own[index] = toGo[index] - table.totals[cell + index];
    }
  }

  int nodes() {
    return last + 1 - first;
  }

  void close() {
    first = last + 1;
  }

  /** Drops the nodes below {@code ready}. The node {@code top} stands for all above it. */
  void narrow(long ready, long top) {
    if (base + first > top) {
      int cell = table.index(top + shift);
      own[0] = own[first] + table.totals[table.index(base + first + shift)] - table.totals[cell];
      base = top;
      first = 0;
      last = 0;
    } else {
      first = (int) Math.min(last + 1, Math.max(first, Math.min(top, ready) - base));
      last = (int) Math.min(last, top - base);
    }
  }

  /**
   * Lowers the least values of nearer ends to this one's. Where one of those is as cheap, it stays
   * so for all earlier starts, since it is no later and has no longer a setup or a wait. So such
   * nodes are dropped.
   */
  void lower(double[] least, long firstNode) {
    double[] totals = table.totals;
    int cell = table.index(base + shift);
    int place = (int) (base - firstNode);
    while (first <= last && own[first] + totals[first + cell] >= least[first + place]) {
      first++;
    }
    while (first <= last && own[last] + totals[last + cell] >= least[last + place]) {
      last--;
    }
    for (int index = first; index <= last; index++) {
      least[index + place] = Math.min(least[index + place], own[index] + totals[index + cell]);
    }
  }
}
