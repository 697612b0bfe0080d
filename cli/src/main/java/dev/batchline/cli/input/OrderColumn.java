package dev.batchline.cli.input;

import dev.batchline.cli.input.columns.Role;
import dev.batchline.cli.notation.Cell;
import java.util.function.IntFunction;

/** One of the user's columns. Cells are made when asked for, so a long table stays small. */
public record OrderColumn(String header, Role role, IntFunction<Cell> cells) {
  /** Returns a job's cell, given its index in the problem. */
  public Cell cell(int job) {
    return cells.apply(job);
  }
}
