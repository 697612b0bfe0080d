package dev.batchline.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.LinearBatchObjective;
import java.math.BigDecimal;
import java.util.Map;

/** The steps of the previous plan that change machine, or pass another on theirs. */
@AutoService(BatchObjective.class)
public final class MovedSteps extends LinearBatchObjective {
  /** Creates the objective {@code moved-steps}. */
  public MovedSteps() {
    super(
        "moved-steps",
        "number of steps moved since the previous plan",
        Map.of(Quantity.MOVED_STEP, BigDecimal.ONE));
  }
}
