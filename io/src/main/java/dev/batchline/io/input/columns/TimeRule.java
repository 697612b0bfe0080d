package dev.batchline.io.input.columns;

import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.table.TextColumn;
import org.jspecify.annotations.Nullable;

/**
 * How a column's numbers become times, where they are not simply times.
 *
 * @param pieces how many pieces a time per unit is for
 * @param units the column with each row's unit, if the rows differ
 * @param cavities the column with the pieces that one cycle makes, if the time is a cycle's
 */
public record TimeRule(
    Basis basis, int pieces, @Nullable TextColumn units, @Nullable TextColumn cavities) {
  static final TimeRule PLAIN = new TimeRule(Basis.TOTAL, 1, null, null);

  public boolean usesQuantity() {
    return basis == Basis.PER_UNIT || basis == Basis.RATE;
  }
}
