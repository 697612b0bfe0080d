package dev.batchline.search.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.goal.Goal;
import dev.batchline.search.Searches;
import dev.batchline.search.exact.OrderEnumeration;
import dev.batchline.search.exact.Proof;
import dev.batchline.search.exact.SubsetRecursion;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.spi.Objective;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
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

  @Property(seed = "2", tries = 600)
  void noExhaustiveSearchEndsBelowTheBound(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        random.nextBoolean() ? Searches.plainAssembly(random, 9) : RandomProblems.any(random, 6);
    Goal goal = Goals.of(problem, TestObjectives.any(random), null);
    Evaluator evaluator = Searches.evaluator(goal, 0);
    Candidate start = Searches.roughPlan(evaluator);
    if (goal.instance().traits.size().max > goal.instance().shop.capacity()) {
      assertThat(evaluator.rules.areImpossible()).isTrue();
      return;
    }
    Proof proof =
        SubsetRecursion.suit(evaluator.space)
            ? SubsetRecursion.search(evaluator, start, Searches.endless(), SearchClock.NEVER)
            : OrderEnumeration.search(evaluator, start, Searches.endless(), SearchClock.NEVER);
    if (proof.best().isFeasible()) {
      assertThat(bound(goal)).isLessThanOrEqualTo(goal.costs().toValue(proof.best().value()));
    }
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
    assertThat(evaluator.rules.areImpossible()).isFalse();
    Bounds bounds = Bounds.of(evaluator, Searches.endless(), SearchClock.NEVER);
    assertThat(bounds).isNotNull();
    return goal.costs().toValue(bounds.value());
  }
}
