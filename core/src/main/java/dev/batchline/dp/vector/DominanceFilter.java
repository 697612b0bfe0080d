package dev.batchline.dp.vector;

import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.model.JobSort;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Picks a prefix's front from its candidates: the most promising first, and none that one already
 * picked beats. The order is only rough, so a beaten label may stay; that costs time, not
 * exactness.
 */
final class DominanceFilter {
  /** With so many labels picked, an index finds a better one faster than a look at each. */
  private static final int WORTH_AN_INDEX = 12;

  private static final int SAMPLE = 64;

  private final Pass pass;
  private final int width;
  private final int stride;
  private final DominanceIndex index;

  /** The rates of the jobs after each prefix, if {@link SlopeRule} is in use. */
  private final long @Nullable [] slopes;

  private final boolean shifts;
  private final boolean swapped;

  /** For each label picked, figures that must all be no higher for it to beat another. */
  private long[] keys = new long[0];

  /** The least bound of a label that the last pick had no room for, if any. */
  long leastDropped;

  /** Takes whether the objectives are swapped: see {@link FirstOptimum}. */
  DominanceFilter(Pass pass, int width, boolean swapped) {
    this.swapped = swapped;
    this.pass = pass;
    this.width = width;
    stride = width + 1;
    slopes = pass.then == null ? new SlopeRule(pass).slopes : null;
    shifts = slopes != null && pass.uses(ShiftRule.SCOPE);
    index = new DominanceIndex(stride, pass.budget);
  }

  VectorFront pick(VectorFront candidates, int j, int room) {
    int[] order = byPromise(candidates);
    leastDropped = Long.MAX_VALUE;
    VectorFront front = new VectorFront(width, Math.min(candidates.size, 16), pass.budget);
    boolean indexed = room > WORTH_AN_INDEX && candidates.size > 4 * WORTH_AN_INDEX;
    if (indexed) {
      fitIndex(candidates, order, j);
    }
    for (int label : order) {
      if (front.size == room && candidates.bound[label] >= leastDropped) {
        continue;
      }
      int at = front.size * stride;
      if (at + stride > keys.length) {
        pass.budget.reserve(16L * (at + stride));
        keys = Arrays.copyOf(keys, 2 * (at + stride));
      }
      writeKeys(candidates, label, j, keys, at);
      long cost = keys[at];
      // A maximum so far matters only where it passes what this label must come to anyway.
      keys[at] = pass.costs.isSum ? cost : candidates.bound[label];
      pass.steps.add(1 + front.size / 64, j);
      long then = (swapped ? candidates.cost : candidates.then)[label];
      int better = indexed ? findIndexed(front, then) : find(front, then);
      if (better >= 0) {
        pass.fires(ShiftRule.SCOPE, shifts && front.cost[better] > candidates.cost[label]);
      } else if (front.size == room) {
        leastDropped = candidates.bound[label];
      } else {
        if (indexed) {
          if (keys[at] != cost) {
            keys[at] = cost;
            index.locate(keys, at);
          }
          index.add(front.size);
        }
        keys[at] = cost;
        front.copyToEnd(candidates, label);
        front.size++;
      }
    }
    return front;
  }

  /** Sorts by bound, and then by the sum of the times, which counts for less than a tick of it. */
  private int[] byPromise(VectorFront candidates) {
    pass.budget.reserve(24L * candidates.size);
    long[] bound = candidates.bound;
    long lowest = Long.MAX_VALUE;
    double[] times = new double[candidates.size];
    for (int label = 0; label < candidates.size; label++) {
      lowest = Math.min(lowest, bound[label]);
      for (int machine = 0; machine < width; machine++) {
        times[label] += (double) candidates.state[label * width + machine];
      }
    }
    long least = lowest;
    double beyond = width * (pass.instance.horizon + 1.0);
    return JobSort.roughly(
        JobSort.given(times.length),
        label -> (double) (bound[label] - least) + times[label] / beyond);
  }

  private void fitIndex(VectorFront candidates, int[] order, int j) {
    long[] sample = new long[SAMPLE * stride];
    for (int drawn = 0; drawn < SAMPLE; drawn++) {
      int rank = (int) ((long) drawn * candidates.size / SAMPLE);
      writeKeys(candidates, order[rank], j, sample, drawn * stride);
    }
    index.fit(sample, SAMPLE);
  }

  /** The slope rule asks g' + W (t' - t) <= g of every machine; the shift rule, nothing else. */
  private void writeKeys(VectorFront candidates, int label, int j, long[] into, int at) {
    long cost = (swapped ? candidates.then : candidates.cost)[label];
    into[at] = shifts ? 0 : cost;
    for (int machine = 0; machine < width; machine++) {
      long time = candidates.state[label * width + machine];
      into[at + 1 + machine] = slopes == null ? time : cost + slopes[j] * time;
    }
  }

  /** Returns a label that beats the one whose keys follow the front's, or -1. */
  private int find(VectorFront front, long then) {
    int other = front.size - 1;
    while (other >= 0 && !beats(front, other, then)) {
      other--;
    }
    return other;
  }

  private int findIndexed(VectorFront front, long then) {
    index.locate(keys, front.size * stride);
    for (int group = 0; group << 6 < front.size; group++) {
      for (long bits = index.suspects(group); bits != 0; bits &= bits - 1) {
        int other = (group << 6) + Long.numberOfTrailingZeros(bits);
        if (beats(front, other, then)) {
          return other;
        }
      }
    }
    return -1;
  }

  private boolean beats(VectorFront front, int other, long then) {
    int own = front.size * stride;
    int at = other * stride;
    for (int key = 0; key < stride; key++) {
      if (keys[at + key] > keys[own + key]) {
        return false;
      }
    }
    return (swapped ? front.cost : front.then)[other] <= then
        || (keys[at] < keys[own] && !pass.goal.isTradeoff());
  }
}
