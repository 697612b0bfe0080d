package dev.batchline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.spi.Objective;
import dev.batchline.testing.SmallCases;
import dev.batchline.testing.TestObjectives;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KnownOptimaTest {
  static Stream<SmallCases.Case> fixedOrder() {
    return SmallCases.all().stream().filter(known -> !known.group().equals("resequence"));
  }

  static Stream<SmallCases.Case> papersModel() {
    return fixedOrder().filter(known -> Set.of("paper", "decimal").contains(known.group()));
  }

  @ParameterizedTest
  @MethodSource("fixedOrder")
  void autoFindsTheOptimum(SmallCases.Case known) {
    check(Solver.create(), known);
  }

  @ParameterizedTest
  @MethodSource("papersModel")
  void blocksFindsTheOptimum(SmallCases.Case known) {
    check(Solver.builder().algorithm(Algorithm.BLOCKS).build(), known);
  }

  private static void check(Solver solver, SmallCases.Case known) {
    known
        .optima()
        .forEach(
            (name, optimum) -> {
              Objective declared = TestObjectives.BUILT_IN.get(name);
              for (Objective objective :
                  new Objective[] {declared, TestObjectives.undeclared(declared)}) {
                Result result = solver.solve(known.problem(), objective);
                if (optimum.isPresent()) {
                  assertThat(result.status()).isEqualTo(Status.OPTIMAL);
                  assertThat(result.value().orElseThrow())
                      .as(objective.name())
                      .isEqualByComparingTo(optimum.get());
                  assertThat(result.bound()).isEqualTo(result.value());
                } else {
                  assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
                  assertThat(result.obstacle()).isPresent();
                }
              }
            });
  }
}
