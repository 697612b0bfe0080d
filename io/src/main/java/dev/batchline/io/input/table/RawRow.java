package dev.batchline.io.input.table;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.ColumnLetters;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row as the file has it, with trimmed cells.
 *
 * @param number the line or the sheet's row, from 1
 * @param typed the cells that a workbook stores as numbers or dates, which are spelt as {@link
 *     Cell} says
 */
public record RawRow(long number, List<String> cells, BitSet typed) {
  /** Stands for a formula that no spreadsheet has calculated yet. */
  public static final String UNCALCULATED = "#UNCALCULATED";

  public static final int MAX_CELL_LENGTH = 10_000;
  public static final long MAX_CELLS = 50_000_000;
  private static final int MAX_HEADING_LENGTH = 100;

  /** As many as a worksheet has. */
  public static final int MAX_COLUMNS = 16_384;

  /** Removes what cannot be seen at either end, and composes accents. */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    String text = cell.substring(from, to);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private static boolean isBlank(char c) {
    // Old exports pad with NUL and end with Ctrl-Z; joined files keep their byte-order marks.
    return c <= ' '
        ? Character.isWhitespace(c) || c == 0 || c == 0x1A
        : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
  }

  public static InputException fault(long row, int column, String problem) {
    return refusal("Row %s, column %s: %s.", row, ColumnLetters.of(column), problem);
  }

  public static InputException tooLong(long row, int column, int length) {
    String problem =
        "the cell has %s characters, and the limit is 10,000; shorten it, or close its quote";
    return fault(row, column, problem.formatted(length));
  }

  /** Refuses a table that has too many cells by the end of a row. */
  public static void checkCells(long row, long cells) {
    if (cells > MAX_CELLS) {
      throw refusal(
          "Row %s passes the limit of 50,000,000 cells; remove columns or split the file.", row);
    }
  }

  public static InputException tooWide(long row) {
    return new InputException(
        "Row " + row + " passes the limit of 16,384 columns; give each job a row of its own.");
  }

  /** Returns the number of cells up to the last that holds anything. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  int countNumbers() {
    return (int) cells.stream().filter(TextColumn::isQuantity).count();
  }

  /** Returns the cells that are short enough to be headings. */
  Stream<String> shortCells() {
    return cells.stream().filter(cell -> !cell.isEmpty() && cell.length() <= MAX_HEADING_LENGTH);
  }
}
