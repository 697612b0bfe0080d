package dev.batchline.io.calendar;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A period in which a batch machine stands, in the problem's unit.
 *
 * @param machine null for every batch machine
 * @param to null if the machine closes for good
 * @param isBreak whether it stands for a break in the working hours, and is no stop of the user's
 */
public record DowntimePeriod(
    @Nullable String machine, BigDecimal from, @Nullable BigDecimal to, boolean isBreak) {

  /** Returns whether this period holds for the batch machine of this name. */
  public boolean holdsFor(String name) {
    return machine == null || machine.equals(name);
  }
}
