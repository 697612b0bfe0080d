package dev.batchline.cli.input.file;

import dev.batchline.cli.input.table.RawRow;

/**
 * Watches a sheet's bytes for a cell placed far beyond the last column, XFD. The workbook library
 * would fill the heap with the empty cells before it.
 */
final class CellReferences {
  private static final int MAX_LETTERS = 3;

  private boolean inTag;

  /** The last three bytes. */
  private int recent;

  // The value of the r attribute in hand, such as B7.
  private boolean inReference;
  private int letters;
  private long row;

  void check(byte[] bytes, int count) {
    for (int at = 0; at < count; at++) {
      int next = bytes[at] & 0xFF;
      boolean quote = next == '"' || next == '\'';
      if (inReference && quote) {
        if (letters > MAX_LETTERS) {
          throw RawRow.tooWide(Math.max(1, row));
        }
        inReference = false;
      } else if (inReference) {
        take(next);
      } else if (quote && inTag && (recent & 0xFFFF) == ('r' << 8 | '=') && recent >> 16 <= ' ') {
        inReference = true;
        letters = 0;
        row = 0;
      }
      inTag = next == '<' || (inTag && next != '>');
      recent = (recent << 8 | next) & 0xFFFFFF;
    }
  }

  private void take(int next) {
    if (next >= '0' && next <= '9') {
      row = Math.min(Integer.MAX_VALUE, 10 * row + next - '0');
    } else if (next != '$') {
      // The library takes any other character for a letter of enormous value.
      boolean letter = next >= 'A' && next <= 'z';
      letters = letter && letters <= MAX_LETTERS ? letters + 1 : MAX_LETTERS + 1;
      row = 0;
    }
  }
}
