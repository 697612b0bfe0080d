package dev.batchline.io.input.values;

import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.TextColumn;

/** A column in one of its meanings, for reading all its rows. */
public final class NumberColumn {
  public final TextColumn cells;
  public final Role role;
  private final WorkTimes times;

  /** Whether whole numbers, the commonest cells, need no conversion. */
  private final boolean asWritten;

  NumberColumn(TextColumn cells, Role role, WorkTimes times, boolean asWritten) {
    this.cells = cells;
    this.role = role;
    this.times = times;
    this.asWritten = asWritten;
  }

  /** Like {@link WorkTimes#read}, but a whole number may be a Long. */
  public Number read(int row) {
    long whole = asWritten ? cells.whole(row) : -1;
    return whole >= 0 ? (Number) whole : times.read(cells, row, role);
  }
}
