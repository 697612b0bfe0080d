package dev.batchline.dp.vector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.bound.PartMachineBound;
import dev.batchline.dp.bound.PathBound;
import dev.batchline.dp.bound.TwoMachineBound;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.spi.Criterion;
import dev.batchline.testing.Goals;
import dev.batchline.testing.OnlyRules;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.RandomProblems.Feature;
import dev.batchline.testing.TestCriteria;
import dev.batchline.testing.TestObjectives;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rule and bound for vector labels against unpruned labels, run to the end and stopped. */
class VectorRulesTest {
  @Test
  void pathBound() {
    check(600, Line.FLOW, PathBound.SCOPE);
    check(600, Line.DISASSEMBLY, PathBound.SCOPE);
  }

  @Test
  void twoMachineBound() {
    check(400, Line.FLOW, TwoMachineBound.SCOPE);
  }

  @Test
  void partMachineBound() {
    check(200, Line.DISASSEMBLY, PartMachineBound.SCOPE);
  }

  @Test
  void slack() {
    check(400, Line.DISASSEMBLY, SlackRule.SCOPE);
    check(200, Line.FABRICATION, SlackRule.SCOPE);
    check(100, Line.DISASSEMBLY, SlackRule.SCOPE, PartMachineBound.SCOPE, FullBatchRule.SCOPE);
  }

  @Test
  void fullBatch() {
    check(400, Line.DISASSEMBLY, FullBatchRule.SCOPE);
    check(200, Line.FABRICATION, FullBatchRule.SCOPE, SlackRule.SCOPE);
    check(300, Line.FABRICATION, FullBatchRule.SCOPE);
  }

  @Test
  void allLate() {
    check(100, Line.FLOW, AllLateRule.SCOPE);
    check(100, Line.DISASSEMBLY, AllLateRule.SCOPE, MachineBounds.SCOPE);
  }

  @Test
  void shift() {
    for (Line line : List.of(Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION)) {
      check(100, line, ShiftRule.SCOPE, SlopeRule.SCOPE, MachineBounds.SCOPE);
    }
  }

  @Test
  void lateJobsThenASecondSum() {
    Random random = new Random(9);
    for (int tried = 0; tried < 600; tried++) {
      Line line = List.of(Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION).get(tried % 3);
      Problem problem =
          RandomProblems.of(
              random,
              line,
              5 + random.nextInt(20),
              RandomProblems.some(random, Feature.CUTS.andBefore()));
      String late = random.nextBoolean() ? "tardy-jobs" : "weighted-tardy-jobs + 0.5*batch-count";
      Goal goal =
          Goals.of(problem, TestObjectives.BUILT_IN.parse(late), TestCriteria.any(random, problem));
      compare(goal, Pruning.ALL, random.nextInt(1 << random.nextInt(14)));
    }
  }

  /** Tries goals that the rules are proved for, and fails unless the first rule fires in some. */
  private static void check(int tries, Line line, Scope... rules) {
    Random random = new Random(tries);
    OnlyRules pruning = new OnlyRules(rules);
    for (int tried = 0; tried < tries; ) {
      Goal goal = goal(random, line);
      if (Stream.of(rules).allMatch(rule -> rule.covers(goal))) {
        compare(goal, pruning, random.nextInt(1 << random.nextInt(14)));
        tried++;
      }
    }
    assertThat(pruning.firings).isPositive();
  }

  private static Goal goal(Random random, Line line) {
    Set<Feature> features = RandomProblems.some(random, Feature.CUTS.andBefore());
    int kind = random.nextInt(8);
    Problem problem =
        RandomProblems.of(random, line, 5 + random.nextInt(kind < 3 ? 12 : 30), features);
    Criterion then = random.nextInt(4) == 0 ? TestObjectives.any(random) : null;
    return switch (kind) {
      case 0 ->
          Goals.of(
              problem, TestObjectives.any(random), TestCriteria.ofBatches(random, problem), true);
      case 1, 2 -> Goals.of(problem, TestCriteria.any(random, problem), then);
      default -> Goals.of(problem, TestObjectives.any(random), then);
    };
  }

  private static void compare(Goal goal, Pruning pruning, long steps) {
    Outcome expected = Batcher.solve(new Pass(goal, Budget.unlimited(), Pruning.NONE));
    Outcome pruned = Batcher.solve(new Pass(goal, Budget.unlimited(), pruning));
    assertThat(pruned.status()).isEqualTo(expected.status());
    assertThat(values(pruned.plans()))
        .isEqualTo(values(expected.plans()))
        .isEqualTo(values(pruned.plansFor(goal).list()));
    if (expected.best() != null) {
      Outcome stopped = Batcher.solve(new Pass(goal, Budget.ofSteps(steps, done -> {}), pruning));
      assertThat(stopped.bound().value()).isLessThanOrEqualTo(expected.best().value());
      assertThat(values(stopped.plans())).isEqualTo(values(stopped.plansFor(goal).list()));
    }
  }

  private static List<List<Long>> values(List<ValuedPlan> plans) {
    return plans.stream().map(plan -> List.of(plan.value(), plan.thenValue())).toList();
  }
}
