package dev.batchline.objectives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Job;
import dev.batchline.spi.ObjectiveContract;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchBuiltInsTest {
  private record Run(
      List<Job> jobs,
      String machine,
      BigDecimal setupTime,
      BigDecimal runTime,
      BigDecimal changeoverCost)
      implements PlannedBatch {
    Run(String setup, String work, String cost) {
      this(List.of(), "oven", new BigDecimal(setup), new BigDecimal(work), new BigDecimal(cost));
    }
  }

  private static final List<Run> PLAN =
      List.of(new Run("2", "10", "0"), new Run("5.5", "0.25", "40"), new Run("0", "7", "2.5"));

  private static List<BatchObjective> installed() {
    return ServiceLoader.load(BatchObjective.class).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  @Test
  void fiveAreInstalled() {
    assertThat(installed())
        .map(BatchObjective::name)
        .containsExactlyInAnyOrder(
            "batch-count", "setup-time", "run-time", "changeover-cost", "moved-steps");
  }

  @ParameterizedTest
  @CsvSource({
    "batch-count, 3, false",
    "setup-time, 7.5, false",
    "run-time, 17.25, false",
    "changeover-cost, 42.5, true"
  })
  void eachAddsUpItsOwnFigureAndKeepsTheContract(
      String name, BigDecimal value, boolean needsCosts) {
    BatchObjective objective =
        installed().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
    assertThat(PLAN.stream().map(objective::cost).reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualByComparingTo(value);
    assertThat(objective.needsChangeoverCosts()).isEqualTo(needsCosts);
    ObjectiveContract.verifyBatches(objective);
  }
}
