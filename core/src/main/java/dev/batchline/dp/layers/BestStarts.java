package dev.batchline.dp.layers;

import dev.batchline.cost.range.SumRanges;
import dev.batchline.transform.SingleMachine;
import java.util.Queue;

/**
 * Finds, for each prefix j, the label of a layer from which a batch to j is cheapest without
 * waiting. All such batches end at the same time. An older start pays for extra jobs, whose cost
 * only rises with j, so the best start never moves back. It is therefore found by bisection on j,
 * and one start is usually best for dozens of prefixes.
 *
 * <p>A start that a newer one has beaten is done with, even for batches that wait: the newer one's
 * end no later. Any other is passed on once its batch would wait.
 */
final class BestStarts {
  private final SingleMachine machine;
  private final SumRanges costs;
  private final Layer layer;
  private final Queue<BatchRange> found;
  private final int batchLength;

  /** The best label for the latest prefix settled or, if that has none, the next label. */
  private int best;

  /** The batches up to this prefix have been passed on. */
  private int done;

  BestStarts(Stretch.StretchTerms terms, Layer layer, Queue<BatchRange> found) {
    costs = terms.costs();
    this.layer = layer;
    this.found = found;
    machine = terms.machine();
    batchLength = terms.batchLength();
  }

  /** Passes on the layer's batches that end in (first..last], and returns the oldest label left. */
  int extend(int first, int last) {
    best = 0;
    done = first;
    // A batch's length at a time, which keeps the first scan of each bisection short.
    for (int j = first; best < layer.size && Math.max(j, layer.prefix[best]) < last; ) {
      int i = Math.max(j, layer.prefix[best]);
      j = i + Math.min(last - i, batchLength);
      settle(i, best, j, bestStart(j, best, layer.size));
    }
    passOn(last);
    return best;
  }

  /** Settles the prefixes (i..j], given the best labels at both ends. */
  private void settle(int i, int bestAtI, int j, int bestAtJ) {
    while (bestAtI != bestAtJ && j - i > 1) {
      int middle = (i + j) >>> 1;
      int bestAtMiddle = bestStart(middle, bestAtI, bestAtJ);
      if (bestAtMiddle != bestAtI) {
        settle(i, bestAtI, middle, bestAtMiddle);
      }
      i = middle;
      bestAtI = bestAtMiddle;
    }
    if (bestAtJ != best) {
      passOn(i);
      for (; best < bestAtJ && waits(best, j); best++) {
        offer(j, BatchRange.WAITING);
      }
      best = bestAtJ;
    }
  }

  /** Returns the best of these labels for a batch to j, or the next if none may start one. */
  private int bestStart(int j, int oldest, int newest) {
    int last = Math.min(newest, layer.countBefore(j) - 1);
    int first = Math.max(oldest, Math.min(last + 1, layer.countBefore(machine.earliestStart(j))));
    if (first <= last && waits(first, j)) {
      for (int count = last + 1 - first; count > 1; count -= count / 2) {
        first += count / 2 & (int) (slack(first + count / 2, j) >> 63);
      }
      first++;
    }
    if (first >= last) {
      return first;
    }
    long end = layer.offset + machine.setup + machine.work[j];
    return layer.countBefore(
        costs.bestStart(layer.prefix, first, last, layer.cost, layer.base, end));
  }

  private boolean waits(int label, int j) {
    return slack(label, j) < 0;
  }

  /** Returns how long job j is ready before the machine is free for a label's batch. */
  private long slack(int label, int j) {
    return layer.offset + machine.work[layer.prefix[label]] - machine.ready[j];
  }

  private void passOn(int j) {
    if (best < layer.size && Math.max(done, layer.prefix[best]) < j) {
      offer(Math.max(done, layer.prefix[best]) + 1, j);
    }
    done = j;
  }

  private void offer(int firstEnd, int lastEnd) {
    int i = layer.prefix[best];
    long offset = layer.offset + machine.setup;
    found.add(new BatchRange(i, layer.cost(i), layer.origin(i), offset, firstEnd, lastEnd));
  }
}
