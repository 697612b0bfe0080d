package dev.batchline.io.input.jobshop;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An order cut into full lots and a remainder.
 *
 * @param whole the order's pieces, or if it has none, its size at the step where it fits worst
 * @param full how much of that a full lot takes
 */
record Lots(BigDecimal whole, BigDecimal full) {
  static final Lots ONE = new Lots(BigDecimal.ONE, BigDecimal.ONE);
  private static final int PLACES = 6;

  /**
   * Returns these lots, or smaller ones if a lot's share of {@code size} would pass {@code room}. A
   * full lot may then be empty.
   */
  Lots fitting(BigDecimal size, BigDecimal room, boolean pieces) {
    if (size.multiply(full).compareTo(room.multiply(whole)) <= 0) {
      return this;
    }
    return pieces
        ? new Lots(whole, room.multiply(whole).divide(size, 0, RoundingMode.FLOOR))
        : new Lots(size, room);
  }

  BigDecimal count() {
    return whole.divide(full, 0, RoundingMode.CEILING);
  }

  /** Returns the share of an amount that falls to a lot, counted from 0. */
  BigDecimal share(BigDecimal amount, int lot) {
    BigDecimal part = full.min(whole.subtract(full.multiply(BigDecimal.valueOf(lot))));
    return part.compareTo(whole) == 0
        ? amount
        : amount.multiply(part).divide(whole, PLACES, RoundingMode.FLOOR);
  }
}
