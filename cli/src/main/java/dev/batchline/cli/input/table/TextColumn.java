package dev.batchline.cli.input.table;

import dev.batchline.cli.calendar.Durations;
import dev.batchline.cli.input.headings.Header;
import dev.batchline.cli.notation.ColumnLetters;
import dev.batchline.cli.notation.Numbers;
import java.util.Arrays;
import java.util.BitSet;

/** A column's cells in one buffer, since millions of strings would fill the heap. */
public final class TextColumn {
  private static final int MAX_WHOLE_DIGITS = 18;

  public Header header;

  /** The column's place in the file, from 0. */
  public final int position;

  /** Whether the heading is the user's, or only "column H". */
  public final boolean named;

  private StringBuilder text = new StringBuilder();
  private int[] ends = new int[16];
  private BitSet typed = new BitSet();
  private int size;

  public TextColumn(String heading, int position) {
    this.position = position;
    header = Header.of(heading.isEmpty() ? "column " + ColumnLetters.of(position) : heading);
    String name = header.text();
    boolean lettered =
        name.startsWith("column ")
            && name.length() <= "column XFD".length()
            && Character.isUpperCase(name.charAt(name.length() - 1));
    named = !lettered && !name.startsWith("Unnamed: ");
  }

  public static boolean isQuantity(String cell) {
    return Numbers.parse(cell) != null || Durations.roughly(cell) != null;
  }

  public String name() {
    return header.text();
  }

  public void add(String cell, boolean isTyped) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
    }
    if (isTyped) {
      typed.set(size);
    }
    ends[size++] = text.append(cell).length();
  }

  public int size() {
    return size;
  }

  public String get(int row) {
    return text.substring(begin(row), ends[row]);
  }

  public boolean isTyped(int row) {
    return typed.get(row);
  }

  public boolean isEmpty(int row) {
    return begin(row) == ends[row];
  }

  public boolean isEmpty() {
    return text.length() == 0;
  }

  /** Returns the cell's value if it is nothing but a few digits, or else -1. */
  public long whole(int row) {
    int from = begin(row);
    int to = ends[row];
    if (from == to || to - from > MAX_WHOLE_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int at = from; at < to; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  boolean hasLeadingZero(int row) {
    return ends[row] - begin(row) > 2 && text.charAt(begin(row)) == '0' && whole(row) >= 0;
  }

  void remove(BitSet rows) {
    TextColumn kept = new TextColumn(name(), 0);
    for (int row = rows.nextClearBit(0); row < size; row = rows.nextClearBit(row + 1)) {
      kept.add(get(row), isTyped(row));
    }
    text = kept.text;
    ends = kept.ends;
    typed = kept.typed;
    size = kept.size;
  }

  private int begin(int row) {
    return row == 0 ? 0 : ends[row - 1];
  }
}
