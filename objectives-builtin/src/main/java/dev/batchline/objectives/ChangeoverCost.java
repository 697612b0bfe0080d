package dev.batchline.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.LinearBatchObjective;
import java.math.BigDecimal;
import java.util.Map;

/** The costs of all changeovers. */
@AutoService(BatchObjective.class)
public final class ChangeoverCost extends LinearBatchObjective {
  /** Creates the objective {@code changeover-cost}. */
  public ChangeoverCost() {
    super(
        "changeover-cost",
        "sum of changeover costs",
        Map.of(Quantity.CHANGEOVER_COST, BigDecimal.ONE));
  }
}
