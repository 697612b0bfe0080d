package dev.batchline.dp.recursion;

import static dev.batchline.testing.TestObjectives.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.Algorithm;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.model.Budget;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import java.math.BigDecimal;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures of Hwang and Lin (2012), corrected, and the bounds of their model. */
class PaperTest {
  private static final int[][] ENGINES = {
    {2, 1, 1, 8}, {1, 3, 3, 10}, {4, 2, 2, 14}, {1, 3, 1, 19}, {2, 2, 2, 20}, {5, 3, 3, 22}
  };
  private static final Objective TOTAL_COMPLETION = BUILT_IN.get("total-completion");
  private static final Solver BLOCKS = Solver.builder().algorithm(Algorithm.BLOCKS).build();

  private static Problem engines(int jobs) {
    Problem.Builder problem = Problem.builder("body", "chassis", "assembly").setup(1);
    for (int job = 0; job < jobs; job++) {
      int[] row = ENGINES[job];
      problem.add(Order.of("E" + (job + 1), row[0], row[1], row[2]).withDue(row[3]));
    }
    return problem.build();
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void theWorkedExampleIs36NotThePrinted45(Algorithm algorithm) {
    Result result =
        Solver.builder().algorithm(algorithm).build().solve(engines(4), TOTAL_COMPLETION);
    assertThat(result.value()).contains(BigDecimal.valueOf(36));
    assertThat(result.schedule().orElseThrow().batches())
        .isEqualTo(Schedule.of(engines(4), 1, 1, 1, 1).batches());
  }

  @Test
  void theWorkedExamplesStatesAgreeButForTheOneThatItCallsInfinite() {
    Blocks blocks = new Blocks(Goals.of(engines(4), TOTAL_COMPLETION, null));
    blocks.fill(Budget.unlimited());
    assertThat(blocks.g(2, 3, 3, 1)).isEqualTo(30);
    assertThat(blocks.g(2, 3, 4, 2)).isEqualTo(45);
    assertThat(blocks.g(2, 4, 4, 1)).isEqualTo(52);
    assertThat(blocks.g(3, 4, 4, 1)).isEqualTo(38);
  }

  @ParameterizedTest
  @CsvSource({
    "total-completion, 90, 72",
    "max-lateness, 3, -2",
    "total-tardiness, 4, 0",
    "tardy-jobs, 2, 0"
  })
  void theSixJobs(String name, BigDecimal ofThePapersBatching, BigDecimal optimum) {
    Objective objective = BUILT_IN.get(name);
    assertThat(Schedule.of(engines(6), 2, 3, 1).value(objective)).isEqualTo(ofThePapersBatching);
    assertThat(BLOCKS.solve(engines(6), objective).value()).contains(optimum);
    assertThat(Solver.create().solve(engines(6), objective).value()).contains(optimum);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"RELEASES", "MACHINE_CHOICE"})
  void blocksRefusesTheRulesThatItDoesNotModel(Feature feature) {
    assertRefused(RandomProblems.of(new Random(1), Line.ASSEMBLY, 60, Set.of(feature)), "model");
  }

  @Test
  void blocksRefusesAChoiceOfMachine() {
    Set<Feature> choice = Set.of(Feature.ASSIGNED, Feature.MACHINE_CHOICE);
    assertRefused(RandomProblems.of(new Random(1), Line.ASSEMBLY, 60, choice), "model");
  }

  @Test
  void blocksRefusesOtherLinesAndLongLists() {
    assertRefused(RandomProblems.of(new Random(1), Line.FLOW, 5, Set.of()), "other than assembly");
    assertRefused(RandomProblems.of(new Random(1), Line.ASSEMBLY, 201, Set.of()), "200 jobs");
  }

  private static void assertRefused(Problem problem, String words) {
    assertThatThrownBy(() -> BLOCKS.solve(problem, TOTAL_COMPLETION))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words, "use auto");
  }
}
