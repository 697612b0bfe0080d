package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;

/**
 * What to minimise: the sum of a cost of each batch, which does not depend on when the batch runs.
 *
 * <p>A cost is 0 or more, depends on its argument alone and not on the order of the batch's jobs,
 * and may be asked for from several threads at once. Only {@link #cost} is required. Extending
 * {@link LinearBatchObjective} earns the solver's fast paths. {@link
 * ObjectiveContract#verifyBatches} checks an objective from a unit test.
 */
@FunctionalInterface
public non-sealed interface BatchObjective extends Criterion {
  /** Returns the exact cost of one batch, in the user's own units. */
  BigDecimal cost(PlannedBatch batch);

  /** Returns the name that selects this objective; the default is as in {@link Objective#name}. */
  @Override
  default String name() {
    return DefaultName.of(getClass());
  }

  @Override
  default String formula() {
    return "sum of batch costs";
  }

  @Override
  default Set<String> columns() {
    return Set.of();
  }

  /** Returns whether a problem that gives no changeover a cost should be refused. */
  default boolean needsChangeoverCosts() {
    return false;
  }

  /** Returns the names of the parameters that {@link #withParameters} accepts. */
  default Set<String> parameters() {
    return Set.of();
  }

  /**
   * Returns this objective with the user's parameters and the same name, leaving this instance
   * unchanged.
   *
   * @param values some or all of {@link #parameters}, as the user typed them
   * @throws IllegalArgumentException if a value is not acceptable; the user sees the message
   */
  default BatchObjective withParameters(Map<String, String> values) {
    return this;
  }
}
