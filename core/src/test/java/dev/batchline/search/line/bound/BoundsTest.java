package dev.batchline.search.line.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Batching;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.Searches;
import dev.batchline.search.line.exact.ExhaustiveSearch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.spi.Objective;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bound that is too high would make a wrong "optimal", and a wrong "infeasible" is as bad. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class BoundsTest {
  @Property(seed = "1", tries = 500)
  void noPlanIsBelowTheBound(@ForAll long seed) {
    Problem problem = RandomProblems.any(new Random(seed), 4);
    List<Schedule> all = AllOrders.schedules(problem, 0);
    for (Objective objective : TestObjectives.ALL) {
      Goal goal = Goals.of(problem, objective, null);
      BruteForce.least(all, objective)
          .ifPresent(
              least -> assertThat(bound(goal)).as(objective.name()).isLessThanOrEqualTo(least));
    }
  }

  @Property(seed = "2", tries = 300)
  void noExhaustiveSearchEndsBelowTheBound(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        random.nextInt(3) == 0
            ? Searches.plainAssembly(random, 7)
            : Searches.anyShop(random, 4 + random.nextInt(4) / 3);
    for (int trial = 0; trial < 2; trial++) {
      Goal goal = Searches.freeOrder(Goals.of(problem, TestCriteria.any(random, problem), null), 0);
      BestPlans best = new BestPlans(goal);
      new ExhaustiveSearch(new SearchSpace(goal))
          .search(best, Searches.endless(), SearchClock.NEVER);
      for (ValuedPlan plan : best.list()) {
        assertThat(bound(goal)).isLessThanOrEqualTo(goal.first().toValue(plan.value()));
      }
    }
  }

  /** Ten jobs of time 3 and size 1 fill two and a half ovens of size 4, which take 7.5. */
  @Test
  void countsFractionsOfATick() {
    Problem.Builder problem =
        Problem.builder("oven").setup(0).batching(Batching.PARALLEL).capacity(4);
    for (int job = 0; job < 10; job++) {
      problem.add(Order.of("J" + job, 3).withSize(1));
    }

    assertThat(bound(Goals.of(problem.build(), TestObjectives.BUILT_IN.get("makespan"), null)))
        .isEqualByComparingTo("8");
    assertThat(bound(Goals.of(problem.build(), TestObjectives.BUILT_IN.parse("run-time"), null)))
        .isEqualByComparingTo("9");
  }

  /** With one machine and no setup, the classic rules leave no gap. */
  @ParameterizedTest
  @ValueSource(strings = {"makespan", "weighted-completion", "max-lateness", "tardy-jobs"})
  void isExactOnOneMachine(String name) {
    Objective objective = TestObjectives.BUILT_IN.get(name);
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      Problem.Builder builder = Problem.builder("assembly").setup(0);
      for (int job = 0; job < 4; job++) {
        builder.add(
            Order.of("J" + job, random.nextInt(9))
                .withDue(random.nextInt(16))
                .withWeight(random.nextInt(4)));
      }
      Problem problem = builder.build();
      assertThat(bound(Goals.of(problem, objective, null)))
          .isEqualByComparingTo(
              BruteForce.least(AllOrders.schedules(problem, 0), objective).orElseThrow());
    }
  }

  /** Fails if the search would call the problem infeasible. */
  private static BigDecimal bound(Goal goal) {
    Evaluator evaluator = Searches.evaluator(goal, 0);
    assertThat(BatchCounts.areImpossible(evaluator.space.goal)).isFalse();
    Bounds bounds = Bounds.of(evaluator, Searches.endless(), SearchClock.NEVER);
    assertThat(bounds).isNotNull();
    return goal.first().toValue(bounds.value());
  }
}
