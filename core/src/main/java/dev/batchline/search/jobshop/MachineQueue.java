package dev.batchline.search.jobshop;

import java.util.Arrays;

/** The options that wait before one machine, in the order of their priorities. For one thread. */
final class MachineQueue {
  /** The most urgent is the last, so that taking it is cheap. */
  private int[] options = new int[8];

  private double[] priorities = new double[8];
  private int size;

  void clear() {
    size = 0;
  }

  void add(int option, double priority) {
    if (size == options.length) {
      options = Arrays.copyOf(options, 2 * size);
      priorities = Arrays.copyOf(priorities, 2 * size);
    }
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (priorities[middle] > priority) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    System.arraycopy(options, low, options, low + 1, size - low);
    System.arraycopy(priorities, low, priorities, low + 1, size - low);
    options[low] = option;
    priorities[low] = priority;
    size++;
  }

  /** Drops the options near the front that are gone, and returns how many, up to a most, remain. */
  int front(int most, boolean[] gone) {
    int kept = size;
    int read = size;
    while (read > 0 && size - kept < most) {
      if (!gone[options[--read]]) {
        options[--kept] = options[read];
        priorities[kept] = priorities[read];
      }
    }
    int found = size - kept;
    if (kept > read) {
      System.arraycopy(options, kept, options, read, found);
      System.arraycopy(priorities, kept, priorities, read, found);
      size = read + found;
    }
    return found;
  }

  /** Counts from the most urgent. */
  int option(int rank) {
    return options[size - 1 - rank];
  }

  double priority(int rank) {
    return priorities[size - 1 - rank];
  }
}
