package dev.batchline.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.benchmarks.instances.AssemblyLoad;
import dev.batchline.benchmarks.instances.Plant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeersTest {
  @ParameterizedTest
  @ValueSource(strings = {"total-completion", "weighted-tardiness"})
  void theFreeOrderModelHasTheTrueOptimum(String name) {
    Schedule start = Schedule.of(AssemblyLoad.BALANCED.problem(6, 1), 2, 2, 2);
    assertOptimal(
        new FreeOrderModel(start, Objectives.load().get(name), AssemblyLoad.BALANCED.setup()),
        start.problem());
  }

  @Test
  void theJobShopModelHasTheTrueOptimumOfOneMachineWithChangeovers() {
    Problem.Builder problem = Problem.builder("assembly").initialFamily("9");

    for (int job = 0; job < 6; job++) {
      String to = Integer.toString(job);
      problem.add(
          Order.of(to, 20 + 7 * job)
              .withFamily(to)
              .withDue(200 - 30 * job)
              .withWeight(1 + job % 3));
      for (String from : List.of("9", "0", "1", "2", "3", "4", "5")) {
        problem.changeover(from, to, Plant.changeover(from, to));
      }
    }
    Schedule start = Schedule.of(problem.build(), 1, 1, 1, 1, 1, 1);
    assertOptimal(
        new JobShopModel(start, Objectives.load().get("weighted-tardiness")), start.problem());
  }

  @Test
  void noMachineIsFreeBeforeTheOneThatTheDispatchRuleTakes() {
    Schedule plan = EarliestDueDate.plan(Plant.MACHINE_CHOICE.problem(200, 1));
    assertThat(plan.violations()).isEmpty();
    long[] free = new long[20];
    for (int job : plan.order()) {
      int machine = plan.batches().get(plan.batchOf(job)).machine().orElseThrow();
      assertThat(free[machine]).isEqualTo(Arrays.stream(free).min().orElseThrow());
      free[machine] = plan.completion(job).longValueExact();
    }
  }

  private static void assertOptimal(StartedModel model, Problem problem) {
    Result proved = Solver.builder().resequence(true).build().solve(problem, model.objective);
    assertThat(proved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(model.prove().getKey()).isEqualTo(proved.value().orElseThrow().longValueExact());
    assertThat(model.improve(0.2))
        .isBetween(proved.value().orElseThrow(), model.start.value(model.objective));
  }
}
