package dev.batchline.replay;

import dev.batchline.cost.plugin.BatchPlugin;
import dev.batchline.model.Instance;
import dev.batchline.spi.LinearBatchObjective;
import dev.batchline.spi.LinearBatchObjective.Quantity;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** What each batch of a replayed plan is charged, in ticks, and what that makes of an objective. */
public abstract class Charges {
  /** The time worked on setups, with changeovers. */
  public final long[] setup;

  public final long[] work;
  public final long[] changeoverCost;

  protected Charges(int batches) {
    setup = new long[batches];
    work = new long[batches];
    changeoverCost = new long[batches];
  }

  /** Returns a batch as objectives see it. */
  protected abstract PlannedBatch planned(int batch);

  /** Leaves out moved steps. A linear objective needs no object for each batch. */
  final BigDecimal value(BatchPlugin objective, Instance instance) {
    LinearBatchObjective linear = objective.linear;
    if (linear == null) {
      return IntStream.range(0, work.length)
          .mapToObj(batch -> objective.cost(planned(batch)))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
    int costScale = instance.shop.changeovers().costs.scale;
    return linear
        .rate(Quantity.BATCH)
        .multiply(BigDecimal.valueOf(work.length))
        .add(linear.rate(Quantity.SETUP_TIME).multiply(sum(setup, instance.scale)))
        .add(linear.rate(Quantity.RUN_TIME).multiply(sum(work, instance.scale)))
        .add(linear.rate(Quantity.CHANGEOVER_COST).multiply(sum(changeoverCost, costScale)));
  }

  private static BigDecimal sum(long[] ticks, int scale) {
    BigDecimal sum = BigDecimal.ZERO;
    for (long each : ticks) {
      sum = each == 0 ? sum : sum.add(BigDecimal.valueOf(each, scale));
    }
    return sum;
  }
}
