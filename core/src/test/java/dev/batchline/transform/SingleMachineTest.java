package dev.batchline.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Goal;
import dev.batchline.model.Budget;
import dev.batchline.testing.Goals;
import dev.batchline.testing.TestObjectives;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SingleMachineTest {
  @Test
  void theFirstJobReadyAfterATimeIsFound() {
    Random random = new Random(1);
    for (int jobs = 1; jobs <= 80; jobs++) {
      SingleMachine machine = withTiedReadyTimes(random, jobs);
      int expected = 1;
      for (long time = -1; time <= machine.ready[jobs] + 1; time++) {
        while (expected <= jobs && machine.ready[expected] <= time) {
          expected++;
        }
        assertThat(machine.firstReadyAfter(time)).isEqualTo(expected);
      }
      assertThat(machine.firstReadyAfter(Long.MAX_VALUE)).isEqualTo(jobs + 1);
    }
  }

  private static SingleMachine withTiedReadyTimes(Random random, int jobs) {
    Problem.Builder problem = Problem.builder("part", "assembly").setup(1);
    for (int job = 0; job < jobs; job++) {
      problem.add(Order.of("J" + job, random.nextInt(3), 1));
    }
    Goal goal = Goals.of(problem.build(), TestObjectives.BUILT_IN.get("makespan"), null);
    return new Pass(goal, Budget.unlimited(), Pruning.ALL).machine();
  }
}
