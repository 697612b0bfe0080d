package dev.batchline.dp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.cost.Goal;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestObjectives;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each rule against unpruned labels, on problems too long for brute force. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, tries = 300)
class PruningTest {
  private static final Feature[] WITH_OFFSETS = {
    Feature.ANTICIPATORY,
    Feature.RELEASES,
    Feature.DEADLINES,
    Feature.FAMILIES,
    Feature.CAPACITY,
    Feature.MAX_SIZE
  };

  @Property(seed = "1", tries = 100)
  void singleJobs(@ForAll long seed) {
    check(seed, random -> RandomProblems.any(random, 20), Rule.SINGLE_JOBS);
  }

  @Property(seed = "2")
  void split(@ForAll long seed) {
    check(seed, PruningTest::assembly, Rule.SPLIT);
  }

  @Property(seed = "3")
  void length(@ForAll long seed) {
    check(seed, PruningTest::assembly, Rule.LENGTH);
  }

  @Property(seed = "4")
  void slope(@ForAll long seed) {
    check(seed, random -> random.nextBoolean() ? assembly(random) : otherLine(random), Rule.SLOPE);
  }

  @Property(seed = "5")
  void overtake(@ForAll long seed) {
    check(seed, PruningTest::assembly, Rule.OVERTAKE);
  }

  @Property(seed = "6")
  void restart(@ForAll long seed) {
    check(seed, PruningTest::assembly, Rule.RESTART);
  }

  @Property(seed = "7")
  void offsetQueues(@ForAll long seed) {
    check(seed, random -> withOffsets(random, 100), Rule.OFFSET_QUEUES);
  }

  @Property(seed = "14")
  void jobsThatRunAlone(@ForAll long seed) {
    check(seed, random -> withOffsets(random, 100), Rule.OFFSET_QUEUES, Rule.SPLIT);
  }

  @Property(seed = "8")
  void noWaitBound(@ForAll long seed) {
    check(seed, random -> withOffsets(random, 150), Rule.NO_WAIT_BOUND, Rule.OFFSET_QUEUES);
  }

  /** Some rules only wake once labels are many, so this also shows that they did. */
  @ParameterizedTest
  @EnumSource(names = {"RESTART", "NO_WAIT_BOUND", "SPARE_SETUP"})
  void onLongBacklogs(Rule rule) {
    Random random = new Random(13);
    long steps = 0;
    long stepsWithout = 0;
    for (int tries = 0; tries < 40; ) {
      Goal goal = goal(random, Backlogs.of(random, Line.ASSEMBLY, 100 + random.nextInt(150)));
      if (rule.holds(goal) && Rule.OFFSET_QUEUES.holds(goal) && endsInOnePass(goal)) {
        tries++;
        steps += compare(goal, EnumSet.of(Rule.OFFSET_QUEUES, rule));
        Pass without = new Pass(goal, Budget.unlimited(), EnumSet.of(Rule.OFFSET_QUEUES));
        Batcher.solve(without);
        stepsWithout += without.steps();
      }
    }
    assertThat(steps).isLessThan(stepsWithout);
  }

  private static boolean endsInOnePass(Goal goal) {
    return goal.then() == null || goal.then().isSum;
  }

  @Property(seed = "9")
  void earliestFinish(@ForAll long seed) {
    check(seed, random -> withOffsets(random, 200), Rule.EARLIEST_FINISH);
  }

  @Property(seed = "10")
  void deadlineSearch(@ForAll long seed) {
    check(
        seed,
        random -> random.nextBoolean() ? assembly(random) : otherLine(random),
        Rule.DEADLINE_SEARCH);
  }

  @Property(seed = "11")
  void machineBounds(@ForAll long seed) {
    check(seed, PruningTest::otherLine, Rule.MACHINE_BOUNDS);
  }

  @Property(seed = "12", tries = 1500)
  void allTogether(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        switch (random.nextInt(3)) {
          case 0 -> assembly(random);
          case 1 -> withOffsets(random, 100);
          default -> otherLine(random);
        };
    compare(goal(random, problem), EnumSet.allOf(Rule.class));
  }

  private static Problem assembly(Random random) {
    Set<Feature> features = RandomProblems.some(random, Feature.values());
    return RandomProblems.of(random, Line.ASSEMBLY, 10 + random.nextInt(60), features);
  }

  private static Problem withOffsets(Random random, int jobs) {
    Set<Feature> features =
        random.nextBoolean() ? Set.of() : RandomProblems.some(random, WITH_OFFSETS);
    return RandomProblems.of(random, Line.ASSEMBLY, 10 + random.nextInt(jobs), features);
  }

  private static Problem otherLine(Random random) {
    Line line = List.of(Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION).get(random.nextInt(3));
    return RandomProblems.of(
        random, line, 10 + random.nextInt(25), RandomProblems.some(random, Feature.values()));
  }

  private static Goal goal(Random random, Problem problem) {
    Objective then = random.nextInt(4) == 0 ? TestObjectives.any(random) : null;
    return Goals.of(problem, TestObjectives.any(random), then);
  }

  /** Draws until the rule holds, so that no try is idle. */
  private static void check(
      long seed, Function<Random, Problem> problems, Rule rule, Rule... needs) {
    Random random = new Random(seed);
    boolean forMaxima = rule == Rule.EARLIEST_FINISH || rule == Rule.DEADLINE_SEARCH;
    Goal goal;
    do {
      goal = goal(random, problems.apply(random));
    } while (!rule.holds(goal) || (forMaxima && goal.costs().isSum));
    compare(goal, EnumSet.of(rule, needs));
  }

  /** Returns the steps that the pruned recursion took. */
  private static long compare(Goal goal, Set<Rule> rules) {
    Outcome expected = Batcher.unpruned(goal, Budget.unlimited());
    Pass pass = new Pass(goal, Budget.unlimited(), rules);
    Outcome pruned = Batcher.solve(pass);
    assertThat(pruned.proved()).isTrue();
    Plan plan = pruned.plan();
    assertThat(plan == null).isEqualTo(expected.plan() == null);
    if (plan != null) {
      for (Outcome outcome : List.of(pruned, PlanTimes.score(pass, plan, "replayed"))) {
        assertThat(outcome.plan()).isNotNull();
        assertThat(outcome.value()).as(outcome.algorithm()).isEqualTo(expected.value());
        assertThat(outcome.thenValue()).as(outcome.algorithm()).isEqualTo(expected.thenValue());
      }
    }
    return pass.steps();
  }
}
