package dev.batchline.jobshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Batching;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Phase;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Step;
import dev.batchline.WorkingHours;
import dev.batchline.objectives.Makespan;
import dev.batchline.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ExplainTest {
  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void thePhasesAddUpToTheCompletion(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        random.nextBoolean() ? RandomJobShops.easy(random, 20) : RandomProblems.any(random, 8);
    Solver.builder()
        .iterations(0)
        .threads(1)
        .build()
        .solve(problem, new Makespan())
        .schedule()
        .ifPresent(ExplainTest::addsUp);
  }

  private static void addsUp(Schedule plan) {
    for (int job = 0; job < plan.problem().jobCount(); job++) {
      BigDecimal now = BigDecimal.ZERO;
      for (Phase phase : plan.explain(job)) {
        assertThat(phase.from()).isEqualByComparingTo(now).isLessThan(phase.to());
        now = phase.to();
      }
      assertThat(now).isEqualByComparingTo(plan.completion(job));
    }
  }

  private static PlannedStep on(String job, String step, String machine, int batch) {
    return new PlannedStep(job, step, 0, machine, batch, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  @Test
  void eachWaitHasItsCause() {
    Problem problem =
        Problem.jobShop()
            .batchMachines(
                List.of(
                    Machine.named("Saw")
                        .withHours(WorkingHours.every(24, List.of(WorkingHours.Span.of(0, 8)))),
                    Machine.named("Oven").withBatching(Batching.PARALLEL).withSetup(1)))
            .downtime("Oven", 33, 40)
            .add(Order.of("A").withSteps(List.of(Step.of("1", "Saw", 5))))
            .add(
                Order.of("B")
                    .withRelease(2)
                    .withSteps(
                        List.of(Step.of("1", "Saw", 4), Step.of("2", "Oven", 6).withWait(2))))
            .add(Order.of("C").withRelease(30).withSteps(List.of(Step.of("1", "Oven", 6))))
            .build();
    Schedule plan =
        Schedule.ofSteps(
            problem,
            List.of(
                on("A", "1", "Saw", 1),
                on("B", "1", "Saw", 2),
                on("B", "2", "Oven", 1),
                on("C", "1", "Oven", 1)));

    assertThat(plan.explain(1))
        .map(phase -> (phase.kind() + " " + phase.to() + " " + phase.other()).strip())
        .containsExactly(
            "RELEASE 2",
            "MACHINE_BUSY 5",
            "WORK 8",
            "CLOSED 24",
            "WORK 25",
            "BATCH_MATE 30 C",
            "DOWNTIME 40",
            "SETUP 41",
            "WORK 47",
            "WAIT 49");
    assertThat(Phase.mainCause(plan.explain(1)).orElseThrow().kind()).isEqualTo(Phase.Kind.CLOSED);
  }
}
