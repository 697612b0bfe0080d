package dev.batchline.dp;

import java.util.Arrays;

/** Queues of labels by rising offset. Each runs from its oldest label, the head, to its newest. */
final class Queues {
  long[] offset = new long[16];
  int[] head = new int[16];
  int[] tail = new int[16];
  int size;

  /** Empties the list, and makes room for {@code count} queues. */
  void clear(int count) {
    size = 0;
    if (count > offset.length) {
      offset = Arrays.copyOf(offset, 2 * count);
      head = Arrays.copyOf(head, 2 * count);
      tail = Arrays.copyOf(tail, 2 * count);
    }
  }

  void add(long queueOffset, int oldest, int newest) {
    offset[size] = queueOffset;
    head[size] = oldest;
    tail[size] = newest;
    size++;
  }
}
