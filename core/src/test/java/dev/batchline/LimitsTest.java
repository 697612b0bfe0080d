package dev.batchline;

import static dev.batchline.testing.TestObjectives.BUILT_IN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.spi.Objective;
import dev.batchline.testing.Backlogs;
import dev.batchline.testing.TestObjectives;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solve that is stopped still gives a plan, and a bound that is true. */
class LimitsTest {
  private static final Objective TARDINESS = BUILT_IN.get("total-tardiness");

  private static void assertStopped(Result stopped, Limit limit, Result exact) {
    assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
    assertThat(stopped.limit()).contains(limit);
    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    BigDecimal optimum = exact.value().orElseThrow();
    assertThat(optimum).isBetween(stopped.bound().orElseThrow(), stopped.value().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "ASSEMBLY, 3000, weighted-tardy-jobs, AUTO",
    "ASSEMBLY, 40000, max-lateness, AUTO",
    "ASSEMBLY, 300, squared, AUTO",
    "ASSEMBLY, 40, total-completion, BLOCKS",
    "FLOW, 150, total-completion, AUTO",
    "FLOW, 150, max-lateness, AUTO",
    "DISASSEMBLY, 150, total-tardiness, AUTO"
  })
  void withoutTime(Line line, int jobs, String name, Algorithm algorithm) {
    Problem problem = Backlogs.of(new Random(1), line, jobs);
    Objective objective =
        name.equals("squared") ? TestObjectives.SQUARED_TARDINESS : BUILT_IN.get(name);
    Solver hasty = Solver.builder().algorithm(algorithm).timeLimit(Duration.ZERO).build();
    assertStopped(
        hasty.solve(problem, objective), Limit.TIME, Solver.create().solve(problem, objective));
  }

  @Test
  void interrupted() {
    Problem problem = Backlogs.of(new Random(1), Line.ASSEMBLY, 5000);
    Thread.currentThread().interrupt();
    Result stopped = Solver.create().solve(problem, TARDINESS);
    assertThat(Thread.interrupted()).as("the interrupt status stays set").isTrue();
    assertStopped(stopped, Limit.INTERRUPTION, Solver.create().solve(problem, TARDINESS));
  }

  @Test
  void inASmallHeap() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx16m",
                "-cp",
                System.getProperty("java.class.path"),
                HungrySolve.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("FEASIBLE MEMORY")
        .doesNotContain("OutOfMemoryError");
    assertThat(process.waitFor()).isZero();
  }

  /** Needs far more labels than fit. */
  static final class HungrySolve {
    public static void main(String[] arguments) {
      Problem problem = Backlogs.of(new Random(1), Line.FLOW, 30_000);
      Result result = Solver.create().solve(problem, TARDINESS);
      System.out.println(result.status() + " " + result.limit().orElseThrow());
    }

    private HungrySolve() {}
  }
}
