package dev.batchline;

import static dev.batchline.testing.TestObjectives.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Violation.Rule;
import dev.batchline.testing.AllOrders;
import dev.batchline.testing.BruteForce;
import dev.batchline.testing.RandomProblems;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class InfeasibilityTest {
  private static Violation obstacle(Problem problem) {
    Result result = Solver.create().solve(problem, BUILT_IN.get("total-completion"));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    return result.obstacle().orElseThrow();
  }

  private static Problem.Builder press() {
    return Problem.builder("press").setup(10);
  }

  @Test
  void aDeadlineIsJudgedWithTheEarlierOnesKept() {
    Problem.Builder problem =
        press().add(Order.of("A", 1).withDeadline(11)).add(Order.of("B", 2).withDeadline(13));
    assertThat(obstacle(problem.build()).message())
        .isEqualTo("B cannot finish before 23; its deadline is 13");
  }

  @Test
  void theFirstJobInTroubleIsNamed() {
    Order late = Order.of("late", 1).withDeadline(5);
    Order large = Order.of("large", 1).withSize(7.5);
    assertThat(obstacle(press().capacity(4).add(late).add(large).build()).message())
        .isEqualTo("late cannot finish before 11; its deadline is 5");
    assertThat(obstacle(press().capacity(4).add(large).add(late).build()).message())
        .isEqualTo("large fits in no batch: its size is 7.5; the capacity is 4");
    Order inTime = Order.of("in time", 1).withDeadline(11);
    assertThat(obstacle(press().capacity(4).add(inTime).add(large).build()).job()).isEqualTo(1);
  }

  @Test
  void aJobThatOverbakesAloneIsNamed() {
    assertThat(
            obstacle(press().add(Order.of("A", 1)).add(Order.of("B", 5).withMaxTime(4.5)).build())
                .message())
        .isEqualTo("B takes 5; its max-time is 4.5");
  }

  @Test
  void aMinimumSizeComesWithTheOneThatWouldDo() {
    Problem.Builder problem = press().minBatchSize(3);
    for (String name : List.of("a1", "a2", "a3", "b1", "b2", "c1", "c2", "c3")) {
      problem.add(Order.of(name, 1).withFamily(name.substring(0, 1)));
    }
    assertThat(obstacle(problem.build()).message())
        .isEqualTo(
            "b1 is left without a large enough batch, as c1 is of another family."
                + " A minimum of 2 would do; the minimum batch size is 3");
  }

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void theJobAndFigureAreThoseOfBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem;
    List<Schedule> cuttable;
    do {
      problem = RandomProblems.any(random, 8);
      cuttable =
          BruteForce.batchings(problem, IntStream.range(0, problem.jobCount()).toArray()).stream()
              .filter(plan -> plan.violations().stream().allMatch(v -> v.rule() == Rule.DEADLINE))
              .toList();
    } while (cuttable.isEmpty() || cuttable.stream().anyMatch(plan -> plan.violations().isEmpty()));
    Violation furthest =
        cuttable.stream()
            .map(plan -> plan.violations().get(0))
            .min(Comparator.comparing(Violation::job).reversed().thenComparing(Violation::actual))
            .orElseThrow();
    Violation obstacle = obstacle(problem);
    assertThat(obstacle.rule()).isEqualTo(Rule.DEADLINE);
    assertThat(obstacle.job()).isEqualTo(furthest.job());
    assertThat(obstacle.actual()).isEqualTo(furthest.actual());
  }

  @Test
  void inAnyOrderTheReasonIsNotOneAboutTheGivenOrder() {
    Problem.Builder late =
        press().add(Order.of("A", 5).withDeadline(20)).add(Order.of("B", 1).withDeadline(11));
    assertThat(obstacleInAnyOrder(late.build()).message())
        .isEqualTo(
            "In any order that keeps the earlier deadlines, A cannot finish before 26; its deadline is 20");
    Problem.Builder few = press().minBatchSize(2);
    for (String name : List.of("a1", "b1", "a2")) {
      few.add(Order.of(name, 1).withFamily(name.substring(0, 1)));
    }
    assertThat(obstacleInAnyOrder(few.build()).message())
        .startsWith("No order cuts the family of b1");
  }

  private static Violation obstacleInAnyOrder(Problem problem) {
    Solver solver = Solver.builder().resequence(true).threads(1).build();
    return solver.solve(problem, BUILT_IN.get("makespan")).obstacle().orElseThrow();
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void inAnyOrderThereIsAlwaysAReason(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem;
    do {
      problem = RandomProblems.any(random, 4);
    } while (!AllOrders.schedules(problem, 0).isEmpty());
    Violation obstacle = obstacleInAnyOrder(problem);
    if (obstacle.message().startsWith("In any order, ")) {
      for (Schedule plan : AllOrders.batchings(problem, 0)) {
        assertThat(
                plan.completion(obstacle.job()).compareTo(obstacle.actual()) >= 0
                    || plan.violations().stream()
                        .anyMatch(broken -> broken.rule() != Rule.DEADLINE))
            .isTrue();
      }
    }
  }

  @Test
  void aGivenPlanListsEachRuleThatItBreaks() {
    Problem problem =
        press()
            .capacity(3)
            .minBatchSize(2)
            .maxBatchSize(2)
            .add(Order.of("A", 1).withSize(2).withFamily("red"))
            .add(Order.of("B", 1).withSize(2).withDeadline(12))
            .add(Order.of("C", 1).withMaxTime(2))
            .add(Order.of("D", 1))
            .build();
    assertThat(Schedule.of(problem, 3, 1).violations())
        .isEqualTo(Schedule.of(problem, 3, 1).violations())
        .extracting(Violation::rule)
        .containsExactlyInAnyOrder(
            Rule.DEADLINE,
            Rule.FAMILY,
            Rule.CAPACITY,
            Rule.MIN_BATCH_SIZE,
            Rule.MAX_BATCH_SIZE,
            Rule.MAX_TIME);
  }
}
