package dev.batchline.objectives;

import com.google.auto.service.AutoService;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.LinearBatchObjective;
import java.math.BigDecimal;
import java.util.Map;

/** All setups, changeovers included, on every batch machine. */
@AutoService(BatchObjective.class)
public final class SetupTime extends LinearBatchObjective {
  /** Creates the objective {@code setup-time}. */
  public SetupTime() {
    super(
        "setup-time", "sum of setups and changeovers", Map.of(Quantity.SETUP_TIME, BigDecimal.ONE));
  }
}
