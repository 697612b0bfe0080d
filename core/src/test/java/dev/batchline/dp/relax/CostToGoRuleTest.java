package dev.batchline.dp.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Objectives;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.recursion.BoundedLabels;
import dev.batchline.dp.relax.Cases.Case;
import dev.batchline.dp.relax.Cases.Firings;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Budget;
import dev.batchline.testing.Goals;
import dev.batchline.transform.SingleMachine;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostToGoRuleTest {
  private static final int TRIES = Integer.getInteger("relaxation.tries", 1000);

  @Test
  void keepsTheOptimumAndItsSecondValue() {
    Random random = new Random(3);
    Firings firings = new Firings(CostToGoRule.SCOPE);
    for (int tried = 0; tried < TRIES; tried++) {
      Case one = Cases.any(random, CostToGoRule.SCOPE, tried % 5 == 0 ? 100 : 30);
      Outcome outcome = bounded(one.pass(Budget.unlimited(), firings));
      if (outcome != null) {
        assertThat(outcome.isProved()).isTrue();
        one.check(outcome);
      }
    }
    assertThat(firings.count).isGreaterThan(TRIES);
  }

  @Test
  void claimsNoMoreThanIsTrueWhenStopped() {
    Random random = new Random(4);
    int stopped = 0;
    for (int tried = 0; tried < 100; tried++) {
      Case one = Cases.any(random, CostToGoRule.SCOPE, 30);
      for (long steps = 10; steps < 400; steps += steps / 3) {
        Budget budget = Budget.ofSteps(steps, fraction -> {});
        Outcome outcome = bounded(one.pass(budget, new Firings(CostToGoRule.SCOPE)));
        if (outcome != null) {
          one.check(outcome);
          stopped += outcome.isProved() ? 0 : 1;
        }
      }
    }
    assertThat(stopped).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"total-completion", "weighted-tardiness"})
  void takesOverCrowdedFrontsWheneverTheSolveStops(String objective) {
    Goal goal =
        Goals.of(
            Cases.withJobSetups(new Random(5), 500),
            Objectives.load().find(objective).orElseThrow(),
            null);
    Case one = new Case(goal, Cases.optimum(goal));
    Firings firings = new Firings(CostToGoRule.SCOPE);
    Outcome outcome;
    long steps = 50;
    do {
      outcome = Batcher.solve(one.pass(Budget.ofSteps(steps, fraction -> {}), firings));
      one.check(outcome);
      steps += steps / 2;
    } while (!outcome.isProved());
    assertThat(firings.count).isPositive();
  }

  /** Returns null if the rule has no plan to start from, or is stopped before it has its bound. */
  private static Outcome bounded(Pass pass) {
    if (pass.then != null && !pass.then.isSum) {
      // The batcher turns such a goal into others before any recursion sees it.
      return null;
    }
    SingleMachine machine = pass.machine();
    CostToGoRule rule;
    try {
      rule = CostToGoRule.of(pass, machine, Long.MAX_VALUE);
    } catch (Budget.Spent e) {
      return null;
    }
    return rule == null ? null : BoundedLabels.solve(pass, machine, rule);
  }
}
