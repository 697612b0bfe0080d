package dev.batchline.dp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.Status;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.prune.LastJobRule;
import dev.batchline.dp.prune.NoWaitBound;
import dev.batchline.dp.prune.OvertakeRule;
import dev.batchline.dp.prune.RestartRule;
import dev.batchline.dp.prune.SingleJobsRule;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SpareSetupRule;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.prune.WholeCampaignsRule;
import dev.batchline.dp.recursion.OffsetQueues;
import dev.batchline.dp.recursion.ThresholdSearch;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.spi.Objective;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.OnlyRules;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Each rule against unpruned labels, on problems too long for brute force. */
class PruningTest {
  @Test
  void singleJobs() {
    check(100, random -> RandomProblems.anyShop(random, 14), SingleJobsRule.SCOPE);
  }

  @Test
  void split() {
    check(300, PruningTest::assembly, SplitRule.SCOPE);
  }

  @Test
  void slope() {
    check(300, PruningTest::anyLine, SlopeRule.SCOPE);
  }

  @Test
  void overtake() {
    check(300, PruningTest::assembly, OvertakeRule.SCOPE);
  }

  @Test
  void restart() {
    check(300, PruningTest::assembly, RestartRule.SCOPE);
  }

  @Test
  void offsetQueues() {
    check(300, random -> withOffsets(random, 100), OffsetQueues.SCOPE);
  }

  @Test
  void restartInOffsetQueues() {
    check(40, PruningTest::backlog, RestartRule.SCOPE, OffsetQueues.SCOPE);
  }

  @Test
  void noWaitBound() {
    check(300, random -> withOffsets(random, 150), NoWaitBound.SCOPE, OffsetQueues.SCOPE);
    check(40, PruningTest::backlog, NoWaitBound.SCOPE, OffsetQueues.SCOPE);
  }

  @Test
  void spareSetup() {
    check(40, PruningTest::backlog, SpareSetupRule.SCOPE, OffsetQueues.SCOPE);
  }

  /** Only so many labels fill the store of cuts, which are then reclaimed and renumbered. */
  @Test
  void allRulesOfOffsetQueuesOnLongBacklogs() {
    Random random = new Random(7);
    Pruning byScanning = new OnlyRules(SplitRule.SCOPE, OvertakeRule.SCOPE, RestartRule.SCOPE);
    for (int tried = 0; tried < 12; tried++) {
      Goal goal =
          Goals.of(
              Backlogs.of(random, Line.ASSEMBLY, 900),
              TestObjectives.BUILT_IN.get(tried % 2 == 0 ? "total-completion" : "total-tardiness"),
              tried % 3 == 0 ? TestObjectives.BUILT_IN.get("weighted-completion") : null);
      compare(goal, Pruning.ALL, byScanning);
    }
  }

  @Test
  void thresholdSearch() {
    check(600, random -> withOffsets(random, 200), ThresholdSearch.SCOPE);
  }

  @Test
  void deadlineSearch() {
    check(300, PruningTest::anyLine, DeadlineSearch.SCOPE);
  }

  @Test
  void machineBounds() {
    check(300, PruningTest::otherLine, MachineBounds.SCOPE);
  }

  @Test
  void lastJob() {
    check(200, random -> RandomProblems.anyShop(random, 16), LastJobRule.SCOPE);
  }

  @Test
  void wholeCampaigns() {
    check(300, random -> RandomProblems.anyShop(random, 16), WholeCampaignsRule.SCOPE);
  }

  @Property(seed = "12", tries = 1500, shrinking = ShrinkingMode.OFF)
  void allTogether(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = random.nextInt(3) == 0 ? withOffsets(random, 100) : anyLine(random);
    compare(goal(random, problem), Pruning.ALL);
  }

  private static Problem anyLine(Random random) {
    return random.nextBoolean() ? assembly(random) : otherLine(random);
  }

  private static Problem backlog(Random random) {
    return Backlogs.of(random, Line.ASSEMBLY, 100 + random.nextInt(150));
  }

  private static Problem assembly(Random random) {
    Set<Feature> features = RandomProblems.some(random, Feature.CUTS.andBefore());
    return RandomProblems.of(
        random,
        Line.ASSEMBLY,
        10 + random.nextInt(features.contains(Feature.JOB_HANDOVER) ? 25 : 60),
        features);
  }

  private static Problem withOffsets(Random random, int jobs) {
    Set<Feature> features =
        random.nextBoolean() ? Set.of() : RandomProblems.someWithOffsets(random);
    return RandomProblems.of(random, Line.ASSEMBLY, 10 + random.nextInt(jobs), features);
  }

  private static Problem otherLine(Random random) {
    Line line = List.of(Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION).get(random.nextInt(3));
    return RandomProblems.of(
        random,
        line,
        10 + random.nextInt(25),
        RandomProblems.some(random, Feature.CUTS.andBefore()));
  }

  private static Goal goal(Random random, Problem problem) {
    Objective then = random.nextInt(4) == 0 ? TestObjectives.any(random) : null;
    int kind = random.nextInt(8);
    boolean small =
        problem.jobCount()
            <= (problem.line() == Line.ASSEMBLY && problem.handover() == Handover.BATCH ? 50 : 16);
    if (kind == 0 && small) {
      return Goals.of(
          problem,
          TestCriteria.any(random, problem),
          random.nextBoolean() ? TestCriteria.ofBatches(random, problem) : then,
          true);
    }
    return Goals.of(
        problem,
        kind < 4 && small ? TestCriteria.any(random, problem) : TestObjectives.any(random),
        then);
  }

  /** Tries goals that the rules are proved for, and fails unless the first rule fires in some. */
  private static void check(int tries, Function<Random, Problem> problems, Scope... rules) {
    Random random = new Random(tries);
    OnlyRules pruning = new OnlyRules(rules);
    for (int tried = 0; tried < tries; ) {
      Goal goal = goal(random, problems.apply(random));
      if (Stream.of(rules).allMatch(rule -> rule.covers(goal))) {
        compare(goal, pruning);
        tried++;
      }
    }
    assertThat(pruning.firings).isPositive();
  }

  private static void compare(Goal goal, Pruning pruning) {
    compare(goal, pruning, Pruning.NONE);
  }

  private static void compare(Goal goal, Pruning pruning, Pruning yardstick) {
    Outcome expected = Batcher.solve(new Pass(goal, Budget.unlimited(), yardstick));
    Outcome pruned = Batcher.solve(new Pass(goal, Budget.unlimited(), pruning));
    assertThat(pruned.status())
        .isEqualTo(expected.status())
        .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(values(pruned.plans()))
        .as(pruned.algorithm())
        .isEqualTo(values(expected.plans()))
        .isEqualTo(values(pruned.plansFor(goal).list()));
  }

  private static List<List<Long>> values(List<ValuedPlan> plans) {
    return plans.stream().map(plan -> List.of(plan.value(), plan.thenValue())).toList();
  }
}
