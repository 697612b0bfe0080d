package dev.batchline.io.notation;

/** A spreadsheet's names for its columns. */
public final class ColumnLetters {
  private ColumnLetters() {}

  /** Returns the name of a position from 0: A, B, ..., Z, AA. */
  public static String of(int position) {
    return (position < 26 ? "" : of(position / 26 - 1)) + (char) ('A' + position % 26);
  }
}
