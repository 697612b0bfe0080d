package dev.batchline.dp.state;

import dev.batchline.model.Budget;
import java.util.Arrays;

/**
 * The batches tried for one prefix, grouped by when they end. An offer is an index into the arrays.
 */
public final class BatchOffers {

  long[] end = new long[0];

  /** The batch costs of jobs (reached..j] at this end, so that a longer batch only adds its own. */
  public int[] reached = new int[0];

  public long[] batchCost = new long[0];
  public long[] batchThen = new long[0];

  /** The best label with this end, and its totals. */
  public int[] label = new int[0];

  public long[] cost = new long[0];
  public long[] then = new long[0];

  /** The best label's offset, as the overtake rule compares it. */
  public long[] offset = new long[0];

  public int size;

  private final Budget budget;

  /** Open addressing. An entry is the complement of an offer, or 0. */
  private int[] table = new int[0];

  private int[] slot = new int[0];
  private int shift;

  /** The ends of the offers that are on their way to the front. */
  private long[] keptEnds = new long[0];

  // The cheapest offer so far.
  private long cheapestEnd;
  private long cheapestCost;

  public BatchOffers(Budget budget) {
    this.budget = budget;
    grow(32);
  }

  public void clear() {
    for (int offer = 0; offer < size; offer++) {
      table[slot[offer]] = 0;
    }
    size = 0;
    cheapestEnd = Long.MAX_VALUE;
    cheapestCost = Long.MAX_VALUE;
  }

  /** Makes a label the best of an offer if it is, or if the offer is new. */
  public boolean keepIfBest(
      int offer, boolean isNew, int from, long value, long thenValue, long itsOffset) {
    if (!isNew && (value > cost[offer] || (value == cost[offer] && thenValue >= then[offer]))) {
      return false;
    }
    label[offer] = from;
    cost[offer] = value;
    then[offer] = thenValue;
    offset[offer] = itsOffset;
    if (value < cheapestCost) {
      cheapestCost = value;
      cheapestEnd = end[offer];
    }
    return true;
  }

  /** Returns whether the cheapest offer ends before this time, and costs no more than this. */
  public boolean holdsEarlierAndCheaper(long time, long value) {
    return cheapestEnd < time && cheapestCost <= value;
  }

  /** Returns the offer with this end, or the complement of a new one. */
  public int find(long time) {
    int at = (int) ((time * 0x9E3779B97F4A7C15L) >>> shift);
    for (int offer = ~table[at]; offer >= 0; offer = ~table[at]) {
      if (end[offer] == time) {
        return offer;
      }
      at = (at + 1) & (table.length - 1);
    }
    if (size == end.length) {
      grow(2 * size);
      return find(time);
    }
    table[at] = ~size;
    slot[size] = at;
    end[size] = time;
    return ~size++;
  }

  /** Passes the offers to the front, earliest first, but for those that the cheapest beats. */
  public void passTo(ParetoFront front) {
    int count = 0;
    // Sign bits instead of branches: the order of ends is not predictable.
    for (int offer = 0; offer < size; offer++) {
      keptEnds[count] = end[offer];
      count += (int) (~((cheapestEnd - end[offer]) & (cheapestCost - cost[offer])) >>> 63);
    }
    Arrays.sort(keptEnds, 0, count);
    for (int rank = 0; rank < count; rank++) {
      int offer = find(keptEnds[rank]);
      front.offer(end[offer], cost[offer], then[offer], label[offer]);
    }
  }

  private void grow(int capacity) {
    budget.reserve(92L * capacity);
    end = Arrays.copyOf(end, capacity);
    reached = Arrays.copyOf(reached, capacity);
    batchCost = Arrays.copyOf(batchCost, capacity);
    batchThen = Arrays.copyOf(batchThen, capacity);
    label = Arrays.copyOf(label, capacity);
    cost = Arrays.copyOf(cost, capacity);
    then = Arrays.copyOf(then, capacity);
    offset = Arrays.copyOf(offset, capacity);
    keptEnds = new long[capacity];
    slot = new int[capacity];
    table = new int[4 * capacity];
    shift = Long.numberOfLeadingZeros(table.length - 1);
    int count = size;
    size = 0;
    for (int offer = 0; offer < count; offer++) {
      find(end[offer]);
    }
  }
}
