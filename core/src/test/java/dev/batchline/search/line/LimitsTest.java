package dev.batchline.search.line;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.Limit;
import dev.batchline.Line;
import dev.batchline.ObjectiveException;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.spi.Objective;
import dev.batchline.testing.TestObjectives;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search that is stopped returns a checked plan with a true bound, and leaves no thread. */
class LimitsTest {
  private static final Objective TARDINESS = TestObjectives.BUILT_IN.get("weighted-tardiness");

  @AfterEach
  void noThreadIsLeft() throws InterruptedException {
    Thread.interrupted();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("batchline-search")) {
        // A pool has ended a moment before its threads have.
        thread.join(5000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ASSEMBLY, 12, 0",
    "FLOW, 7, 0",
    "ASSEMBLY, 200, 100",
    "ASSEMBLY, 100000, 0",
    "ASSEMBLY, 100000, 500",
    "FLOW, 100000, 500",
    "DISASSEMBLY, 100000, 500",
    "FABRICATION, 100000, 500"
  })
  void stopsAtTheTimeLimit(Line line, int jobs, int millis) {
    Solver solver =
        Solver.builder().resequence(true).keepFirst(2).timeLimit(Duration.ofMillis(millis)).build();
    Result result = solver.solve(Searches.uniform(line, jobs), TARDINESS);
    assertStopped(result, Limit.TIME);
    assertThat(result.schedule().orElseThrow().order().subList(0, 2)).containsExactly(0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 100_000})
  void anInterruptionReturnsTheBestThatWasReported(int jobs) {
    List<BigDecimal> values = new ArrayList<>();
    Solver solver =
        Searches.solver(Long.MAX_VALUE)
            .timeLimit(Duration.ofDays(1))
            .onProgress(
                progress -> {
                  progress.best().ifPresent(values::add);
                  if (values.size() == 3) {
                    Thread.currentThread().interrupt();
                  }
                })
            .build();
    Result result = solver.solve(Searches.uniform(Line.ASSEMBLY, jobs), TARDINESS);
    assertThat(Thread.interrupted()).isTrue();
    assertStopped(result, Limit.INTERRUPTION);
    assertThat(values).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(result.value().orElseThrow()).isLessThanOrEqualTo(values.get(values.size() - 1));
  }

  @Test
  void aThreadThatIsAlreadyInterruptedGetsTheGivenOrder() {
    Problem problem = Searches.uniform(Line.FLOW, 200);
    Thread.currentThread().interrupt();
    Result result = Searches.solver(1000).build().solve(problem, TARDINESS);
    assertStopped(result, Limit.INTERRUPTION);
    assertThat(result.schedule().orElseThrow().order())
        .isEqualTo(IntStream.range(0, 200).boxed().toList());
  }

  @Test
  void aPluginThatFailsOnAnotherThreadEndsTheSearch() {
    Thread caller = Thread.currentThread();
    Objective homebound =
        (job, end) -> {
          if (!Thread.currentThread().equals(caller)) {
            throw new IllegalStateException("far from home");
          }
          return end;
        };
    Solver solver = Searches.solver(Long.MAX_VALUE).timeLimit(Duration.ofDays(1)).build();
    assertThatThrownBy(() -> solver.solve(Searches.uniform(Line.ASSEMBLY, 30), homebound))
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContaining("far from home");
  }

  /** The heaps hold the problem, and then hardly anything, part of the search, or all of it. */
  @ParameterizedTest
  @ValueSource(ints = {56, 72, 160})
  void aSmallHeapStillGivesAPlan(int megabytes) throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                InSmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(output).isZero();
    assertThat(output).contains("FEASIBLE");
  }

  /** Searches 200,000 jobs on many threads. */
  static final class InSmallHeap {
    private InSmallHeap() {}

    public static void main(String[] arguments) {
      Solver solver = Searches.solver(5).threads(16).timeLimit(Duration.ofSeconds(1)).build();
      System.out.println(solver.solve(Searches.uniform(Line.ASSEMBLY, 200_000), TARDINESS));
    }
  }

  private static void assertStopped(Result result, Limit limit) {
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.limit()).contains(limit);
    assertThat(result.schedule().orElseThrow().violations()).isEmpty();
    assertThat(result.value().orElseThrow())
        .isBetween(result.bound().orElseThrow(), result.givenOrderValue().orElseThrow());
  }
}
