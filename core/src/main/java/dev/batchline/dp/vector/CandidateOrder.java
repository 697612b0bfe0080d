package dev.batchline.dp.vector;

import dev.batchline.model.Budget;
import java.util.Arrays;

/** Sorts candidates roughly, by their bounds and then by the sum of their times. */
final class CandidateOrder {
  private static final int KEY_BITS = 31;

  private final Budget budget;

  /** The key in the upper half, and the label in the lower. */
  private long[] order = new long[0];

  private double[] lateness = new double[0];

  CandidateOrder(Budget budget) {
    this.budget = budget;
  }

  int label(int rank) {
    return (int) order[rank];
  }

  void sort(VectorFront candidates) {
    int count = candidates.size;
    if (count > order.length) {
      budget.reserve(32L * count);
      order = new long[2 * count];
      lateness = new double[2 * count];
    }
    long lowest = Long.MAX_VALUE;
    long highest = Long.MIN_VALUE;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int label = 0; label < count; label++) {
      double late = 0;
      for (int machine = 0; machine < candidates.width; machine++) {
        late += (double) candidates.state[label * candidates.width + machine];
      }
      lateness[label] = late;
      least = late < least ? late : least;
      most = late > most ? late : most;
      lowest = Math.min(lowest, candidates.bound[label]);
      highest = Math.max(highest, candidates.bound[label]);
    }
    int latenessBits = KEY_BITS - 64 + Long.numberOfLeadingZeros(highest - lowest);
    int shift = Math.max(0, -latenessBits);
    latenessBits = Math.max(0, latenessBits);
    double scale = (double) ((1L << latenessBits) - 1) / (most - least + 1);
    for (int label = 0; label < count; label++) {
      long bound = (candidates.bound[label] - lowest) >>> shift;
      order[label] =
          ((bound << latenessBits) | (long) ((lateness[label] - least) * scale)) << 32 | label;
    }
    Arrays.sort(order, 0, count);
  }
}
