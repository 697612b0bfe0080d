package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.List;

/**
 * A batch as a {@link BatchObjective} sees it, in the user's own units. Batchline implements this
 * interface, and may add to it.
 */
public interface PlannedBatch {
  /** Returns the batch's jobs, at least one. They are all of one family in any plan of a solver. */
  List<Job> jobs();

  /** Returns the name of the batch machine; on a flow line, the first. */
  String machine();

  /**
   * Returns the setup with its changeover, summed over the batch machines that the batch passes.
   */
  BigDecimal setupTime();

  /** Returns the work, summed over the batch machines that the batch passes. */
  BigDecimal runTime();

  /** Returns the cost of the changeover before this batch, which is 0 unless given. */
  BigDecimal changeoverCost();
}
