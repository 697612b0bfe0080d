package dev.batchline.dp.layers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.relax.CostToGoRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.OnlyRules;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestObjectives;
import dev.batchline.transform.SingleMachine;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class OffsetLayersTest {
  private static final List<String> STEPS = List.of("tardy-jobs", "weighted-tardy-jobs");

  @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
  void layersFindWhatUnprunedLabelsDo(@ForAll long seed) {
    Goal goal = anyGoal(new Random(seed));
    Pass pass = new Pass(goal, Budget.unlimited(), Pruning.ALL);
    assertOptimal(goal, OffsetLayers.solve(pass, pass.machine(), null));
  }

  @Test
  void theCostToGoKeepsTheOptimumAndATrueBoundWhenStopped() {
    Random random = new Random(3);
    OnlyRules counting = new OnlyRules(CostToGoRule.SCOPE);
    int stopped = 0;
    for (int tries = 0; tries < 300; tries++) {
      Goal goal =
          tries % 10 == 0 ? goal(random, Backlogs.of(random, Line.ASSEMBLY, 600)) : anyGoal(random);
      SingleMachine machine = new SingleMachine(goal.instance(), goal.limits());
      Pass pass = new Pass(goal, Budget.unlimited(), counting);
      CostToGoRule rule = CostToGoRule.bySegments(pass, machine);
      Outcome exact = OffsetLayers.solve(pass, machine, rule);
      assertOptimal(goal, exact);
      if (rule != null) {
        Pass brief = new Pass(goal, Budget.ofSteps(random.nextInt(20), fraction -> {}), counting);
        Outcome early = OffsetLayers.solve(brief, machine, rule);
        assertThat(exact.best().value()).isBetween(early.bound().value(), early.best().value());
        stopped += early.isProved() ? 0 : 1;
      }
    }
    assertThat(counting.firings).isGreaterThan(1000);
    assertThat(stopped).isPositive();
  }

  @Test
  void aGuessThatIsTooLowCostsASecondRunButNotTheOptimum() {
    Random random = new Random(4);
    Set<Integer> runsNeeded = new HashSet<>();
    for (int tries = 0; tries < 200; tries++) {
      Goal goal = anyGoal(random);
      Pass pass = new Pass(goal, Budget.unlimited(), Pruning.ALL);
      SingleMachine machine = pass.machine();
      CostToGoRule rule = CostToGoRule.bySegments(pass, machine);
      if (rule != null) {
        AtomicInteger runs = new AtomicInteger();
        ValuedPlan best =
            rule.guessing(
                () -> {
                  runs.incrementAndGet();
                  return new OffsetLayers(pass, machine, rule).search();
                });
        assertOptimal(goal, Outcome.proved(goal, best, "guessed"));
        runsNeeded.add(runs.get());
      }
    }
    assertThat(runsNeeded).containsExactlyInAnyOrder(1, 2);
  }

  private static Goal anyGoal(Random random) {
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
      goal =
          goal(
              random,
              random.nextInt(4) == 0
                  ? Backlogs.of(random, Line.ASSEMBLY, jobs)
                  : RandomProblems.of(random, Line.ASSEMBLY, jobs, features));
    } while (!OffsetLayers.SCOPE.covers(goal)
        || goal.instance().times.setup().max == 0
        || goal.limits().firstMisfit() < goal.instance().jobs);
    return goal;
  }

  @Test
  void theyTakeOverFromCrowdedQueues() {
    Random random = new Random(2);
    Set<String> algorithms = new HashSet<>();
    for (int tries = 0; tries < 20; tries++) {
      Goal goal = goal(random, Backlogs.of(random, Line.ASSEMBLY, 400));
      Outcome outcome = Batcher.solve(goal, Budget.unlimited());
      algorithms.add(outcome.algorithm());
      assertOptimal(goal, outcome);
    }
    assertThat(algorithms).contains("offset-layers");
  }

  @Test
  void oneCrowdedStretchIsLeftToTheQueues() {
    Random random = new Random(4);
    for (int lightJobs : new int[] {0, 20_000}) {
      Problem.Builder problem = Problem.builder("part", "assembly").setup(50);
      long done = 0;
      for (int job = 0; job < 600 + lightJobs; job++) {
        int time = 1 + random.nextInt(100);
        done += time;
        Order order = Order.of("J" + job, job < 600 ? 1 + random.nextInt(50) : 500, time);
        problem.add(order.withDue(done + random.nextInt(2000)));
      }
      assertThat(Batcher.solve(goal(random, problem.build()), Budget.unlimited()).algorithm())
          .isEqualTo(lightJobs == 0 ? "offset-layers" : "offset-queues");
    }
  }

  private static Goal goal(Random random, Problem problem) {
    return Goals.of(problem, TestObjectives.BUILT_IN.get(STEPS.get(random.nextInt(2))), null);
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
