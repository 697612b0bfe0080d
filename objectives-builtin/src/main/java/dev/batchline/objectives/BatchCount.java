package dev.batchline.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.LinearBatchObjective;
import java.math.BigDecimal;
import java.util.Map;

/** The number of batches. */
@AutoService(BatchObjective.class)
public final class BatchCount extends LinearBatchObjective {
  /** Creates the objective {@code batch-count}. */
  public BatchCount() {
    super("batch-count", "number of batches", Map.of(Quantity.BATCH, BigDecimal.ONE));
  }
}
