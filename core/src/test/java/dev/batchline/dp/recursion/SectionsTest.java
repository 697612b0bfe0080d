package dev.batchline.dp.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Goals;
import dev.batchline.testing.InsistingOnSections;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestObjectives;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SectionsTest {
  private static final List<String> SUMS =
      List.of(
          "total-completion",
          "weighted-completion",
          "total-tardiness",
          "weighted-tardiness",
          "tardy-jobs",
          "weighted-tardy-jobs");

  @Test
  void sectionsFindWhatUnprunedLabelsDo() {
    Random random = new Random(1);
    InsistingOnSections pruning = new InsistingOnSections();
    for (int tries = 0; tries < 2000; tries++) {
      int jobs = 1 + random.nextInt(random.nextBoolean() ? 12 : 150);
      Goal goal = goal(random, tries % 2 == 0 ? busy(random, jobs, 60) : withRules(random, jobs));
      Outcome found = solve(goal, pruning, 1);
      assertThat(found.isProved()).isTrue();
      assertThat(values(found.best()))
          .isEqualTo(values(solve(goal, Pruning.NONE, 1).best()))
          .isEqualTo(found.best() == null ? List.of() : replayed(goal, found));
    }
    assertThat(pruning.followed.get()).isGreaterThan(500);
  }

  @Test
  void onePlanComesOfAnyThreads() {
    Random random = new Random(2);
    InsistingOnSections pruning = new InsistingOnSections();
    for (int tries = 0; tries < 60; tries++) {
      Goal goal = goal(random, busy(random, 3000, 70));
      assertThat(solve(goal, pruning, 3).best().plan().ends)
          .isEqualTo(solve(goal, pruning, 1).best().plan().ends);
    }
    assertThat(pruning.followed.get()).isPositive();
  }

  /** Only such a list takes several rounds of sections, and fills their stores of cuts. */
  @Test
  void aLongBusyListIsTakenInSectionsUnaskedAndReportsItsProgressInOrder() {
    Random random = new Random(3);
    Problem problem = busy(random, 420_000, 75);
    for (String objective : List.of("total-completion", "weighted-tardiness")) {
      Goal goal = Goals.of(problem, TestObjectives.BUILT_IN.get(objective), null);
      InsistingOnSections unasked = unasked();
      List<Double> progress = new ArrayList<>();
      Outcome alone =
          Batcher.solve(new Pass(goal, new Budget(Long.MAX_VALUE, progress::add), unasked));
      assertThat(unasked.followed.get()).isGreaterThan(4);
      assertThat(progress).isSorted();
      assertThat(values(alone.best()))
          .isEqualTo(values(solve(goal, withoutSections(), 1).best()))
          .isEqualTo(replayed(goal, alone));
      assertThat(solve(goal, Pruning.ALL, 2).best().plan().ends)
          .isEqualTo(alone.best().plan().ends);
    }
  }

  @Test
  void aSectionThatFallsBehindGivesUpAndTheOptimumStands() {
    Random random = new Random(8);
    InsistingOnSections pruning = new InsistingOnSections();
    for (int tries = 0; tries < 30; tries++) {
      Problem.Builder problem = Problem.builder("part", "assembly").setup(30);
      for (int job = 0; job < 1500; job++) {
        int longestAssembly = job / 250 == 2 ? 160 : 30;
        Order order = Order.of("J" + job, random.nextInt(101), random.nextInt(longestAssembly));
        problem.add(order.withDue(50 * job + random.nextInt(3000)));
      }
      Goal goal = goal(random, problem.build());
      Outcome found = solve(goal, pruning, 2);
      assertThat(values(found.best()))
          .isEqualTo(values(solve(goal, withoutSections(), 1).best()))
          .isEqualTo(replayed(goal, found));
    }
    assertThat(pruning.followed.get()).isPositive();
  }

  @Test
  void aLightListIsLeftToOnePass() {
    Random random = new Random(4);
    Problem problem = busy(random, 200_000, 5);
    InsistingOnSections unasked = unasked();
    solve(Goals.of(problem, TestObjectives.BUILT_IN.get("total-completion"), null), unasked, 2);
    assertThat(unasked.followed).hasValue(0);
  }

  @Test
  void whenStoppedTheOptimumLiesBetweenTheBoundAndThePlan() {
    Random random = new Random(5);
    Set<Boolean> proved = new HashSet<>();
    for (int tries = 0; tries < 200; tries++) {
      Goal goal = goal(random, busy(random, 300, 60));
      Budget budget = Budget.ofSteps(1L << random.nextInt(13), fraction -> {});
      Outcome early =
          Batcher.solve(new Pass(goal, budget, new InsistingOnSections(), 1 + random.nextInt(2)));
      long value = early.best().value();
      assertThat(solve(goal, Pruning.ALL, 1).best().value())
          .isBetween(early.isProved() ? value : early.bound().value(), value);
      proved.add(early.isProved());
    }
    assertThat(proved).hasSize(2);
  }

  @Test
  void aSectionThatRunsOutOfMemoryStopsTheSolve() {
    Goal goal = goal(new Random(6), busy(new Random(6), 3000, 60));
    Budget budget = Budget.unlimited();
    AtomicInteger askedFor = new AtomicInteger();
    Pruning failing =
        new InsistingOnSections() {
          @Override
          public boolean allows(Scope rule) {
            // The pass asks first, and then each section.
            if (rule == SplitRule.SCOPE && askedFor.incrementAndGet() == 3) {
              throw new OutOfMemoryError();
            }
            return true;
          }
        };
    assertThat(Batcher.solve(new Pass(goal, budget, failing, 2)).isProved()).isFalse();
    assertThat(budget.reached()).isEqualTo(Limit.MEMORY);
  }

  @Test
  void machinesThatAreSolvedSideBySideShareTheThreads() {
    Goal goal = goal(new Random(7), busy(new Random(7), 5, 60));
    AtomicInteger unfinished = new AtomicInteger(5);
    Pass part =
        new Pass(goal, Budget.unlimited(), Pruning.ALL, 4).with(goal, unfinished).with(goal);
    List<Integer> free = new ArrayList<>();
    for (; unfinished.get() > 0; unfinished.decrementAndGet()) {
      free.add(part.freeThreads());
    }
    assertThat(free).containsExactly(1, 1, 1, 2, 4);
  }

  private static InsistingOnSections unasked() {
    return new InsistingOnSections() {
      @Override
      public boolean insistsOn(Scope method) {
        return false;
      }
    };
  }

  private static Pruning withoutSections() {
    return new Pruning(true) {
      @Override
      public boolean allows(Scope rule) {
        return rule != Sections.SCOPE;
      }
    };
  }

  /** Parts take up to 100, so the line keeps up if assembly takes less. */
  private static Problem busy(Random random, int jobs, int longestAssembly) {
    Problem.Builder problem = Problem.builder("part", "assembly").setup(longestAssembly / 2);
    long ready = 0;
    for (int job = 0; job < jobs; job++) {
      int part = random.nextInt(101);
      ready += part;
      Order order = Order.of("J" + job, part, random.nextInt(longestAssembly + 1));
      problem.add(order.withDue(ready + random.nextInt(300)).withWeight(random.nextInt(4)));
    }
    return problem.build();
  }

  private static Problem withRules(Random random, int jobs) {
    return RandomProblems.of(random, Line.ASSEMBLY, jobs, RandomProblems.someWithOffsets(random));
  }

  private static Goal goal(Random random, Problem problem) {
    return Goals.of(problem, sum(random), random.nextInt(3) == 0 ? sum(random) : null);
  }

  private static Objective sum(Random random) {
    return TestObjectives.BUILT_IN.get(SUMS.get(random.nextInt(SUMS.size())));
  }

  private static Outcome solve(Goal goal, Pruning pruning, int threads) {
    return Batcher.solve(new Pass(goal, Budget.unlimited(), pruning, threads));
  }

  private static List<Long> replayed(Goal goal, Outcome outcome) {
    return values(PlanTimes.valued(goal, outcome.best().plan()));
  }

  private static List<Long> values(ValuedPlan plan) {
    return plan == null ? List.of() : List.of(plan.value(), plan.thenValue());
  }
}
