package dev.batchline.spi;

import static dev.batchline.spi.LinearBatchObjective.Quantity.BATCH;
import static dev.batchline.spi.LinearBatchObjective.Quantity.CHANGEOVER_COST;
import static dev.batchline.spi.LinearBatchObjective.Quantity.RUN_TIME;
import static dev.batchline.spi.LinearBatchObjective.Quantity.SETUP_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.batchline.spi.LinearBatchObjective.Quantity;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LinearBatchObjectiveTest {
  private static final PlannedBatch BATCH_OF_ONE =
      new SampleBatch(
          List.of(SampleJob.numbered(1, Set.of())),
          "oven",
          new BigDecimal("1.5"),
          new BigDecimal("20"),
          new BigDecimal("7"));

  private static LinearBatchObjective rated(Map<Quantity, BigDecimal> rates) {
    return new LinearBatchObjective("bill", "the bill", rates) {};
  }

  @Test
  void eachQuantityIsChargedAtItsRate() {
    LinearBatchObjective bill =
        rated(
            Map.of(
                BATCH,
                new BigDecimal("100"),
                SETUP_TIME,
                new BigDecimal("4"),
                RUN_TIME,
                new BigDecimal("0.11"),
                CHANGEOVER_COST,
                new BigDecimal("3")));
    // 100 + 4 * 1.5 + 0.11 * 20 + 3 * 7
    assertThat(bill.cost(BATCH_OF_ONE)).isEqualByComparingTo("129.2");
    ObjectiveContract.verifyBatches(bill);
  }

  @Test
  void whatIsLeftOutIsFreeAndLaterChangesToTheRatesDoNothing() {
    Map<Quantity, BigDecimal> rates = new EnumMap<>(Map.of(RUN_TIME, BigDecimal.TEN));
    LinearBatchObjective bill = rated(rates);
    rates.put(BATCH, BigDecimal.ONE);
    assertThat(bill.rate(BATCH)).isZero();
    assertThat(bill.cost(BATCH_OF_ONE)).isEqualByComparingTo("200");
  }

  @Test
  void changeoverCostsAreNeededOnlyWhenNothingElseIsCharged() {
    assertThat(rated(Map.of(CHANGEOVER_COST, BigDecimal.ONE)).needsChangeoverCosts()).isTrue();
    assertThat(
            rated(Map.of(CHANGEOVER_COST, BigDecimal.ONE, BATCH, BigDecimal.ONE))
                .needsChangeoverCosts())
        .isFalse();
  }

  @Test
  void aNegativeRateIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rated(Map.of(BATCH, new BigDecimal("-0.5"))))
        .withMessage("bill has the rate -0.5; give 0 or more.");
  }
}
