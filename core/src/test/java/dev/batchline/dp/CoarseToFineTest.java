package dev.batchline.dp;

import static dev.batchline.testing.TestObjectives.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Internals;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestCriteria;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoarseToFineTest {
  private static final Criterion TARDINESS = BUILT_IN.parse("total-tardiness");

  @Test
  void aStoppedCurveHasBothEndsAndPointsBetween() {
    Problem problem = Backlogs.of(new Random(3), Line.ASSEMBLY, 400);
    Criterion batches = BUILT_IN.parse("batch-count");
    Tradeoff stopped = stoppedAfter(4500).tradeoff(problem, TARDINESS, batches);
    List<Result> points = stopped.points();
    assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
    assertThat(points).hasSizeGreaterThan(8);
    assertThat(points.get(0).schedule().orElseThrow().batches()).hasSize(1);
    assertThat(points.get(points.size() - 1).value())
        .isEqualTo(Solver.create().solve(problem, TARDINESS).value());
  }

  /** The solver replays each point, and so would throw if one broke a rule. */
  @Test
  void noPointOfAStoppedCurveIsBelowTheExactOne() {
    int coarse = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Problem problem =
          RandomProblems.of(
              random,
              Line.ASSEMBLY,
              32 + random.nextInt(20),
              RandomProblems.some(random, Feature.CUTS.andBefore()));
      Criterion against = TestCriteria.ofBatches(random, problem);
      Tradeoff exact = Solver.create().tradeoff(problem, TARDINESS, against);
      Tradeoff stopped =
          stoppedAfter(1 + random.nextInt(400)).tradeoff(problem, TARDINESS, against);
      for (Result point : stopped.points()) {
        assertThat(exact.points())
            .anyMatch(
                best ->
                    best.value().get().compareTo(point.value().get()) <= 0
                        && best.thenValue().get().compareTo(point.thenValue().get()) <= 0);
      }
      coarse += stopped.status() == Status.FEASIBLE && stopped.points().size() > 2 ? 1 : 0;
    }
    assertThat(coarse).isPositive();
  }

  private static Solver stoppedAfter(long steps) {
    return Internals.stoppingAfter(steps, Solver.builder()).build();
  }
}
