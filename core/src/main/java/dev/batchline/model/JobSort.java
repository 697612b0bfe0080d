package dev.batchline.model;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Sorts jobs without boxing them. */
public final class JobSort {
  private JobSort() {}

  public static int[] given(int jobs) {
    int[] order = new int[jobs];
    Arrays.setAll(order, job -> job);
    return order;
  }

  /** Returns the jobs by rising key, read to at least nine digits; ties keep their order. */
  public static int[] roughly(int[] jobs, IntToDoubleFunction key) {
    long placeMask = 2L * Integer.highestOneBit(Math.max(1, jobs.length)) - 1;
    long[] packed = new long[jobs.length];
    for (int place = 0; place < jobs.length; place++) {
      long bits = Double.doubleToLongBits(key.applyAsDouble(jobs[place]));
      long sortable = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
      packed[place] = (sortable & ~placeMask) | place;
    }
    Arrays.sort(packed);
    int[] sorted = new int[jobs.length];
    Arrays.setAll(sorted, place -> jobs[(int) (packed[place] & placeMask)]);
    return sorted;
  }

  /** Returns the jobs by rising key, exactly. */
  public static int[] by(int[] jobs, long[] key) {
    return exactly(roughly(jobs, job -> (double) key[job]), (a, b) -> Long.compare(key[a], key[b]));
  }

  /** Returns the jobs by rising time over weight, exactly. Both are positive. */
  public static int[] byRatio(int[] jobs, long[] time, long[] weight) {
    return exactly(
        roughly(jobs, job -> (double) time[job] / (double) weight[job]),
        (a, b) -> {
          long high = Math.multiplyHigh(time[a], weight[b]);
          long otherHigh = Math.multiplyHigh(time[b], weight[a]);
          return high != otherHigh
              ? Long.compare(high, otherHigh)
              : Long.compareUnsigned(time[a] * weight[b], time[b] * weight[a]);
        });
  }

  /** A rough order is nearly always exact already, which one pass confirms. */
  private static int[] exactly(int[] rough, IntBinaryOperator comparator) {
    for (int place = 1; place < rough.length; place++) {
      if (comparator.applyAsInt(rough[place - 1], rough[place]) > 0) {
        return Arrays.stream(rough)
            .boxed()
            .sorted(comparator::applyAsInt)
            .mapToInt(job -> job)
            .toArray();
      }
    }
    return rough;
  }
}
