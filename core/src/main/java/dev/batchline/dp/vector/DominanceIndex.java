package dev.batchline.dp.vector;

import dev.batchline.model.Budget;
import java.util.Arrays;

/**
 * Narrows down which of many points may be no higher than a given one in every key.
 *
 * <p>Each key's range is cut into buckets. For each 64 points, key and bucket, a word has the bits
 * of the points in that bucket or a lower one. A point that is no higher in any key is in the words
 * of all the given point's buckets.
 */
final class DominanceIndex {
  private static final int BUCKET_BITS = 6;
  private static final int BUCKETS = 1 << BUCKET_BITS;

  private final Budget budget;
  private final int keys;
  private final long[] lowest;
  private final long[] highest;
  private final int[] shift;

  /** The point in hand: for each key, where its bucket lies among a group's words. */
  private final int[] bucket;

  private long[] words = new long[0];

  DominanceIndex(int keys, Budget budget) {
    this.keys = keys;
    this.budget = budget;
    lowest = new long[keys];
    highest = new long[keys];
    shift = new int[keys];
    bucket = new int[keys];
  }

  /** Empties the index, and fits its buckets to these points. Others may be added too. */
  void fit(long[] points, int count) {
    Arrays.fill(lowest, Long.MAX_VALUE);
    Arrays.fill(highest, Long.MIN_VALUE);
    for (int at = 0; at < count * keys; at += keys) {
      for (int key = 0; key < keys; key++) {
        lowest[key] = Math.min(lowest[key], points[at + key]);
        highest[key] = Math.max(highest[key], points[at + key]);
      }
    }
    for (int key = 0; key < keys; key++) {
      shift[key] =
          Math.max(0, 64 - BUCKET_BITS - Long.numberOfLeadingZeros(highest[key] - lowest[key]));
    }
  }

  /** Takes a point in hand. */
  void locate(long[] points, int at) {
    for (int key = 0; key < keys; key++) {
      long within = Math.max(lowest[key], Math.min(highest[key], points[at + key]));
      bucket[key] = key * BUCKETS + (int) ((within - lowest[key]) >>> shift[key]);
    }
  }

  /** Adds the point in hand under the next number, counting from 0. */
  void add(int number) {
    int start = (number >> 6) * keys * BUCKETS;
    if ((number & 63) == 0) {
      if (start == words.length) {
        budget.reserve(16L * start);
        words = Arrays.copyOf(words, 2 * start + keys * BUCKETS);
      }
      Arrays.fill(words, start, start + keys * BUCKETS, 0);
    }
    long bit = 1L << number;
    for (int key = 0; key < keys; key++) {
      for (int at = start + bucket[key], end = start + (key + 1) * BUCKETS; at < end; at++) {
        words[at] |= bit;
      }
    }
  }

  /**
   * Returns the bits of those among a group's 64 points that may be no higher than that in hand.
   */
  long suspects(int group) {
    int start = group * keys * BUCKETS;
    long bits = -1;
    for (int key = 0; key < keys; key++) {
      bits &= words[start + bucket[key]];
    }
    return bits;
  }
}
