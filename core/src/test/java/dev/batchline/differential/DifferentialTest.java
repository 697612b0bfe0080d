package dev.batchline.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Solver;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver against {@link PlainRecursion}, at sizes where brute force cannot follow. */
class DifferentialTest {
  private static final int SEEDS = 8000;
  private static final int SEEDS_PER_TEST = 250;

  static IntStream firstSeeds() {
    return IntStream.range(0, SEEDS / SEEDS_PER_TEST).map(test -> test * SEEDS_PER_TEST);
  }

  @ParameterizedTest
  @MethodSource("firstSeeds")
  void answersAreThoseOfThePlainRecursion(int firstSeed) {
    int feasible = 0;
    for (int seed = firstSeed; seed < firstSeed + SEEDS_PER_TEST; seed++) {
      Comparison comparison = new Comparison(seed);
      feasible += comparison.expected().isEmpty() ? 0 : 1;

      assertThat(comparison.mismatch(Solver.builder())).isEmpty();
    }
    assertThat(feasible).as("feasible shops").isGreaterThan(SEEDS_PER_TEST * 9 / 10);
  }
}
