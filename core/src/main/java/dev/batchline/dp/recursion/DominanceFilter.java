package dev.batchline.dp.recursion;

import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.VectorFront;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Picks a prefix's front from its candidates: the most promising first, and none that one already
 * picked beats. The order is only rough, so a beaten label may stay; that costs time, not
 * exactness.
 */
final class DominanceFilter {
  private final Pass pass;
  private final int width;

  /** The rates of the jobs after each prefix, if {@link SlopeRule} is in use. */
  private final long @Nullable [] slopes;

  /** The least bound of a label that was left out for want of room. */
  long leastDropped = Long.MAX_VALUE;

  private long[] order = new long[0];
  private double[] lateness = new double[0];

  /** For each label picked, figures that must all be no higher for it to beat another. */
  private long[] keys = new long[0];

  private int stride;

  DominanceFilter(Pass pass, int width) {
    this.pass = pass;
    this.width = width;
    slopes = pass.then == null ? new SlopeRule(pass).slopes : null;
    stride = width + 2;
  }

  VectorFront pick(VectorFront candidates, int j, int room, @Nullable MachineBounds bounds) {
    int indexBits = 32 - Integer.numberOfLeadingZeros(candidates.size);
    sort(candidates, j, bounds, indexBits);
    VectorFront front = new VectorFront(width, Math.min(candidates.size, 16), pass.budget);
    for (int rank = 0; rank < candidates.size; rank++) {
      int label = (int) (order[rank] & ((1L << indexBits) - 1));
      if (front.size == room && candidates.bound[label] >= leastDropped) {
        continue;
      }
      writeKeys(candidates, label, j, front.size);
      if (isBeaten(front.size, j)) {
        continue;
      }
      if (front.size < room) {
        front.copyToEnd(candidates, label);
        front.size++;
      } else {
        leastDropped = candidates.bound[label];
      }
    }
    return front;
  }

  /** Packs bound, lateness and index into one number for each candidate, and sorts those. */
  private void sort(VectorFront candidates, int j, @Nullable MachineBounds bounds, int indexBits) {
    int count = candidates.size;
    if (count > order.length) {
      pass.budget.reserve(32L * count);
      order = new long[2 * count];
      lateness = new double[2 * count];
    }
    long lowest = Long.MAX_VALUE;
    long highest = Long.MIN_VALUE;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int label = 0; label < count; label++) {
      lateness[label] =
          bounds == null
              ? totalTime(candidates, label)
              : bounds.lateness(j, candidates.state, label * width);
      least = Math.min(least, lateness[label]);
      most = Math.max(most, lateness[label]);
      lowest = Math.min(lowest, candidates.bound[label]);
      highest = Math.max(highest, candidates.bound[label]);
    }
    int latenessBits = (63 - indexBits) / 3;
    int shift =
        Math.max(0, indexBits + latenessBits + 1 - Long.numberOfLeadingZeros(highest - lowest));
    double scale = ((1 << latenessBits) - 1) / (most - least + 1);
    for (int label = 0; label < count; label++) {
      long bound = (candidates.bound[label] - lowest) >>> shift;
      order[label] =
          ((bound << latenessBits) | (long) ((lateness[label] - least) * scale)) << indexBits
              | label;
    }
    Arrays.sort(order, 0, count);
  }

  private double totalTime(VectorFront candidates, int label) {
    double total = 0;
    for (int machine = 0; machine < width; machine++) {
      total += (double) candidates.state[label * width + machine];
    }
    return total;
  }

  /** The slope rule asks g' + W (t' - t) <= g of every machine, and g' <= g. */
  private void writeKeys(VectorFront candidates, int label, int j, int place) {
    int at = place * stride;
    if (at + stride > keys.length) {
      pass.budget.reserve(16L * (at + stride));
      keys = Arrays.copyOf(keys, 2 * (at + stride));
    }
    long cost = candidates.cost[label];
    keys[at] = cost;
    keys[at + 1] = candidates.then[label];
    for (int machine = 0; machine < width; machine++) {
      long time = candidates.state[label * width + machine];
      keys[at + 2 + machine] = slopes == null ? time : cost + slopes[j] * time;
    }
  }

  private boolean isBeaten(int place, int j) {
    pass.steps.add(1 + place / 8, j);
    int own = place * stride;
    for (int other = own - stride; other >= 0; other -= stride) {
      if (keys[other] > keys[own]) {
        continue;
      }
      int key = 2;
      while (key < stride && keys[other + key] <= keys[own + key]) {
        key++;
      }
      if (key == stride
          && (keys[other + 1] <= keys[own + 1]
              || (keys[other] < keys[own] && !pass.goal.isTradeoff()))) {
        return true;
      }
    }
    return false;
  }
}
