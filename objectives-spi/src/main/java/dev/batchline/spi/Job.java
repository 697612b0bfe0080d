package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A job as an objective sees it, in the user's own units. Batchline implements this interface, and
 * may add to it.
 */
public interface Job {
  /** Returns the job's name. */
  String name();

  /** Returns the job's weight, which is 1 unless given. */
  BigDecimal weight();

  /** Returns the due date, if the job has one. */
  Optional<BigDecimal> due();

  /** Returns the time before which no work on the job starts, which is 0 unless given. */
  BigDecimal release();

  /** Returns the hard deadline, if the job has one. */
  Optional<BigDecimal> deadline();

  /** Returns the room that the job takes in a batch, which is 0 unless given. */
  BigDecimal size();

  /** Returns the job's family, which is empty unless given. */
  String family();

  /**
   * Returns the job's number in one of {@link Objective#columns}, which is 0 unless given.
   *
   * @throws IllegalArgumentException if the problem has no such column
   */
  BigDecimal column(String name);

  /** Returns how far {@code completion} lies past the due date: 0 if on time or without one. */
  default BigDecimal tardiness(BigDecimal completion) {
    Optional<BigDecimal> due = due();
    return due.isEmpty() ? BigDecimal.ZERO : completion.subtract(due.get()).max(BigDecimal.ZERO);
  }
}
