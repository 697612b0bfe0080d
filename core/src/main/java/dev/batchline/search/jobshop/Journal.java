package dev.batchline.search.jobshop;

import java.util.Arrays;

/** Writes to an array in a way that can be undone. */
final class Journal {
  private final long[] values;
  private int[] places = new int[64];
  private long[] oldValues = new long[64];
  private int size;

  Journal(long[] values) {
    this.values = values;
  }

  void set(int place, long value) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      oldValues = Arrays.copyOf(oldValues, 2 * size);
    }
    places[size] = place;
    oldValues[size++] = values[place];
    values[place] = value;
  }

  /** Returns the number of writes since the last commit. */
  int size() {
    return size;
  }

  int place(int write) {
    return places[write];
  }

  void commit() {
    size = 0;
  }

  void rollBack() {
    while (size > 0) {
      size--;
      values[places[size]] = oldValues[size];
    }
  }
}
