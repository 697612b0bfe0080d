package dev.batchline.io.input.columns;

import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.table.TextColumn;

/** Tells from a column's numbers alone that they are codes or dates. */
public final class CodeValues {
  /** A spreadsheet's day numbers for the years 2000 to 2099. */
  private static final int FIRST_DAY = 36_526;

  private static final int LAST_DAY = 73_050;
  private static final int SMALLEST_CODE = 1_000;

  private CodeValues() {}

  /** Returns whether all numbers are whole and have the same four or more digits. */
  static boolean haveOneLength(TextColumn column) {
    return range(column).length > 0;
  }

  /** Returns whether all numbers are a spreadsheet's day numbers, or dates like 20270131. */
  public static boolean areDates(TextColumn column) {
    long[] range = range(column);
    return range.length > 0
        && ((range[0] >= FIRST_DAY && range[1] <= LAST_DAY && range[1] - range[0] <= 1_500)
            || (range[0] >= 20_000_101 && range[1] <= 20_991_231));
  }

  /**
   * Returns whether the numbers are codes or dates. Times vary widely and are of a size with other
   * times, whereas codes have one length and lie close together or far above all times.
   *
   * @param longestTime the largest number in a column that surely holds times, or 0
   */
  static boolean areCodes(TextColumn column, double longestTime) {
    long[] range = range(column);
    if (range.length == 0 || column.size() < 2 || HeadingHints.namesProcess(column.header)) {
      return false;
    }
    boolean close = range[1] - range[0] <= range[0] / 20;
    return close ? range[0] >= 20 * longestTime : range[0] >= Math.max(10_000, 1_000 * longestTime);
  }

  /** Returns whether the numbers have one length, and all exceed {@code time}. */
  static boolean areAllAbove(TextColumn column, double time) {
    long[] range = range(column);
    return range.length > 0 && range[0] > time;
  }

  /** Returns the least and the largest number, or nothing unless they have one length. */
  private static long[] range(TextColumn column) {
    long least = Long.MAX_VALUE;
    long largest = 0;
    for (int row = 0; row < column.size(); row++) {
      if (!column.isEmpty(row)) {
        long number = column.whole(row);
        if (number < SMALLEST_CODE) {
          return new long[0];
        }
        least = Math.min(least, number);
        largest = Math.max(largest, number);
      }
    }
    return largest > 0 && Long.toString(least).length() == Long.toString(largest).length()
        ? new long[] {least, largest}
        : new long[0];
  }
}
