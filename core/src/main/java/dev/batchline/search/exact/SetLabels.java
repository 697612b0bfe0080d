package dev.batchline.search.exact;

import java.util.Arrays;

/**
 * The labels of one set of jobs that no other beats: by rising time, and so by falling value and,
 * among equal values, falling second value.
 */
final class SetLabels {
  private static final int TIME = 0;
  private static final int VALUE = 1;
  private static final int THEN = 2;
  private static final int ORIGIN = 3;
  private static final int FIELDS = 4;

  private long[] cells = new long[FIELDS];
  private int size;

  int size() {
    return size;
  }

  long time(int label) {
    return cells[label * FIELDS + TIME];
  }

  long value(int label) {
    return cells[label * FIELDS + VALUE];
  }

  long then(int label) {
    return cells[label * FIELDS + THEN];
  }

  long origin(int label) {
    return cells[label * FIELDS + ORIGIN];
  }

  /** Returns the number of labels at {@code time} or earlier. */
  int countUpTo(long time) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (time(middle) <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns whether some label is as early and as good. */
  boolean covers(long time, long value, long then) {
    int count = countUpTo(time);
    return count > 0 && compare(count - 1, value, then) <= 0;
  }

  /** Adds a label that is not {@link #covers covered}, and drops those that it beats. */
  void add(long time, long value, long then, long origin) {
    int at = countUpTo(time - 1);
    int end = at;
    while (end < size && compare(end, value, then) >= 0) {
      end++;
    }
    if ((size + 1) * FIELDS > cells.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    System.arraycopy(cells, end * FIELDS, cells, (at + 1) * FIELDS, (size - end) * FIELDS);
    size += at + 1 - end;
    cells[at * FIELDS + TIME] = time;
    cells[at * FIELDS + VALUE] = value;
    cells[at * FIELDS + THEN] = then;
    cells[at * FIELDS + ORIGIN] = origin;
  }

  private int compare(int label, long value, long then) {
    return value(label) != value
        ? Long.compare(value(label), value)
        : Long.compare(then(label), then);
  }
}
