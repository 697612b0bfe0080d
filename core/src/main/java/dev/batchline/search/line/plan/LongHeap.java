package dev.batchline.search.line.plan;

/** A heap of fixed capacity that yields its least number first. */
public final class LongHeap {
  private final long[] items;
  private int size;

  public LongHeap(int capacity) {
    items = new long[capacity];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(long item) {
    int at = size++;
    for (; at > 0 && items[(at - 1) / 2] > item; at = (at - 1) / 2) {
      items[at] = items[(at - 1) / 2];
    }
    items[at] = item;
  }

  public long poll() {
    long least = items[0];
    long item = items[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && items[child + 1] < items[child]) {
        child++;
      }
      if (items[child] >= item) {
        break;
      }
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
    return least;
  }
}
