package dev.batchline.io.input.table;

import java.util.Arrays;
import java.util.Objects;

/**
 * A growing list of ints. A long one grows by pages: doubling it would leave as much again behind
 * as garbage, and fresh memory is slow to come by.
 */
public final class IntList {
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  private int[] last = new int[16];
  private int[][] pages = {last};
  private int capacity = last.length;
  private int size;

  public void add(int value) {
    if (size == capacity) {
      grow();
    }
    last[size++ & (PAGE - 1)] = value;
  }

  private void grow() {
    int page = size >> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    last = page == 0 ? Arrays.copyOf(last, 2 * size) : new int[PAGE];
    pages[page] = last;
    capacity = page * PAGE + last.length;
  }

  public int get(int index) {
    return pages[Objects.checkIndex(index, size) >> PAGE_BITS][index & (PAGE - 1)];
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    int[] values = new int[size];
    for (int from = 0; from < size; from += PAGE) {
      System.arraycopy(pages[from >> PAGE_BITS], 0, values, from, Math.min(PAGE, size - from));
    }
    return values;
  }
}
