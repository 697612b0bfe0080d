package dev.batchline.search.jobshop;

import java.util.Arrays;

/** A heap of numbered things that yields the one with the least key, or of those the least. */
final class EventHeap {
  private double[] keys = new double[64];
  private int[] items = new int[64];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(double key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int at = size++;
    for (; at > 0 && !precedes((at - 1) / 2, key, item); at = (at - 1) / 2) {
      keys[at] = keys[(at - 1) / 2];
      items[at] = items[(at - 1) / 2];
    }
    keys[at] = key;
    items[at] = item;
  }

  double firstKey() {
    return keys[0];
  }

  int poll() {
    int first = items[0];
    double key = keys[--size];
    int item = items[size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && precedes(child + 1, keys[child], items[child]) ? 1 : 0;
      if (!precedes(child, key, item)) {
        break;
      }
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = item;
    return first;
  }

  private boolean precedes(int place, double key, int item) {
    return keys[place] < key || (keys[place] == key && items[place] < item);
  }
}
