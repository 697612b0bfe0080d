package dev.batchline.io.input.table;

/**
 * The texts of a column, without an object for each. Most cells are small whole numbers, which are
 * kept as such, so they are parsed only once. The others share one buffer.
 */
final class CellStore {
  private static final int INT_DIGITS = 9;
  private static final int LONG_DIGITS = 18;
  private static final int EMPTY = -1;

  /** For each row: its number, or {@link #EMPTY}, or -2 less the index of its text. */
  private final IntList cells = new IntList();

  private final StringBuilder texts = new StringBuilder();
  private final IntList textEnds = new IntList();
  private boolean onlySmallNumbers = true;

  /** Returns the value of a text that is kept as a number, or else -1. */
  static int smallNumber(char[] chars, int from, int to) {
    // A leading zero must be kept, as in a part number 007.
    if (from == to || to - from > INT_DIGITS || (chars[from] == '0' && to - from > 1)) {
      return -1;
    }
    int number = 0;
    for (int at = from; at < to; at++) {
      if (chars[at] < '0' || chars[at] > '9') {
        return -1;
      }
      number = 10 * number + chars[at] - '0';
    }
    return number;
  }

  void add(char[] chars, int from, int to) {
    int number = smallNumber(chars, from, to);
    onlySmallNumbers &= number >= 0;
    if (number >= 0 || from == to) {
      cells.add(from == to ? EMPTY : number);
    } else {
      cells.add(-2 - textEnds.size());
      textEnds.add(texts.append(chars, from, to - from).length());
    }
  }

  /** Adds a {@link #smallNumber}. */
  void add(int number) {
    cells.add(number);
  }

  int size() {
    return cells.size();
  }

  boolean isEmpty(int row) {
    return cells.get(row) == EMPTY;
  }

  /** Returns whether the cell is a whole number of a few digits, with no leading zero. */
  boolean isSmallNumber(int row) {
    return cells.get(row) >= 0;
  }

  boolean hasOnlySmallNumbers() {
    return onlySmallNumbers && size() > 0;
  }

  String get(int row) {
    int cell = cells.get(row);
    return cell >= 0
        ? Integer.toString(cell)
        : cell == EMPTY ? "" : texts.substring(begin(cell), end(cell));
  }

  /** Returns the cell's value if it is nothing but digits that fit a long, or else -1. */
  long whole(int row) {
    int cell = cells.get(row);
    return cell >= EMPTY ? cell : parse(begin(cell), end(cell));
  }

  private long parse(int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      int digit = texts.charAt(at) - '0';
      if (digit < 0 || digit > 9 || to - from > LONG_DIGITS) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  boolean hasDigit() {
    for (int row = 0; row < size(); row++) {
      if (isSmallNumber(row)) {
        return true;
      }
    }
    for (int at = 0; at < texts.length(); at++) {
      if (Character.isDigit(texts.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first row that is empty or repeats an earlier one, or else -1. */
  int firstRepeat() {
    if (countsUp()) {
      return -1;
    }
    // Open addressing. A slot holds the high half of a hash, and the row counted from 1.
    long[] slots = new long[Integer.highestOneBit(3 * size() + 1)];
    int mask = slots.length - 1;
    for (int row = 0; row < size(); row++) {
      if (isEmpty(row)) {
        return row;
      }
      long hash = hash(cells.get(row)) >>> 32;
      int slot = (int) (hash >>> 8) & mask;
      for (; slots[slot] != 0; slot = (slot + 1) & mask) {
        if (slots[slot] >>> 32 == hash && get((int) slots[slot] - 1).equals(get(row))) {
          return row;
        }
      }
      slots[slot] = (hash << 32) | (row + 1);
    }
    return -1;
  }

  /** Returns whether the cells are texts such as J9, J10 and J11, each after the one before. */
  private boolean countsUp() {
    boolean up = textEnds.size() == size();
    for (int row = 1, before = 0; up && row < size(); row++) {
      int own = textEnds.get(row - 1);
      int order = (textEnds.get(row) - own) - (own - before);
      for (int at = 0; order == 0 && before + at < own; at++) {
        order = texts.charAt(own + at) - texts.charAt(before + at);
      }
      up = order > 0;
      before = own;
    }
    return up;
  }

  private long hash(int cell) {
    long mixer = 0x9E3779B97F4A7C15L;
    if (cell >= 0) {
      return cell * mixer;
    }
    long hash = 0;
    for (int at = begin(cell), end = end(cell); at < end; at++) {
      hash = (hash + texts.charAt(at)) * mixer;
    }
    return hash;
  }

  private int begin(int cell) {
    return cell == -2 ? 0 : textEnds.get(-3 - cell);
  }

  private int end(int cell) {
    return textEnds.get(-2 - cell);
  }
}
