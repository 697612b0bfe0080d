package dev.batchline.replay;

import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.spi.LinearBatchObjective;
import dev.batchline.spi.LinearBatchObjective.Quantity;
import java.math.BigDecimal;

/** What all batches of a plan use together, from which any linear batch objective follows. */
final class Charges implements Simulator.ChargesObserver {
  private final Instance instance;
  private final int batches;

  // The times of all batches fit in ticks, and so need no object for each batch.
  private long setupTime;
  private long runTime;
  private BigDecimal changeoverCost = BigDecimal.ZERO;

  Charges(Instance instance, Plan plan) {
    this.instance = instance;
    batches = plan.ends.length;
    Simulator.run(instance, plan, this);
  }

  @Override
  public void charged(int batch, long setup, long run, long changeover) {
    setupTime += setup;
    runTime += run;
    if (changeover > 0) {
      changeoverCost =
          changeoverCost.add(
              Decimals.fromTicks(changeover, instance.shop.changeovers().costs.scale));
    }
  }

  BigDecimal value(LinearBatchObjective objective) {
    return objective
        .rate(Quantity.BATCH)
        .multiply(BigDecimal.valueOf(batches))
        .add(objective.rate(Quantity.SETUP_TIME).multiply(instance.toTime(setupTime)))
        .add(objective.rate(Quantity.RUN_TIME).multiply(instance.toTime(runTime)))
        .add(objective.rate(Quantity.CHANGEOVER_COST).multiply(changeoverCost));
  }
}
