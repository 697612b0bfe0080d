package dev.batchline.search.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Problem;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Budget;
import dev.batchline.search.Searches;
import dev.batchline.search.plan.Candidate;
import dev.batchline.search.plan.Evaluator;
import dev.batchline.search.plan.JobSort;
import dev.batchline.search.plan.SearchClock;
import dev.batchline.search.plan.Slots;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestObjectives;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The pruning of the recursion over sets, against unpruned labels on every order. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SubsetRecursionTest {
  /** Dominance and waiting prune from any plan; the bounds prune most from a nearly best one. */
  @Property(seed = "1", tries = 150)
  void findsTheOptimumFromARoughPlanAndFromTheRunnerUp(@ForAll long seed) {
    Random random = new Random(seed);
    int kept = random.nextInt(3);
    Problem problem = Searches.plainAssembly(random, 5 + kept);
    Goal goal =
        Goals.of(
            problem,
            TestObjectives.any(random),
            random.nextBoolean() ? null : TestObjectives.any(random));
    Evaluator evaluator = Searches.evaluator(goal, kept);
    if (goal.instance().traits.size().max > goal.instance().shop.capacity()) {
      return;
    }
    List<Candidate> plans = new ArrayList<>();
    batchEveryOrder(goal, evaluator, JobSort.given(problem.jobCount()), kept, plans);
    Candidate rough = Searches.roughPlan(evaluator);
    Candidate optimum = plans.stream().reduce(rough, Candidate::orBetter);
    Candidate runnerUp = plans.stream().filter(optimum::beats).reduce(rough, Candidate::orBetter);
    for (Candidate start : List.of(rough, runnerUp)) {
      Proof proof = SubsetRecursion.search(evaluator, start, Searches.endless(), SearchClock.NEVER);
      assertThat(proof.complete()).isTrue();
      assertThat(proof.best().isFeasible()).isEqualTo(!plans.isEmpty());
      if (!plans.isEmpty()) {
        assertThat(proof.best().value()).isEqualTo(optimum.value());
        assertThat(proof.best().thenValue()).isEqualTo(optimum.thenValue());
      }
    }
  }

  @Property(seed = "2", tries = 600)
  void singleJobsAreBestWhereTheSpaceSaysSo(@ForAll long seed) {
    Random random = new Random(seed);
    Goal goal = Goals.of(RandomProblems.any(random, 12), TestObjectives.any(random), null);
    goal = new Goal(goal.instance().withoutSetups(), goal.costs(), null);
    Evaluator evaluator = Searches.evaluator(goal, 0);
    if (evaluator.space.singles && !evaluator.rules.areImpossible()) {
      Candidate singles = Searches.roughPlan(evaluator);
      Outcome best = Batcher.solve(new Pass(goal, Budget.unlimited(), Pruning.NONE));
      assertThat(Slots.toPlan(singles.slots()).ends).hasSize(evaluator.space.jobs);
      assertThat(singles.isFeasible()).isEqualTo(best.best() != null);
      assertThat(!singles.isFeasible() || singles.value() == best.best().value()).isTrue();
    }
  }

  @Property(seed = "3", tries = 100)
  void aFrontCoversWhatItsLabelsCover(@ForAll long seed) {
    Random random = new Random(seed);
    SetLabels front = new SetLabels();
    List<long[]> offered = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      long time = random.nextInt(12);
      long value = 12 - time + random.nextInt(4);
      long then = random.nextInt(3);
      boolean covered =
          offered.stream()
              .anyMatch(
                  old -> old[0] <= time && (old[1] < value || (old[1] == value && old[2] <= then)));
      assertThat(front.covers(time, value, then)).isEqualTo(covered);
      if (!covered) {
        front.add(time, value, then, step);
      }
      offered.add(new long[] {time, value, then});
    }
  }

  @Property(seed = "4", tries = 20)
  void aSearchThatIsCutShortClaimsNoProof(@ForAll long seed) {
    Random random = new Random(seed);
    Goal goal = Goals.of(Searches.plainAssembly(random, 6), TestObjectives.any(random), null);
    Evaluator evaluator = Searches.evaluator(goal, 0);
    if (!evaluator.rules.areImpossible()) {
      Candidate start = Searches.roughPlan(evaluator);
      assertThat(OrderEnumeration.search(evaluator, start, Searches.endless(), 0).complete())
          .isFalse();
      if (start.isFeasible()) {
        assertThat(SubsetRecursion.search(evaluator, start, Searches.endless(), 0).complete())
            .isFalse();
      }
    }
  }

  private static void batchEveryOrder(
      Goal goal, Evaluator evaluator, int[] order, int from, List<Candidate> plans) {
    if (from == order.length) {
      Outcome outcome =
          Batcher.solve(new Pass(goal.select(order), Budget.unlimited(), Pruning.NONE));
      if (outcome.best() != null) {
        plans.add(evaluator.value(Slots.cut(order, outcome.best().plan().ends)));
      }
    }
    for (int other = from; other < order.length; other++) {
      int[] swapped = order.clone();
      swapped[from] = order[other];
      swapped[other] = order[from];
      batchEveryOrder(goal, evaluator, swapped, from + 1, plans);
    }
  }
}
