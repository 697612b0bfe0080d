package dev.batchline.dp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.spi.Objective;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestObjectives;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HugeNumbersTest {
  @Test
  void aProblemNearTheLimitOf64BitsIsSolvedExactlyOrRefused() {
    int solved = 0;
    int refused = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Line line =
          List.of(Line.ASSEMBLY, Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION).get(seed % 4);
      Problem problem =
          RandomProblems.huge(
              random,
              line,
              1 + random.nextInt(8),
              RandomProblems.some(random, Feature.CUTS.andBefore()));
      List<Schedule> all = BruteForce.schedules(problem);
      for (Objective objective : TestObjectives.ALL) {
        try {
          assertThat(Solver.create().solve(problem, objective).value())
              .as("seed %d, %s", seed, objective.name())
              .isEqualTo(BruteForce.least(all, objective));
          solved++;
        } catch (InputException e) {
          assertThat(e).hasMessageContaining("64");
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(1, solved);
  }
}
