package dev.batchline.jobshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.Handover;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Step;
import dev.batchline.StepException;
import dev.batchline.WorkingHours;
import dev.batchline.objectives.Makespan;
import dev.batchline.objectives.TotalCompletion;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.Job;
import dev.batchline.testing.RandomProblems;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class JobShopInputTest {
  private static final Solver SOLVER = Solver.builder().iterations(1).threads(1).build();
  private static final Step SAW = Step.of("10", "Saw", 2);
  private static final Step MILL = Step.of("20", "Mill", 3);

  private static Problem.Builder shop(Step... steps) {
    return Problem.jobShop().add(Order.of("A").withSteps(List.of(steps)));
  }

  private static void refuses(Problem.Builder shop, String message) {
    assertThatThrownBy(shop::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static String obstacle(Problem.Builder shop) {
    return SOLVER.solve(shop.build(), new Makespan()).obstacle().orElseThrow().message();
  }

  @Test
  void badInputNamesTheStepAndTheRemedy() {
    refuses(
        shop(SAW.following(List.of("20")), MILL),
        "Step 10 of A follows itself, by way of the steps 10, 20");
    refuses(
        shop(SAW, MILL.following(List.of("15"))),
        "Step 20 of A follows '15', which the order lacks");
    refuses(
        shop(SAW.needing(List.of("B"))), "Step 10 of A needs the order 'B', which is not listed");
    refuses(shop(SAW, SAW), "Step 10 of A is listed twice");
    refuses(shop(SAW.withSetup(2).or("Saw", 3)), "has two ways on Saw");
    refuses(
        shop(SAW, MILL.startedAt(-1)),
        "Step 20 of A has started, but step 10 of A is not finished");
    refuses(
        shop(SAW).downtime("Lathe", 1, 2), "downtime for 'Lathe', which is no machine or group");
    refuses(
        shop(SAW.withFamily("a"), Step.of("20", "Saw", 1).withFamily("b")).changeover("a", "b", 1),
        "'b' to 'a'");
    refuses(shop(SAW).minBatchSize(2), "does not model a minimum batch size");
    refuses(shop(SAW).handover(Handover.JOB), "does not model handover by job");
    Problem.Builder circle =
        shop(SAW, MILL.needing(List.of("B")))
            .add(Order.of("B").withSteps(List.of(SAW.needing(List.of("A")))));
    assertThatThrownBy(circle::build)
        .hasMessageContaining("needs its own order, by way of A, B")
        .isInstanceOfSatisfying(
            StepException.class, fault -> assertThat(fault.step()).isEqualTo(1));
  }

  @Test
  void aStepThatCannotBeDoneIsNamed() {
    Machine saw = Machine.named("Saw");
    WorkingHours brief = WorkingHours.every(24, List.of(WorkingHours.Span.of(8, 9)));
    assertThat(obstacle(shop(SAW.withSize(5), MILL).batchMachines(List.of(saw.withCapacity(4)))))
        .startsWith("Step 10 of A fits no machine")
        .endsWith("its size is 5; the capacity is 4");
    assertThat(obstacle(shop(SAW).hours(brief).breaks(Breaks.UNBROKEN)))
        .startsWith("Step 10 of A fits no shift");
    assertThat(obstacle(shop(SAW.withWait(3).withMaxWait(2), MILL)))
        .startsWith("Step 10 of A must wait at least 3");
  }

  @Test
  void aBatchObjectiveSeesTheSizeOfEachStep() {
    BatchObjective emptyRoom =
        batch -> batch.jobs().stream().map(Job::size).reduce(BigDecimal.TEN, BigDecimal::subtract);
    Problem problem =
        shop(SAW.withSize(1), Step.of("20", "Saw", 1).withSize(7.5))
            .batchMachines(
                List.of(Machine.named("Saw").withBatching(Batching.SERIAL).withCapacity(10)))
            .add(Order.of("B").withSteps(List.of(SAW.withSize(2))))
            .build();
    assertThat(SOLVER.solve(problem, emptyRoom)).hasToString("OPTIMAL 9.5, 2 jobs in 2 batches");
  }

  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
  void aProblemIsReadBackWhole(@ForAll long seed) {
    Problem problem = RandomJobShops.any(new Random(seed), 8, 1);
    assertThat(problem.toBuilder().build()).isEqualTo(problem);
    assertThat(problem.stepCount()).isEqualTo(8);
  }

  @Property(seed = "2", tries = 400, maxDiscardRatio = 20, shrinking = ShrinkingMode.OFF)
  void aLineRestatedAsAJobShopGetsAPlanAtLeastAsGood(@ForAll long seed) {
    Random random = new Random(seed);
    Problem line = RandomProblems.any(random, 3);
    Assume.that(
        line.line() != Line.FABRICATION
            && line.minBatchSize() == 1
            && line.handover() == Handover.BATCH
            && line.machines().size() < 4);
    Assume.that(line.orders().stream().allMatch(order -> order.cut() == Order.Cut.FREE));
    Criterion objective = TestObjectives.any(random);
    Result asLine =
        Solver.builder().resequence(true).iterations(1).threads(1).build().solve(line, objective);
    Assume.that(asLine.value().isPresent());

    Result asShop = SOLVER.solve(line.asJobShop(), objective);
    assertThat(asShop.status()).isEqualTo(Status.OPTIMAL);
    assertThat(asShop.value().orElseThrow()).isLessThanOrEqualTo(asLine.value().orElseThrow());
  }

  @Test
  void aShopOfOneStageIsProvedAsALineIs() {
    Problem.Builder line =
        Problem.builder("press")
            .setup(4)
            .batchMachines(List.of(Machine.named("P1"), Machine.named("P2")));
    Random random = new Random(1);
    for (int job = 0; job < 10; job++) {
      line.add(Order.of("J" + job, 1 + random.nextInt(20)));
    }
    Result asLine =
        Solver.builder().resequence(true).build().solve(line.build(), new TotalCompletion());
    Result asShop = Solver.create().solve(line.build().asJobShop(), new TotalCompletion());

    assertThat(asShop.status()).isEqualTo(Status.OPTIMAL);
    assertThat(asShop.algorithm()).isEqualTo(asLine.algorithm());
    assertThat(asShop.schedule().orElseThrow().problem().line()).isEqualTo(Line.JOB_SHOP);
    assertThat(asShop.schedule().orElseThrow().value(new TotalCompletion()))
        .isEqualTo(asLine.value().orElseThrow());
  }
}
