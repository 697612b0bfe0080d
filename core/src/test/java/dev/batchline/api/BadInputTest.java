package dev.batchline.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.batchline.Algorithm;
import dev.batchline.Batching;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.objectives.TotalCompletion;
import dev.batchline.objectives.TotalTardiness;
import dev.batchline.objectives.WeightedCompletion;
import dev.batchline.spi.Objective;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each mistake that a newcomer can make gets a message with the place, the value or the remedy. */
class BadInputTest {
  private static final Order A = Order.of("A", 1, 2);
  private static final long HUGE = 1L << 61;

  static List<Arguments> orders() {
    return List.of(
        refused(() -> Order.of("A", 1, -2), "time", "A", "-2"),
        refused(() -> Order.of("A", Double.NaN), "A", "NaN"),
        refused(() -> Order.of("A", 0.1 + 0.2), "0.30000000000000004", "6"),
        refused(() -> A.withDue(Double.POSITIVE_INFINITY), "due date", "Infinity"),
        refused(() -> A.withWeight(-1), "weight", "-1"),
        refused(() -> A.withRelease(-1), "release", "-1"),
        refused(() -> A.withDeadline(-1), "deadline", "-1"),
        refused(() -> A.withSetup(-1), "setup", "-1"),
        refused(() -> A.withSize(-1), "size", "-1"),
        refused(() -> shop().add(Order.of("B", 1)), "B has 1 times for 2 machines"));
  }

  static List<Arguments> problems() {
    return List.of(
        refused(() -> shop().build(), "no jobs"),
        refused(() -> Problem.builder("a", "b").add(A).build(), "A has no setup"),
        refused(() -> Problem.builder(), "batch machine"),
        refused(() -> Problem.builder(Line.FLOW, List.of("saw")), "two machines", "saw"),
        refused(() -> Problem.builder(Line.FABRICATION, List.of("a", "b")), "common, unique"),
        refused(() -> Problem.builder(Line.FLOW, Collections.nCopies(1001, "m")), "1001", "1000"),
        refused(() -> shop().capacity(-3), "capacity", "-3"),
        refused(() -> shop().maxBatchSize(0), "maximum batch size is 0"),
        refused(() -> shop().minBatchSize(3).maxBatchSize(2).add(A).build(), "3", "2"),
        refused(() -> Schedule.of(twoJobs(), 1), "add up to 1", "2"),
        refused(() -> Schedule.of(twoJobs(), 2, 0), "Batch 2 has 0 jobs"),
        refused(() -> Schedule.of(twoJobs(), new int[] {1, 1}, new int[] {2}), "job 1"),
        refused(() -> Schedule.of(twoJobs(), 2).value(new TotalTardiness()), "due"));
  }

  static List<Arguments> solvers() {
    Solver blocks = Solver.builder().algorithm(Algorithm.BLOCKS).build();
    Problem oven = shop().batching(Batching.PARALLEL).add(A).build();
    return List.of(
        refused(() -> solve(twoJobs(), new TotalTardiness()), "total-tardiness needs due dates"),
        refused(() -> blocks.solve(oven, new TotalCompletion()), "parallel batches", "auto"),
        refused(() -> Solver.builder().timeLimit(Duration.ofSeconds(-1)), "time limit"),
        refused(() -> Solver.builder().threads(0), "threads is 0"),
        refused(() -> Solver.builder().keepFirst(-1), "-1"),
        refused(
            () -> Solver.builder().algorithm(Algorithm.BLOCKS).resequence(true).build(), "auto"));
  }

  static List<Arguments> overflows() {
    Order heavy = Order.of("H", 1, 4_000_000_000L).withWeight(4_000_000_000L);
    Order large = Order.of("L", 0, HUGE);
    return List.of(
        refused(() -> shop().add(Order.of("A", 1, new BigDecimal("1e999999999"))), "64-bit"),
        refused(() -> shop().add(large).add(large).add(large).add(large).build(), "64-bit"),
        refused(() -> shop().add(Order.of("A", 0.000001, 1L << 50)).build(), "64-bit"),
        refused(() -> solve(shop().add(heavy).build(), new WeightedCompletion()), "64-bit"),
        refused(() -> solve(shop().add(heavy).build(), (job, time) -> time.pow(3)), "64-bit"));
  }

  @ParameterizedTest
  @MethodSource({"orders", "problems", "solvers", "overflows"})
  void isRefusedWithAMessage(ThrowingCallable mistake, String[] words) {
    assertThatThrownBy(mistake).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  private static Arguments refused(ThrowingCallable mistake, String... words) {
    return argumentSet(String.join(" ", words), mistake, words);
  }

  private static Problem.Builder shop() {
    return Problem.builder("part", "assembly").setup(1);
  }

  private static Problem twoJobs() {
    return shop().add(A).add(Order.of("B", 1, 2)).build();
  }

  private static void solve(Problem problem, Objective objective) {
    Solver.create().solve(problem, objective);
  }

  @Test
  void whatWouldBeSolvedAsAnotherShopIsRefused() {
    Order red = Order.of("A", 1).withFamily("Red");
    assertThatThrownBy(() -> Problem.builder("oven").setup(1).capacity(5).add(red).build())
        .hasMessageContaining("no job has a size");
    assertThatThrownBy(
            () ->
                Problem.builder("oven")
                    .changeover("*", "*", 1)
                    .changeover("red", "*", 9)
                    .add(red)
                    .build())
        .hasMessage("The family 'Red' is 'red' in the changeovers; spell the two alike.");
    Problem.Builder many = Problem.builder("oven").setup(1);
    for (int job = 0; job < 5000; job++) {
      many.add(Order.of("J" + job, 1));
    }
    many.build();
    assertThatThrownBy(() -> many.add(Order.of("J77", 2)).build())
        .isInstanceOf(InputException.class)
        .hasMessage("Two jobs are named 'J77'; rename one.");
  }
}
