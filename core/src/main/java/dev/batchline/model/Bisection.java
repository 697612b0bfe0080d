package dev.batchline.model;

import java.util.function.LongPredicate;

/** Finds where a condition starts to hold, which from there on keeps holding. */
public final class Bisection {
  private Bisection() {}

  /** Returns the first number that passes, given one that fails and a higher one that passes. */
  public static long first(long fails, long passes, LongPredicate test) {
    while (passes - fails > 1) {
      long middle = (fails + passes) >> 1;
      if (test.test(middle)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return passes;
  }

  /** Returns how many of these values, which never fall, are at most the limit. */
  public static int countUpTo(long[] values, long limit) {
    int base = 0;
    // In this form the compiler needs no branch: which half holds the answer is not predictable.
    for (int left = values.length; left > 1; left -= left / 2) {
      base = values[base + left / 2] <= limit ? base + left / 2 : base;
    }
    return base < values.length && values[base] <= limit ? base + 1 : base;
  }
}
