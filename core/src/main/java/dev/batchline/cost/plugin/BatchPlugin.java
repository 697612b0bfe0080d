package dev.batchline.cost.plugin;

import dev.batchline.model.Instance;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.LinearBatchObjective;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The guarded code of an objective of batch costs. */
public final class BatchPlugin extends PluginCode {
  /** The objective, if it is wholly defined by its rates. */
  public final @Nullable LinearBatchObjective linear;

  private final BatchObjective objective;

  BatchPlugin(BatchObjective objective) {
    super(objective);
    this.objective = objective;
    linear = objective instanceof LinearBatchObjective rated ? rated : null;
  }

  public BigDecimal cost(PlannedBatch batch) {
    BigDecimal cost = call(() -> objective.cost(batch));
    if (cost.signum() < 0) {
      throw breach(
          "the batch from job %s costs %s. A batch costs 0 or more."
              .formatted(batch.jobs().get(0).name(), cost));
    }
    return cost;
  }

  /** Returns what it charges for a moved step, which is no part of any batch's cost. */
  public BigDecimal moveRate() {
    return linear == null ? BigDecimal.ZERO : linear.rate(LinearBatchObjective.Quantity.MOVED_STEP);
  }

  @Override
  public Optional<String> obstacle(Instance instance) {
    if (moveRate().signum() > 0 && !instance.hasPreviousPlan) {
      return Optional.of("needs a job shop with a previous plan; give one");
    }
    return call(objective::needsChangeoverCosts) && !instance.shop.changeovers().hasCosts
        ? Optional.of("needs changeover costs, but no changeover has one; add a cost column")
        : super.obstacle(instance);
  }
}
