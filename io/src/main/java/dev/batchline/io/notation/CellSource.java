package dev.batchline.io.notation;

import java.util.function.IntFunction;

/** A column's cells by row, with a shortcut for the commonest kind. For any thread. */
public interface CellSource extends IntFunction<Cell> {
  /** Returns whether cells that spell a whole number stand for it, as no name or date does. */
  boolean hasWholeNumbers();

  /** Returns the whole number that the cell spells, or -1 if it is anything else. */
  long wholeNumber(int row);
}
