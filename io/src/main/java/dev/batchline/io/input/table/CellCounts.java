package dev.batchline.io.input.table;

import java.util.Locale;
import java.util.Set;

/** What a column's cells are. Placeholders such as "n/a" count as neither numbers nor text. */
public record CellCounts(
    int numbers, int texts, int errors, int firstNumber, boolean leadingZeros) {
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "-", "--", "–", "—", "?", "n/a", "na", "n.a.", "nan", "null", "none", "tbd", "tbc",
          "inf");

  static CellCounts of(TextColumn column) {

    int numbers = 0;
    int texts = 0;
    int errors = 0;
    int firstNumber = -1;
    boolean leadingZeros = false;
    for (int row = 0; row < column.size(); row++) {
      if (column.isEmpty(row)) {
        continue;
      }
      if (column.whole(row) >= 0 || TextColumn.isQuantity(column.get(row))) {
        firstNumber = numbers++ == 0 ? row : firstNumber;
        leadingZeros |= column.hasLeadingZero(row);
      } else if (isSpreadsheetError(column.get(row))) {
        errors++;
      } else if (!PLACEHOLDERS.contains(column.get(row).toLowerCase(Locale.ROOT))) {
        texts++;
      }
    }
    return new CellCounts(numbers, texts, errors, firstNumber, leadingZeros);
  }

  public static boolean isSpreadsheetError(String cell) {
    return cell.startsWith("#")
        && (cell.endsWith("!")
            || cell.endsWith("?")
            || cell.startsWith("###")
            || cell.equals("#N/A")
            || cell.equals(RawRow.UNCALCULATED));
  }
}
