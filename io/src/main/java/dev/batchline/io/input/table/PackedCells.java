package dev.batchline.io.input.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** A row's cells in two arrays, from which they reach their columns without becoming strings. */
public final class PackedCells extends AbstractList<String> implements RandomAccess {
  /**
   * For each cell its {@link CellStore#smallNumber}, or the complement of where its text begins.
   */
  private int[] cells;

  /** Each text, led by its length, which is within {@link RawRow#MAX_CELL_LENGTH}. */
  private char[] chars;

  private int size;
  private int charsUsed;

  public PackedCells() {
    this(8, 32);
  }

  private PackedCells(int width, int length) {
    cells = new int[width];
    chars = new char[length];
  }

  /** Returns an empty row with room for one like this. */
  public PackedCells emptyLikeThis() {
    return new PackedCells(size + 1, charsUsed + 8);
  }

  /** Adds a cell, trimmed as by {@link RawRow#trim}. */
  public void addTrimmed(char[] from, int offset, int length) {
    int number = CellStore.smallNumber(from, offset, offset + length);
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
    }
    cells[size++] = number >= 0 ? number : ~keepTrimmed(from, offset, length);
  }

  private int keepTrimmed(char[] from, int offset, int length) {
    boolean plain = length == 0 || (from[offset] > ' ' && from[offset + length - 1] > ' ');
    for (int at = offset; plain && at < offset + length; at++) {
      plain = from[at] < 0x80;
    }
    if (plain) {
      return keep(from, offset, length);
    }
    char[] trimmed = RawRow.trim(new String(from, offset, length)).toCharArray();
    return keep(trimmed, 0, trimmed.length);
  }

  /** Returns where the text begins. */
  private int keep(char[] from, int offset, int length) {
    int begin = charsUsed + 1;
    charsUsed = begin + length;
    if (charsUsed > chars.length) {
      chars = Arrays.copyOf(chars, 2 * charsUsed);
    }
    chars[begin - 1] = (char) length;
    System.arraycopy(from, offset, chars, begin, length);
    return begin;
  }

  @Override
  public String get(int cell) {
    int held = cells[Objects.checkIndex(cell, size)];
    return held >= 0 ? Integer.toString(held) : new String(chars, ~held, length(~held));
  }

  @Override
  public int size() {
    return size;
  }

  boolean isEmpty(int cell) {
    return cells[cell] < 0 && length(~cells[cell]) == 0;
  }

  /** Returns whether the first or second character is a digit, as in no label or guarded text. */
  boolean startsLikeNumberOrCode(int cell) {
    int begin = ~cells[cell];
    return begin < 0
        || (length(begin) > 0 && isDigit(chars[begin]))
        || (length(begin) > 1 && isDigit(chars[begin + 1]));
  }

  void copyTo(TextColumn column, int cell) {
    int held = cells[cell];
    if (held >= 0) {
      column.add(held);
    } else {
      column.add(chars, ~held, ~held + length(~held));
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private int length(int begin) {
    return chars[begin - 1];
  }
}
