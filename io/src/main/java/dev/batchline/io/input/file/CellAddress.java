package dev.batchline.io.input.file;

import dev.batchline.io.input.table.RawRow;

/**
 * A cell's place in a sheet, such as B7.
 *
 * @param column from 0; a column beyond the last that a sheet can have counts as the next after it
 * @param row from 1, or 0 if the address names none
 */
record CellAddress(int column, int row) {
  static CellAddress of(String address) {
    int column = 0;
    long row = 0;
    for (int at = 0; at < address.length(); at++) {
      char c = Character.toUpperCase(address.charAt(at));
      if (c >= '0' && c <= '9') {
        row = Math.min(Integer.MAX_VALUE, 10 * row + c - '0');
      } else if (c >= 'A' && c <= 'Z' && row == 0) {
        column = Math.min(RawRow.MAX_COLUMNS + 1, 26 * column + c - 'A' + 1);
      } else if (c != '$') {
        column = RawRow.MAX_COLUMNS + 1;
      }
    }
    return new CellAddress(column - 1, (int) row);
  }
}
