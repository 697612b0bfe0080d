package dev.batchline.dp.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Limit;
import dev.batchline.Objectives;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.bound.EarliestTimes;
import dev.batchline.dp.relax.Cases.Case;
import dev.batchline.dp.relax.Cases.Firings;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Budget;
import dev.batchline.testing.Goals;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StoppedBoundTest {
  private static final int TRIES = Integer.getInteger("relaxation.tries", 1000) / 5;

  private static final Goal LONG =
      Goals.of(
          Cases.withJobSetups(new Random(6), 1000),
          Objectives.load().find("total-tardiness").orElseThrow(),
          null);
  private static final Outcome PROVED = Batcher.solve(LONG, Budget.unlimited());

  @Test
  void aSolveStoppedAfterAnyNumberOfStepsClaimsNoMoreThanIsTrue() {
    Random random = new Random(7);
    Firings firings = new Firings(SegmentRelaxation.SCOPE);
    int raised = 0;
    for (int tried = 0; tried < TRIES; tried++) {
      Case one = Cases.any(random, SegmentRelaxation.SCOPE, 70);
      long plain = EarliestTimes.bound(one.goal()).value();
      Outcome outcome;
      long steps = 8;
      do {
        outcome = Batcher.solve(one.pass(Budget.ofSteps(steps, fraction -> {}), firings));
        one.check(outcome);
        raised += !outcome.isProved() && outcome.bound().value() > plain ? 1 : 0;
        steps += steps / 3;
      } while (!outcome.isProved());
    }
    assertThat(firings.count).isPositive();
    assertThat(raised).isPositive();
  }

  @Test
  void everyRoundsBoundAndPlanAreTrue() {
    Random random = new Random(8);
    int planned = 0;
    for (int tried = 0; tried < 2 * TRIES; tried++) {
      Case one = Cases.any(random, SegmentRelaxation.SCOPE, 50);
      Outcome outcome = afterStall(one.pass(Budget.unlimited(), Pruning.ALL), this::fillMemory);
      one.check(outcome);
      planned += outcome.best() == null ? 0 : 1;
    }
    assertThat(planned).isGreaterThan(TRIES);
  }

  @Test
  void aPassThatRunsOutOfMemoryGetsACloseBound() {
    Budget budget = Budget.ofSteps(1_000_000, fraction -> {});
    assertIsClose(afterStall(new Pass(LONG, budget, Pruning.ALL), this::fillMemory));
  }

  @Test
  void aHopelessPassGivesUpItsOnlyThread() {
    Pass pass = new Pass(LONG, Budget.ofSteps(20_000, fraction -> {}), Pruning.ALL);
    assertIsClose(afterStall(pass, stalled -> stall(stalled, 5_500)));
  }

  @Test
  void aSlowPassGetsItsBoundFromASecondThreadEarlyOn() {
    Pass alone = new Pass(LONG, Budget.ofSteps(20_000, fraction -> {}), Pruning.ALL, 1);
    assertThat(afterStall(alone, pass -> stall(pass, 1000)).best()).isNull();

    Pass beside = new Pass(LONG, Budget.ofSteps(20_000, fraction -> {}), Pruning.ALL, 2);
    assertIsClose(
        afterStall(
            beside,
            pass -> {
              stall(pass, 1000);
              while (!pass.background.isDone()) {
                LockSupport.parkNanos(1_000_000);
              }
            }));
  }

  @Test
  void aPassThatUsesBothThreadsKeepsThemWhileItMayEndInTime() {
    for (boolean usesBoth : new boolean[] {false, true}) {
      Pass pass = new Pass(LONG, Budget.ofSteps(5_000, fraction -> {}), Pruning.ALL, 2);
      new StoppedBound(pass, usesBoth)
          .watch(
              () -> {
                // Each check reads the budget's clock twice, so this takes four fifths of the time.
                // It ends once the bound has a thread, whose readings would use the time up.
                for (int step = 1; step <= 2_000 && pass.background == null; step++) {
                  pass.steps.add(1, step / 2);
                }
                return PROVED;
              });
      assertThat(pass.background == null).isEqualTo(usesBoth);
    }
  }

  @Test
  void aSecondThreadChangesNoProvedPlan() {
    Outcome outcome;
    long steps = 500;
    do {
      Budget budget = Budget.ofSteps(steps, fraction -> {});
      outcome = Batcher.solve(new Pass(LONG, budget, Pruning.ALL, 2));
      new Case(LONG, PROVED.best()).check(outcome);
      steps *= 2;
    } while (!outcome.isProved());
    assertThat(outcome.best().plan().ends).isEqualTo(PROVED.best().plan().ends);
  }

  private void fillMemory(Pass pass) {
    pass.budget.reach(Limit.MEMORY);
  }

  private static void stall(Pass pass, int steps) {
    for (int step = 0; step < steps; step++) {
      pass.steps.add(1, 1);
    }
  }

  /** Returns the outcome of a pass that finds nothing. */
  private static Outcome afterStall(Pass pass, Consumer<Pass> work) {
    StoppedBound bound = new StoppedBound(pass, false);
    return bound.addTo(
        bound.watch(
            () -> {
              work.accept(pass);
              return Outcome.unproved(pass.goal, null, "stalled");
            }));
  }

  private static void assertIsClose(Outcome outcome) {
    long optimum = PROVED.best().value();
    assertThat(outcome.bound().value()).isBetween(optimum / 20 * 19, optimum);
    assertThat(outcome.best().value()).isBetween(optimum, optimum / 20 * 21);
  }
}
