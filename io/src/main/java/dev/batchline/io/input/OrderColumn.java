package dev.batchline.io.input;

import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import java.util.function.IntFunction;

/**
 * One of the user's columns. Cells are made when asked for, so a long table stays small.
 *
 * @param cells by a job's index in the problem
 * @param rowCells by the rows that {@link OrderFile#rows} gives
 */
public record OrderColumn(
    String header, Role role, IntFunction<Cell> cells, IntFunction<Cell> rowCells) {

  /** Returns a job's cell, given its index in the problem. */
  public Cell cell(int job) {
    return cells.apply(job);
  }
}
