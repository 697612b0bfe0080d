package dev.batchline.io.input.columns;

import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.table.TextColumn;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** Tells from a column's numbers that they are no times, but codes, dates or a count of rows. */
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
    if (column.isEmpty() || column.filled().anyMatch(row -> column.whole(row) < SMALLEST_CODE)) {
      return new long[0];
    }
    LongSummaryStatistics all = column.filled().mapToLong(column::whole).summaryStatistics();
    boolean alike = Long.toString(all.getMin()).length() == Long.toString(all.getMax()).length();
    return alike ? new long[] {all.getMin(), all.getMax()} : new long[0];
  }

  /** Returns whether a column only numbers the rows, as a data frame's index does. */
  static boolean isIndex(TextColumn column) {
    // Sorting and filtering a frame leave its index out of order, but never with a repeat.
    return (!column.named || column.header.key().matches("index|idx|row|no|nr|level0"))
        && rise(column.rows().mapToLong(column::whole).sorted().toArray());
  }

  /** Order numbers under a heading that is not known would pass for a slow first machine. */
  static boolean seemToNumberJobs(TextColumn first) {
    return rise(first.rows().mapToLong(first::whole).toArray())
        && first.size() >= (first.whole(0) >= SMALLEST_CODE ? 2 : 5)
        && !HeadingHints.namesProcess(first.header)
        && first.header.unit() == null;
  }

  private static boolean rise(long[] numbers) {
    return IntStream.range(0, numbers.length)
        .allMatch(at -> numbers[at] > (at == 0 ? -1 : numbers[at - 1]));
  }
}
