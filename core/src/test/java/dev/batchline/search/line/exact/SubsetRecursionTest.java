package dev.batchline.search.line.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.JobSort;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.line.Searches;
import dev.batchline.search.line.bound.BatchCounts;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.Evaluator;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The pruning of the recursion over sets, against unpruned labels on every order. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SubsetRecursionTest {
  /** Dominance prunes from any start; the bounds prune most from a nearly best plan. */
  @Property(seed = "1", tries = 80)
  void findsTheOptimumFromNothingAndFromTheRunnerUp(@ForAll long seed) {
    Random random = new Random(seed);
    int kept = random.nextInt(3);
    Problem problem =
        random.nextBoolean()
            ? Searches.plainAssembly(random, 5 + kept)
            : Searches.severalMachines(random, 5 + kept, false);
    Criterion then = random.nextBoolean() ? null : TestCriteria.any(random, problem);
    Goal goal =
        Searches.freeOrder(Goals.of(problem, TestCriteria.any(random, problem), then), kept);
    SearchSpace space = new SearchSpace(goal);
    if (!SubsetRecursion.applies(space)) {
      return;
    }
    List<ValuedPlan> plans = new ArrayList<>();
    batchEveryOrder(goal, JobSort.given(problem.jobCount()), kept, plans);
    ValuedPlan optimum = plans.stream().reduce(null, ValuedPlan::better);
    ValuedPlan runnerUp =
        plans.stream().filter(plan -> optimum.beats(plan)).reduce(null, ValuedPlan::better);

    for (ValuedPlan start : Arrays.asList(null, runnerUp)) {
      BestPlans best = new BestPlans(goal);
      best.offer(start);
      assertThat(new ExhaustiveSearch(space).search(best, Searches.endless(), SearchClock.NEVER))
          .isTrue();
      assertThat(best.list()).hasSize(plans.isEmpty() ? 0 : 1);
      for (ValuedPlan found : best.list()) {
        assertThat(List.of(found.value(), found.thenValue()))
            .isEqualTo(List.of(optimum.value(), optimum.thenValue()));
      }
    }
  }

  @Test
  void aGoodPlanPrunes() {
    Goal goal =
        Searches.freeOrder(
            Goals.of(
                Searches.uniform(Line.ASSEMBLY, 9),
                TestObjectives.BUILT_IN.get("weighted-tardiness"),
                null),
            0);
    BestPlans best = new BestPlans(goal);
    int[] looks = new int[2];
    for (int run = 0; run < 2; run++) {
      int index = run;
      new SubsetRecursion(new SearchSpace(goal), best, () -> looks[index]++ < 0)
          .search(plan -> best.offer(PlanTimes.valued(goal, plan)));
    }

    // Each look stands for 64 of the 3^9 pairs of a set and a batch.
    assertThat(looks[0]).isLessThan(19_683 / 64 + 2);
    assertThat(looks[1]).isLessThan(looks[0]);
  }

  @Property(seed = "2", tries = 600)
  void singleJobsAreBestWhereTheSpaceSaysSo(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.anyShop(random, 12);
    Goal drawn = Goals.of(problem, TestCriteria.any(random, problem), null);
    Goal goal = drawn.with(drawn.instance().withoutSetups(), drawn.first(), null);
    Evaluator evaluator = new Evaluator(new SearchSpace(goal));
    if (evaluator.space.singles && !BatchCounts.areImpossible(goal)) {
      Candidate singles = Searches.roughPlan(evaluator);
      ValuedPlan best = Batcher.solve(new Pass(goal, Budget.unlimited(), Pruning.NONE)).best();

      assertThat(evaluator.toPlan(singles).ends).hasSize(problem.jobCount());
      assertThat(singles.isFeasible()).isEqualTo(best != null);
      assertThat(best == null || singles.value() == best.value()).isTrue();
    }
  }

  @Property(seed = "4", tries = 20)
  void aSearchThatIsCutShortClaimsNoProof(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Searches.uniform(Searches.anyLine(random), 6);
    Goal goal = Searches.freeOrder(Goals.of(problem, TestObjectives.any(random), null), 0);

    assertThat(
            new ExhaustiveSearch(new SearchSpace(goal))
                .search(new BestPlans(goal), Searches.endless(), 0))
        .isFalse();
  }

  private static void batchEveryOrder(Goal goal, int[] order, int from, List<ValuedPlan> plans) {
    if (from == order.length) {
      plans.addAll(
          Batcher.solve(new Pass(goal.select(order), Budget.unlimited(), Pruning.NONE)).plans());
    }
    for (int other = from; other < order.length; other++) {
      int[] swapped = order.clone();
      swapped[from] = order[other];
      swapped[other] = order[from];
      batchEveryOrder(goal, swapped, from + 1, plans);
    }
  }
}
