package dev.batchline.dp.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SpareSetupRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.InsistingOnLayers;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestObjectives;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OffsetLayersTest {
  private static final List<String> STEPS = List.of("tardy-jobs", "weighted-tardy-jobs");
  private static final List<String> SLOPED =
      List.of("total-completion", "weighted-completion", "total-tardiness", "weighted-tardiness");
  private static final List<String> SUMS = Stream.concat(STEPS.stream(), SLOPED.stream()).toList();

  @Test
  void layersFindWhatUnprunedLabelsDo() {
    Random random = new Random(1);
    Set<Scope> fired = new HashSet<>();
    for (int tries = 0; tries < 1200; tries++) {
      Goal goal = anyGoal(random, SUMS);

      InsistingOnLayers pruning = new InsistingOnLayers();
      assertOptimal(goal, Batcher.solve(new Pass(goal, Budget.unlimited(), pruning)));
      fired.addAll(pruning.fired);
    }
    assertThat(fired).contains(SlopeRule.SCOPE, SpareSetupRule.SCOPE);
  }

  @Test
  void onLongBacklogsTheyAgreeWithTheQueuesAndOnePlanComesOfAnyThreads() {
    Random random = new Random(5);
    Pruning queuesOnly =
        new Pruning(true) {
          @Override
          public boolean allows(Scope rule) {
            return rule != OffsetLayers.SCOPE;
          }
        };
    for (int tries = 0; tries < 60; tries++) {
      Goal goal = goal(random, Backlogs.of(random, Line.ASSEMBLY, 2500), SUMS);
      ValuedPlan alone = inLayers(goal, Budget.unlimited(), 1).best();
      assertThat(alone.value())
          .isEqualTo(Batcher.solve(new Pass(goal, Budget.unlimited(), queuesOnly)).best().value())
          .isEqualTo(PlanTimes.valued(goal, alone.plan()).value());
      assertThat(inLayers(goal, Budget.unlimited(), 2).best().plan().ends)
          .isEqualTo(alone.plan().ends);
    }
  }

  @Test
  void costsNearTheLimitDoNotOverflow() {
    Random random = new Random(7);
    long unit = 50_000_000_000_000L;
    for (int tries = 0; tries < 60; tries++) {
      Problem.Builder problem = Problem.builder("part", "assembly").setup(unit);
      for (int job = 0; job < 120; job++) {
        Order order = Order.of("J" + job, random.nextLong(unit), random.nextLong(unit));
        Order weighted = order.withWeight(random.nextInt(4));
        problem.add(job % 9 == 0 ? weighted : weighted.withDue(random.nextLong(100 * unit)));
      }
      Goal goal = goal(random, problem.build(), SUMS);
      assertOptimal(goal, inLayers(goal, Budget.unlimited(), 1));
    }
  }

  @Test
  void whenStoppedTheOptimumLiesBetweenTheBoundAndThePlan() {
    Random random = new Random(3);
    Set<Boolean> proved = new HashSet<>();
    for (int tries = 0; tries < 200; tries++) {
      Goal goal = goal(random, Backlogs.of(random, Line.ASSEMBLY, 300), SUMS);
      Budget budget = Budget.ofSteps(1L << random.nextInt(14), fraction -> {});
      Pruning pruning = new InsistingOnLayers();
      Outcome early = Batcher.solve(new Pass(goal, budget, pruning, 1 + random.nextInt(2)));
      long optimum = Batcher.solve(goal, Budget.unlimited()).best().value();
      long value = early.best().value();
      assertThat(optimum).isBetween(early.isProved() ? value : early.bound().value(), value);
      proved.add(early.isProved());
    }
    assertThat(proved).hasSize(2);
  }

  @Test
  void aFailureOnTheSecondThreadIsNotTakenForTheLastLayer() {
    Random random = new Random(6);
    Goal goal = goal(random, Backlogs.of(random, Line.ASSEMBLY, 900), List.of("total-tardiness"));
    Budget budget = Budget.unlimited();
    Outcome full = Batcher.solve(new Pass(goal, budget, failingWith(new OutOfMemoryError()), 2));
    assertThat(full.isProved()).isFalse();
    assertThat(budget.reached()).isEqualTo(Limit.MEMORY);
    Pass faulty = new Pass(goal, Budget.unlimited(), failingWith(new StackOverflowError()), 2);
    assertThatThrownBy(() -> Batcher.solve(faulty)).isInstanceOf(StackOverflowError.class);
  }

  private static Pruning failingWith(Error error) {
    Thread first = Thread.currentThread();
    return new InsistingOnLayers() {

      @Override
      public void fired(Scope rule) {
        if (Thread.currentThread() != first) {
          throw error;
        }
      }
    };
  }

  @Test
  void theyAreChosenWhereQueuesAreCrowdedAndBatchesLong() {
    Random random = new Random(2);
    Problem longBatches = crowdedStretch(random, 4000, 0, 1000);
    assertThat(algorithm(longBatches, "total-tardiness")).isEqualTo("offset-layers");
    Problem shortBatches = crowdedStretch(random, 1500, 0, 50);
    assertThat(algorithm(shortBatches, "total-tardiness")).isEqualTo("offset-queues");
    assertThat(algorithm(shortBatches, "tardy-jobs")).isEqualTo("offset-layers");
  }

  @Test
  void oneCrowdedStretchIsLeftToTheQueues() {
    Problem mostlyLight = crowdedStretch(new Random(4), 600, 30_000, 50);
    assertThat(algorithm(mostlyLight, "tardy-jobs")).isEqualTo("offset-queues");
  }

  private static Problem crowdedStretch(Random random, int jobs, int lightJobs, int setup) {
    Problem.Builder problem = Problem.builder("part", "assembly").setup(setup);
    long done = 0;
    for (int job = 0; job < jobs + lightJobs; job++) {
      int time = 1 + random.nextInt(100);
      done += time;
      Order order = Order.of("J" + job, job < jobs ? 1 + random.nextInt(50) : 500, time);
      problem.add(order.withDue(done + random.nextInt(40 * setup)));
    }
    return problem.build();
  }

  private static String algorithm(Problem problem, String objective) {
    Goal goal = Goals.of(problem, TestObjectives.BUILT_IN.get(objective), null);
    return Batcher.solve(goal, Budget.unlimited()).algorithm();
  }

  private static Outcome inLayers(Goal goal, Budget budget, int threads) {
    return Batcher.solve(new Pass(goal, budget, new InsistingOnLayers(), threads));
  }

  private static Goal anyGoal(Random random, List<String> objectives) {
    Goal goal;
    do {
      Set<Feature> features =
          RandomProblems.some(
              random,
              Feature.ANTICIPATORY,
              Feature.RELEASES,
              Feature.CAPACITY,
              Feature.MAX_SIZE,
              Feature.MAX_TIME,
              Feature.CHANGEOVERS,
              Feature.CUTS);
      int jobs = 1 + random.nextInt(random.nextBoolean() ? 10 : 160);
      Problem problem =
          random.nextInt(3) == 0
              ? Backlogs.of(random, Line.ASSEMBLY, jobs)
              : RandomProblems.of(random, Line.ASSEMBLY, jobs, features);
      goal = goal(random, problem, objectives);
    } while (!OffsetLayers.SCOPE.covers(goal)
        || goal.instance().times.setup().max == 0
        || goal.limits().firstMisfit() < goal.instance().jobs);
    return goal;
  }

  private static Goal goal(Random random, Problem problem, List<String> objectives) {
    String name = objectives.get(random.nextInt(objectives.size()));
    return Goals.of(problem, TestObjectives.BUILT_IN.get(name), null);
  }

  private static void assertOptimal(Goal goal, Outcome outcome) {
    long optimum = Batcher.solve(new Pass(goal, Budget.unlimited(), Pruning.NONE)).best().value();
    assertThat(outcome.best().value()).isEqualTo(optimum);
    assertThat(PlanTimes.valued(goal, outcome.best().plan()).value()).isEqualTo(optimum);
    int[] earliestStart = goal.limits().earliestStarts();
    Plan plan = outcome.best().plan();
    for (int batch = 0; batch < plan.ends.length; batch++) {
      assertThat(plan.first(batch)).isGreaterThanOrEqualTo(earliestStart[plan.ends[batch]]);
    }
  }
}
