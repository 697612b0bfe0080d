package dev.batchline.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightedSumTest {
  private record OfJobs(String name, Set<String> columns) implements Objective {
    @Override
    public BigDecimal cost(Job job, BigDecimal completion) {
      return completion;
    }
  }

  private record OfBatches(String name, Set<String> columns) implements BatchObjective {
    @Override
    public BigDecimal cost(PlannedBatch batch) {
      return BigDecimal.ONE;
    }
  }

  private static final Criterion DELAY = new OfJobs("delay", Set.of("penalty", "heat"));
  private static final Criterion LOADS = new OfBatches("loads", Set.of("heat", "area"));

  private static List<String> terms(WeightedSum sum) {
    return sum.terms().stream()
        .map(
            term ->
                term.factor().stripTrailingZeros().toPlainString() + " " + term.objective().name())
        .toList();
  }

  @Test
  void aSumIsNamedAsItIsWrittenAndReadsTheColumnsOfItsTerms() {
    WeightedSum sum = WeightedSum.of(DELAY).plus(15, LOADS);
    assertThat(sum.name()).isEqualTo("delay + 15*loads");
    assertThat(terms(sum)).containsExactly("1 delay", "15 loads");
    assertThat(sum.columns()).containsExactly("area", "heat", "penalty");
  }

  @Test
  void aSumWithinASumIsMultipliedOutExactly() {
    WeightedSum inner = WeightedSum.of(0.1, DELAY).plus(4, LOADS);
    WeightedSum outer = WeightedSum.of(3, inner).plus(0, DELAY);
    assertThat(outer.name()).isEqualTo("3*(0.1*delay + 4*loads) + 0*delay");
    assertThat(terms(outer)).containsExactly("0.3 delay", "12 loads", "0 delay");
    assertThat(terms(inner)).containsExactly("0.1 delay", "4 loads");
  }

  @Test
  void aLargeOrSmallFactorIsNamedWithoutAnExponent() {
    assertThat(WeightedSum.of(1e7, DELAY).plus(new BigDecimal("1E-7"), LOADS).name())
        .isEqualTo("10000000*delay + 0.0000001*loads");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, Double.NaN, Double.POSITIVE_INFINITY})
  void aFactorThatIsNegativeOrNotFiniteIsRefused(double factor) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WeightedSum.of(factor, LOADS))
        .withMessage("The factor of loads is " + factor + "; give 0 or more.");
  }
}
