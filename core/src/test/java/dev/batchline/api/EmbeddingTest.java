package dev.batchline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.Batch;
import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.objectives.TotalCompletion;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** What an application may rely on, seen through the public API alone. */
class EmbeddingTest {
  private static Problem.Builder twoEngines() {
    return Problem.builder("body", "chassis", "assembly")
        .setup(1)
        .add(Order.of("E1", 2, 1, 1).withDue(8))
        .add(Order.of("E2", 1, 3, 3).withDue(10));
  }

  @Test
  void expectingAnyNumberOfJobsChangesNoProblem() {
    for (int expected : new int[] {-1, 0, 1, 2, 3, Integer.MAX_VALUE}) {
      Problem.Builder builder = Problem.builder("press").setup(1).expectJobs(expected);
      Problem two = builder.add(Order.of("A", 2)).add(Order.of("B", 3)).build();
      Problem three = builder.add(Order.of("C", 0.5)).build();
      assertThat(List.of(two.time(0, 0), two.time(1, 0), three.time(1, 0), three.time(2, 0)))
          .map(BigDecimal::toPlainString)
          .containsExactly("2", "3", "3", "0.5");
      assertThat(two.jobCount()).isEqualTo(2);
      assertThat(two.job(1).name() + three.job(1).name() + three.job(2).name()).isEqualTo("BBC");
    }
  }

  @Test
  void aResultGivesItsPlanInTheUsersUnits() {
    Result result = Solver.create().solve(twoEngines().build(), new TotalCompletion());

    assertThat(result).hasToString("OPTIMAL 12, 2 jobs in 2 batches");
    assertThat(result.bound()).isEqualTo(result.value());
    assertThat(result.limit()).isEmpty();
    Schedule schedule = result.schedule().orElseThrow();
    assertThat(schedule.batches())
        .map(Batch::toString)
        .containsExactly("jobs [0] from 2 to 4", "jobs [1] from 4 to 8");
    assertThat(schedule.value(Objectives.load().get("max-lateness"))).isEqualTo("-2");
  }

  @Test
  void doublesAreTakenAsTheyPrint() {
    Problem problem = Problem.builder("oven").setup(0.1).add(Order.of("A", 0.2)).build();
    assertThat(Solver.create().solve(problem, new TotalCompletion()).value())
        .contains(new BigDecimal("0.3"));
  }

  @Test
  void infeasibilityIsAResultWithItsReason() {
    Problem problem = twoEngines().add(Order.of("E3", 1, 1, 2).withDeadline(9)).build();

    Result result = Solver.create().solve(problem, new TotalCompletion());

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.schedule()).isEmpty();
    assertThat(result.obstacle().map(Violation::message))
        .contains("E3 cannot finish before 11; its deadline is 9");
  }

  @Test
  void nothingChangesAfterItIsBuilt() {
    Problem.Builder builder = twoEngines();
    Problem problem = builder.build();
    int[] sizes = {1, 1};
    Schedule schedule = Schedule.of(problem, sizes);

    builder.setup(100).add(Order.of("E3", 0.5, 1, 1));
    sizes[0] = 2;

    assertThat(problem.jobCount()).isEqualTo(2);
    assertThat(Solver.create().solve(problem, new TotalCompletion()).value())
        .contains(new BigDecimal(12));
    assertThat(schedule.batches()).hasSize(2);
    assertThatThrownBy(() -> schedule.order().set(0, 1))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void manyThreadsShareOneSolverProblemAndObjective() throws Exception {
    Solver solver = Solver.create();
    List<Objective> objectives = new ArrayList<>(Objectives.load().all());
    objectives.add((job, time) -> job.tardiness(time).pow(2));
    // The threads get a problem that nothing has touched, so they race to fill any cache in it.
    Problem alone = randomProblem();
    Problem shared = randomProblem();
    List<String> expected = new ArrayList<>();
    List<Callable<String>> solves = new ArrayList<>();
    for (Objective objective : objectives) {
      String plan = describe(solver.solve(alone, objective));
      for (int copy = 0; copy < 16; copy++) {
        expected.add(plan);
        solves.add(() -> describe(solver.solve(shared, objective)));
      }
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<String> found = new ArrayList<>();
      for (Future<String> solve : threads.invokeAll(solves)) {
        found.add(solve.get());
      }
      assertThat(found).isEqualTo(expected);
    } finally {
      threads.shutdownNow();
    }
  }

  private static String describe(Result result) {
    return result + " " + result.schedule().orElseThrow().batches();
  }

  private static Problem randomProblem() {
    Random random = new Random(1);
    Problem.Builder problem = Problem.builder("part", "assembly").setup(30);
    for (int job = 0; job < 60; job++) {
      problem.add(
          Order.of("J" + job, random.nextInt(100), random.nextInt(100))
              .withDue(55 * job + random.nextInt(300))
              .withWeight(random.nextInt(5)));
    }
    return problem.build();
  }
}
