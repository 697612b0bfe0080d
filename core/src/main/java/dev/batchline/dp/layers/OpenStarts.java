package dev.batchline.dp.layers;

import dev.batchline.dp.state.BackPointers;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The starts of a layer's open batches that no newer one beats, so that costs rise from the oldest
 * to the newest. Each holds only its lead over the next: a job that turns late charges all starts
 * before it alike, and so changes just one lead.
 */
final class OpenStarts implements BackPointers.Holder {
  private static final int NONE = Integer.MAX_VALUE;

  /** By start, the cut before its label's last batch; for the oldest, perhaps the label's own. */
  final int[] cut;

  /** By start, the cost of its label alone. */
  final long[] ownCost;

  int oldest = NONE;
  long oldestCost;
  boolean oldestHasOwnCut;

  /** A start that is about to be added, or any that is here: its cut is in use too. */
  int admitted;

  /** One bit for each start. java.util.BitSet checks and resizes too much for this loop. */
  private final long[] open;

  private final long[] lead;
  private int newest;
  private long newestCost;

  OpenStarts(int jobs) {
    cut = new int[jobs + 1];
    ownCost = new long[jobs + 1];
    lead = new long[jobs + 1];
    open = new long[jobs / Long.SIZE + 1];
  }

  boolean isEmpty() {
    return oldest == NONE;
  }

  void clear() {
    if (!isEmpty()) {
      Arrays.fill(open, oldest >> 6, (newest >> 6) + 1, 0);
      oldest = NONE;
    }
  }

  /** Adds the newest start, and drops those that cost as much. */
  void add(int start, long cost) {
    if (isEmpty() || cost <= oldestCost) {
      clear();
      oldest = start;
      oldestCost = cost;
      oldestHasOwnCut = false;
    } else {
      while (newestCost >= cost) {
        flip(newest);
        newest = lastUpTo(newest);
        newestCost -= lead[newest];
      }
      lead[newest] = cost - newestCost;
    }
    flip(start);
    ownCost[start] = cost;
    newest = start;
    newestCost = cost;
  }

  void chargeAll(long cost) {
    oldestCost += cost;
    newestCost += cost;
  }

  /** Charges the starts whose batches hold this job, which is not before the oldest. */
  void chargeUpTo(int job, long cost) {
    oldestCost += cost;
    if (job >= newest) {
      newestCost += cost;
      return;
    }
    int start = lastUpTo(job);
    lead[start] -= cost;
    while (lead[start] <= 0) {
      if (start == oldest) {
        dropOldest();
        return;
      }
      flip(start);
      long lost = lead[start];
      start = lastUpTo(start);
      lead[start] += lost;
    }
  }

  void dropOldest() {
    flip(oldest);
    oldestCost += lead[oldest];
    oldest = oldest == newest ? NONE : firstFrom(oldest);
    oldestHasOwnCut = false;
  }

  private void flip(int start) {
    open[start >> 6] ^= 1L << start;
  }

  /** Returns the newest start up to a prefix. There must be one. */
  private int lastUpTo(int prefix) {
    int word = prefix >> 6;
    long bits = open[word] & -1L >>> ~prefix;
    while (bits == 0) {
      bits = open[--word];
    }
    return (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
  }

  /** Returns the oldest start from a prefix on. There must be one. */
  private int firstFrom(int prefix) {
    int word = prefix >> 6;
    long bits = open[word] & -1L << prefix;
    while (bits == 0) {
      bits = open[++word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    for (int start = oldest;
        start <= newest;
        start = start == newest ? NONE : firstFrom(start + 1)) {
      cut[start] = renumbering.applyAsInt(cut[start]);
    }
    if (admitted > newest) {
      cut[admitted] = renumbering.applyAsInt(cut[admitted]);
    }
  }
}
