package dev.batchline.dp.state;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Labels of one machine, in parallel arrays. A label is an index. */
public class Labels {
  /** When the machine is free. */
  public long[] time = new long[4];

  public long[] cost = new long[4];

  /** The second objective's sum; 0 without one. */
  public long[] then = new long[4];

  /** The cut that the label comes from. */
  public int[] cut = new int[4];

  /** A prefix that the owner notes with each label. */
  public int[] prefix = new int[4];

  public int size;

  final void set(int label, long free, long value, long thenValue, int origin) {
    time[label] = free;
    cost[label] = value;
    then[label] = thenValue;
    cut[label] = origin;
  }

  public final void move(int label, int to) {
    if (label != to) {
      set(to, time[label], cost[label], then[label], cut[label]);
      prefix[to] = prefix[label];
    }
  }

  final void grow(int capacity) {
    time = Arrays.copyOf(time, capacity);
    cost = Arrays.copyOf(cost, capacity);
    then = Arrays.copyOf(then, capacity);
    cut = Arrays.copyOf(cut, capacity);
    prefix = Arrays.copyOf(prefix, capacity);
  }

  public final void renumber(int from, int to, IntUnaryOperator renumbering) {
    for (int label = from; label < to; label++) {
      cut[label] = renumbering.applyAsInt(cut[label]);
    }
  }
}
