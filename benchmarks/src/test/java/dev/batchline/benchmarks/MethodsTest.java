package dev.batchline.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.benchmarks.instances.AssemblyLoad;
import dev.batchline.benchmarks.instances.Generated;
import dev.batchline.benchmarks.instances.Source;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MethodsTest {
  @ParameterizedTest
  @EnumSource
  void everyExactMethodProvesTheSameOptimum(AssemblyLoad load) {
    Source source = new Generated(load, 12, 1);
    for (String objective : Part.NINE) {
      Finding auto = answer(source, objective, Method.AUTO);
      assertThat(auto.proved()).isTrue();
      for (Method method :
          List.of(
              Method.BLOCKS, Method.CP_SAT, Method.DECLARED, Method.UNDECLARED, Method.TRADEOFF)) {
        assertThat(answer(source, objective, method)).as(objective + " " + method).isEqualTo(auto);
      }
    }
  }

  @Test
  void theRefereeAcceptsAnyRangeThatHoldsTheOptimum() {
    assertThat(faults(Finding.optimal(BigDecimal.valueOf(5231)))).isZero();
    assertThat(faults(unproved(5231, 5000))).isZero();
    assertThat(faults(unproved(6000, 5231))).isZero();
    assertThat(faults(new Finding(null, null, false))).isZero();
  }

  @Test
  void theRefereeFindsFalseValuesBoundsAndInfeasibility() {
    assertThat(faults(Finding.optimal(BigDecimal.valueOf(5232)))).isOne();
    assertThat(faults(Finding.optimal(BigDecimal.valueOf(5230)))).isOne();
    assertThat(faults(unproved(5230, 5000))).isOne();
    assertThat(faults(unproved(6000, 5232))).isOne();
    assertThat(faults(new Finding(null, null, true))).isOne();
  }

  private static Finding answer(Source source, String objective, Method method) {
    return method.prepare(new Trial(source, objective, method, 600, false), source.problem()).get();
  }

  private static Finding unproved(long value, long bound) {
    return new Finding(BigDecimal.valueOf(value), BigDecimal.valueOf(bound), false);
  }

  /** The known optimum here is 5231. */
  private static int faults(Finding answer) {
    Referee referee = new Referee();
    Source source = new Generated(AssemblyLoad.LIGHT, 100, 1);
    referee.hear(Part.SMALL, new Trial(source, "makespan", Method.CP_SAT, 1, false), answer);
    return referee.faults().size();
  }
}
