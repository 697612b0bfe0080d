package dev.batchline.dp.prune;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.model.Budget;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestObjectives;
import dev.batchline.transform.SingleMachine;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LeastOffsetTest {
  private static final int JOBS = 30;

  @Test
  void noBatchFromItEndsBelowIt() {
    Random random = new Random(1);
    int reachedAfterRising = 0;
    for (int tries = 0; tries < 400; tries++) {
      SingleMachine machine = anyMachine(random);
      int from = random.nextInt(JOBS / 2);
      long time = machine.ready[from + random.nextInt(JOBS / 2)] + random.nextInt(3);
      LeastOffset least = new LeastOffset(machine, from, time);
      long[] free = new long[JOBS + 1];
      for (int j = from; j <= JOBS; j++) {
        free[j] = least.at(j) + machine.work[j];
      }
      assertThat(free[from]).isEqualTo(time);
      for (int j = from + 1; j <= JOBS; j++) {
        long soonest = Long.MAX_VALUE;
        for (int i = from; i < j; i++) {
          soonest = Math.min(soonest, machine.serialEnd(free[i], i, j));
        }
        assertThat(soonest).isGreaterThanOrEqualTo(free[j]);
        long inOneSetup = time + machine.setup + machine.work[j] - machine.work[from];
        reachedAfterRising += soonest == free[j] && soonest > inOneSetup ? 1 : 0;
      }
    }
    assertThat(reachedAfterRising).isGreaterThan(1000);
  }

  private static SingleMachine anyMachine(Random random) {
    Goal goal;
    do {
      Problem problem =
          random.nextBoolean()
              ? Backlogs.of(random, Line.ASSEMBLY, JOBS)
              : RandomProblems.of(random, Line.ASSEMBLY, JOBS, Set.of());
      goal = Goals.of(problem, TestObjectives.BUILT_IN.get("total-completion"), null);
    } while (!SpareSetupRule.SCOPE.covers(goal));
    return new Pass(goal, Budget.unlimited(), Pruning.ALL).machine();
  }
}
