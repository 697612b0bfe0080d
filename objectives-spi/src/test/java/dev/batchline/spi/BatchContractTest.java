package dev.batchline.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BatchContractTest {
  private record Named(String name, Set<String> columns, BatchObjective costs)
      implements BatchObjective {
    Named(BatchObjective costs) {
      this("tried", Set.of("heat"), costs);
    }

    @Override
    public BigDecimal cost(PlannedBatch batch) {
      return costs.cost(batch);
    }
  }

  @Test
  void aSoundObjectiveIsTriedOnVariedBatchesOfOneFamily() {
    List<PlannedBatch> tried = new ArrayList<>();
    ObjectiveContract.verifyBatches(
        new Named(
            batch -> {
              tried.add(batch);
              return batch.jobs().stream()
                  .map(job -> job.column("heat"))
                  .reduce(BigDecimal::max)
                  .orElseThrow()
                  .multiply(batch.runTime());
            }));
    assertThat(tried).map(batch -> batch.jobs().size()).containsOnly(1, 2, 3, 4, 5, 6);
    assertThat(tried)
        .allMatch(batch -> batch.jobs().stream().map(Job::family).distinct().count() == 1)
        .anyMatch(batch -> batch.setupTime().signum() == 0)
        .anyMatch(batch -> batch.runTime().stripTrailingZeros().scale() > 0);
  }

  static List<Arguments> breaches() {
    AtomicLong calls = new AtomicLong();
    BigDecimal seven = BigDecimal.valueOf(7);
    return List.of(
        argumentSet(
            "negative",
            new Named(batch -> batch.setupTime().subtract(batch.runTime())),
            "costs 0 or more"),
        argumentSet(
            "by the first job",
            new Named(batch -> batch.jobs().get(0).weight()),
            "jobs in reverse"),
        argumentSet(
            "by earlier calls",
            new Named(batch -> BigDecimal.valueOf(calls.incrementAndGet())),
            "the batch alone"),
        argumentSet(
            "by trailing zeros",
            new Named(batch -> BigDecimal.valueOf(batch.runTime().scale())),
            "the batch alone"),
        argumentSet(
            "unrounded",
            new Named(batch -> batch.runTime().divide(seven, MathContext.DECIMAL128)),
            "Round costs"),
        argumentSet("null", new Named(batch -> null), "returned null"),
        argumentSet("throws", new Named(batch -> batch.jobs().get(6).weight()), "IndexOutOfBounds"),
        argumentSet(
            "undeclared column",
            new Named(batch -> batch.jobs().get(0).column("colour")),
            "colour"),
        argumentSet("name", new Named("a+b", Set.of(), PlannedBatch::runTime), "its name must"),
        argumentSet("columns", new Named("tried", null, PlannedBatch::runTime), "columns()"));
  }

  @ParameterizedTest
  @MethodSource("breaches")
  void aBreachIsNamed(BatchObjective objective, String words) {
    assertThatThrownBy(() -> ObjectiveContract.verifyBatches(objective))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("The objective " + objective.name(), words);
  }
}
