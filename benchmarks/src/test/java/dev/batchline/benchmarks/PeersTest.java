package dev.batchline.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
  @ParameterizedTest
  @EnumSource
  void everyMethodProvesTheSameOptimum(Load load) {
    for (Objective objective : Trial.OBJECTIVES.all()) {
      Answer auto = new Trial(load, 12, objective.name(), Method.AUTO).prepare(null).get();
      assertThat(auto.proved()).isTrue();
      for (Method method : Method.values()) {
        Trial trial = new Trial(load, 12, objective.name(), method);
        assertThat(trial.prepare(null).get()).as(trial.toString()).isEqualTo(auto);
      }
    }
  }

  @Test
  void theRefereeAcceptsAnyRangeThatHoldsTheOptimum() {
    assertThat(faults(Answer.optimal(BigDecimal.valueOf(5231)))).isZero();
    assertThat(faults(unproved(5231, 5000))).isZero();
    assertThat(faults(unproved(6000, 5231))).isZero();
    assertThat(faults(new Answer(null, null, false))).isZero();
  }

  @Test
  void theRefereeFindsFalseValuesBoundsAndInfeasibility() {
    assertThat(faults(Answer.optimal(BigDecimal.valueOf(5232)))).isOne();
    assertThat(faults(Answer.optimal(BigDecimal.valueOf(5230)))).isOne();
    assertThat(faults(unproved(5230, 5000))).isOne();
    assertThat(faults(unproved(6000, 5232))).isOne();
    assertThat(faults(new Answer(null, null, true))).isOne();
  }

  private static Answer unproved(long value, long bound) {
    return new Answer(BigDecimal.valueOf(value), BigDecimal.valueOf(bound), false);
  }

  /** The known optimum here is 5231. */
  private static int faults(Answer answer) {
    Referee referee = new Referee();
    referee.hear(new Timing(Part.SMALL, Trial.parse("light 100 makespan cp-sat"), 1, answer));
    return referee.faults().size();
  }
}
