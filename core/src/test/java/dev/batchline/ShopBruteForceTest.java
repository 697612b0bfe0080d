package dev.batchline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.spi.Criterion;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestCriteria;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Every rule of a real shop with every kind of criterion, in a fixed order and assignment. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ShopBruteForceTest {
  @Property(seed = "1", tries = 2000)
  void optimaAndTieBreaksAreThoseOfBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.anyShop(random, 9);
    List<Schedule> all = BruteForce.schedules(problem);
    for (int pair = 0; pair < 4; pair++) {
      Criterion first = TestCriteria.any(random, problem);
      Criterion then = pair < 2 ? null : TestCriteria.any(random, problem);
      Result result =
          then == null
              ? Solver.create().solve(problem, first)
              : Solver.create().solve(problem, first, then);
      assertThat(result.status()).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      assertThat(result.obstacle().isPresent()).isEqualTo(all.isEmpty());
      assertThat(result.value()).as(first.name()).isEqualTo(BruteForce.least(all, first));
      if (then != null) {
        assertThat(result.thenValue())
            .as("%s then %s", first.name(), then.name())
            .isEqualTo(BruteForce.least(BruteForce.optimal(all, first), then));
      }
    }
  }

  @Property(seed = "2", tries = 2000)
  void curvesAreThoseOfBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.anyShop(random, 9);
    List<Schedule> all = BruteForce.schedules(problem);
    Criterion first = TestCriteria.any(random, problem);
    Criterion against =
        random.nextBoolean()
            ? TestCriteria.ofBatches(random, problem)
            : TestCriteria.any(random, problem);
    Tradeoff curve = Solver.create().tradeoff(problem, first, against);
    assertThat(curve.status()).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(BruteForce.points(curve))
        .as("%s against %s", first.name(), against.name())
        .isEqualTo(BruteForce.curve(all, first, against));
  }
}
