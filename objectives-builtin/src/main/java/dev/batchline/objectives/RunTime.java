package dev.batchline.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.LinearBatchObjective;
import java.math.BigDecimal;
import java.util.Map;

/** All work on every batch machine, which stands for an oven's energy. */
@AutoService(BatchObjective.class)
public final class RunTime extends LinearBatchObjective {
  /** Creates the objective {@code run-time}. */
  public RunTime() {
    super("run-time", "sum of the batches' work", Map.of(Quantity.RUN_TIME, BigDecimal.ONE));
  }
}
