package dev.batchline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.spi.Objective;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestObjectives;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class BruteForceTest {
  @Property(seed = "1", tries = 300)
  void bothRecursionsSolveThePapersModel(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        RandomProblems.of(
            random,
            Line.ASSEMBLY,
            1 + random.nextInt(9),
            RandomProblems.some(random, Feature.RELEASES));
    List<Schedule> all = BruteForce.schedules(problem);
    for (Algorithm algorithm : Algorithm.values()) {
      Solver solver = Solver.builder().algorithm(algorithm).build();
      for (Objective objective : TestObjectives.ALL) {
        assertThat(solver.solve(problem, objective).value())
            .as("%s by %s", objective.name(), algorithm)
            .isEqualTo(BruteForce.least(all, objective));
      }
    }
  }

  @Property(seed = "2", tries = 1500)
  void autoSolvesEveryMixOfLineAndRules(@ForAll long seed) {
    Problem problem = RandomProblems.any(new Random(seed), 10);
    List<Schedule> all = BruteForce.schedules(problem);
    for (Objective objective : TestObjectives.ALL) {
      Result result = Solver.create().solve(problem, objective);
      assertThat(result.value()).as(objective.name()).isEqualTo(BruteForce.least(all, objective));
      assertThat(result.status()).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    }
  }

  @Property(seed = "3", tries = 1500)
  void theSecondObjectiveIsBestAmongTheOptimaOfTheFirst(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.any(random, 10);
    List<Schedule> all = BruteForce.schedules(problem);
    for (int pair = 0; pair < 6; pair++) {
      Objective first = TestObjectives.any(random);
      Objective then = TestObjectives.any(random);
      Result result = Solver.create().solve(problem, first, then);
      assertThat(result.value()).isEqualTo(BruteForce.least(all, first));
      assertThat(result.thenValue())
          .as("%s then %s", first.name(), then.name())
          .isEqualTo(BruteForce.least(BruteForce.optimal(all, first), then));
      assertThat(result.status()).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    }
  }
}
