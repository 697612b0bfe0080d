package dev.batchline.cli.notation;

import java.util.function.IntFunction;

/** A column's cells by row, with a shortcut for the commonest kind. For any thread. */
public interface CellSource extends IntFunction<Cell> {
  /** Returns the whole number that the cell spells, or -1 if only {@link #apply} can tell. */
  long wholeNumber(int row);
}
