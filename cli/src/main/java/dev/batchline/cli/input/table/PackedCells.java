package dev.batchline.cli.input.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** A row's cells in one array, from which they reach their columns without becoming strings. */
public final class PackedCells extends AbstractList<String> implements RandomAccess {
  private char[] chars;
  private int[] ends;
  private int size;

  public PackedCells() {
    this(8, 32);
  }

  private PackedCells(int cells, int length) {
    ends = new int[cells];
    chars = new char[length];
  }

  /** Returns an empty row with room for one like this. */
  public PackedCells emptyLikeThis() {
    return new PackedCells(size + 1, begin(size) + 8);
  }

  /** Adds a cell, trimmed as by {@link RawRow#trim}. */
  public void addTrimmed(char[] from, int offset, int length) {
    boolean plain = length == 0 || (from[offset] > ' ' && from[offset + length - 1] > ' ');
    for (int at = offset; plain && at < offset + length; at++) {
      plain = from[at] < 0x80;
    }
    if (plain) {
      append(from, offset, length);
    } else {
      char[] trimmed = RawRow.trim(new String(from, offset, length)).toCharArray();
      append(trimmed, 0, trimmed.length);
    }
  }

  private void append(char[] from, int offset, int length) {
    int begin = begin(size);
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    if (begin + length > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (begin + length));
    }
    for (int at = 0; at < length; at++) {
      chars[begin + at] = from[offset + at];
    }
    ends[size++] = begin + length;
  }

  @Override
  public String get(int cell) {
    if (cell >= size) {
      throw new IndexOutOfBoundsException(cell);
    }
    return new String(chars, begin(cell), ends[cell] - begin(cell));
  }

  @Override
  public int size() {
    return size;
  }

  boolean isEmpty(int cell) {
    return begin(cell) == ends[cell];
  }

  /** Returns whether the first or second character is a digit, as in no label or guarded text. */
  boolean startsLikeNumberOrCode(int cell) {
    int at = begin(cell);
    return (at < ends[cell] && isDigit(chars[at]))
        || (at + 1 < ends[cell] && isDigit(chars[at + 1]));
  }

  void copyTo(TextColumn column, int cell) {
    column.add(chars, begin(cell), ends[cell]);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private int begin(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }
}
