package dev.batchline.cli.input;

import dev.batchline.InputException;

/**
 * Watches a sheet's bytes for a cell placed far beyond the last column, XFD. The workbook library
 * would fill the heap with the empty cells before it.
 */
final class CellReferences {
  private static final int MAX_LETTERS = 3;
  private static final int NOT_IN_ONE = -1;

  private final String part;
  private boolean inTag;

  /** The last three bytes. */
  private int recent;

  private int letters = NOT_IN_ONE;

  CellReferences(String part) {
    this.part = part;
  }

  void check(byte[] bytes, int count) {
    for (int at = 0; at < count; at++) {
      int next = bytes[at] & 0xFF;
      boolean quote = next == '"' || next == '\'';
      if (letters != NOT_IN_ONE) {
        if (quote || (next >= '0' && next <= '9')) {
          letters = NOT_IN_ONE;
        } else if (next != '$' && (next > 'z' || next < 'A' || ++letters > MAX_LETTERS)) {
          throw new InputException(
              "The workbook's part "
                  + Table.quote(part)
                  + " has a cell in none of the columns A to XFD; open it in a spreadsheet and save"
                  + " it again.");
        }
      } else if (quote && inTag && (recent & 0xFFFF) == ('r' << 8 | '=') && recent >> 16 <= ' ') {
        letters = 0;
      }
      inTag = next == '<' || (inTag && next != '>');
      recent = (recent << 8 | next) & 0xFFFFFF;
    }
  }
}
