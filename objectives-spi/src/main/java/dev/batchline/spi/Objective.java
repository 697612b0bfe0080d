package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/**
 * What to minimise: the sum or the maximum of job costs.
 *
 * <p>The objective must be <em>regular</em>: no job's cost falls as the job ends later. A cost
 * depends on its arguments alone, and may be asked for from several threads at once.
 *
 * <p>Only {@link #cost} is required. Declaring a {@link #shape} earns the solver's fast paths.
 * {@link ObjectiveContract} checks an objective from a unit test.
 */
@FunctionalInterface
public non-sealed interface Objective extends Criterion {
  /**
   * Returns the exact cost of {@code job} ending at {@code completion}, in the user's own units.
   */
  BigDecimal cost(Job job, BigDecimal completion);

  /** Returns a short formula for people, such as {@code sum of wT}. */
  @Override
  default String formula() {
    return aggregation() == Aggregation.SUM ? "sum of job costs" : "max job cost";
  }

  /** Returns how job costs combine; by default they add up. */
  default Aggregation aggregation() {
    return Aggregation.SUM;
  }

  /** Returns the form of {@link #cost} in time, if it has one. The two must agree everywhere. */
  default Optional<Shape> shape() {
    return Optional.empty();
  }

  /** Returns whether {@code job} enters the value at all. If not, its cost is never asked for. */
  default boolean counts(Job job) {
    return true;
  }

  /** Returns whether a problem without any due date should be refused. */
  default boolean needsDueDates() {
    return false;
  }

  @Override
  default Objective withParameters(Map<String, String> values) {
    return this;
  }
}
