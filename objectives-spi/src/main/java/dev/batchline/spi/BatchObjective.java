package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Map;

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

  @Override
  default String formula() {
    return "sum of batch costs";
  }

  /** Returns whether a problem that gives no changeover a cost should be refused. */
  default boolean needsChangeoverCosts() {
    return false;
  }

  @Override
  default BatchObjective withParameters(Map<String, String> values) {
    return this;
  }
}
