package dev.batchline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.batchline.Algorithm;
import dev.batchline.Line;
import dev.batchline.ObjectiveException;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.objectives.Makespan;
import dev.batchline.spi.Objective;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PluginSolvingTest {
  @TempDir Path folder;

  @Test
  void squaredCostsAreExactOnDecimalTimes() throws IOException {
    Path jar =
        new PluginJar(folder)
            .objective("Squared", "return job.tardiness(time).pow(2).multiply(job.weight());", "")
            .write(folder.resolve("squared.jar"));
    Problem problem =
        Problem.builder("part", "assembly")
            .setup(0.25)
            .add(Order.of("A", 0.1, 0.2).withDue(0.5).withWeight(0.3))
            .add(Order.of("B", 0.2, 1.001).withDue(1.5))
            .build();

    Result result = Solver.create().solve(problem, PluginJar.load(jar).get("squared"));

    // Apart, A ends at 0.55 and B at 1.801: 0.3 * 0.05^2 + 0.301^2. Together costs 0.5325013.
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).contains(new BigDecimal("0.091351"));
  }

  static List<Arguments> faults() {
    return List.of(
        argumentSet("throws", "throw new IllegalStateException(\"no rate\");", "", "no rate"),
        argumentSet(
            "throws for one job",
            "return job.name().equals(\"J5\") ? time.divide(BigDecimal.ZERO) : time;",
            "",
            "ArithmeticException"),
        argumentSet("recurses", "return cost(job, time);", "", "StackOverflowError"),
        argumentSet("null", "return null;", "", "returned null"),
        argumentSet(
            "new method", "throw new NoSuchMethodError(\"Job.x\");", "", "newer Java or SPI"),
        argumentSet("unlisted column", "return job.column(\"fine\");", "", "Objective.columns()"),
        argumentSet("falls", "return time.negate();", "", "never fall"),
        argumentSet("earliness", "return time.subtract(job.due().get()).abs();", "", "never fall"),
        argumentSet("state", "return BigDecimal.valueOf(calls++);", "int calls;", "job and time"),
        argumentSet(
            "false shape",
            "return job.tardiness(time).pow(2);",
            shape("Shape.hinge(Figure.Standard.ONE, Figure.Standard.DUE)"),
            "declared shape"),
        argumentSet(
            "negative rate",
            "return time.negate();",
            shape("Shape.linear(job -> Optional.of(new BigDecimal(-1)), Figure.Standard.ZERO)"),
            "never fall"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyObjectiveGivesNoResultOnAnyPath(String cost, String members, String reason)
      throws IOException {
    Path jar = new PluginJar(folder).objective("Bad", cost, members).write(folder.resolve("x.jar"));
    Objective bad = PluginJar.load(jar).get("bad");
    Problem assembly = sixJobs(Line.ASSEMBLY);
    Solver search = Solver.builder().resequence(true).iterations(10).threads(2).build();
    List<ThrowingCallable> solves =
        List.of(
            () -> Solver.create().solve(assembly, bad),
            () -> Solver.create().solve(sixJobs(Line.FLOW), bad),
            () -> Solver.create().solve(assembly, new Makespan(), bad),
            () -> Solver.builder().algorithm(Algorithm.BLOCKS).build().solve(assembly, bad),
            () -> search.solve(assembly, bad));
    for (ThrowingCallable solve : solves) {
      assertThatThrownBy(solve)
          .isInstanceOf(ObjectiveException.class)
          .hasMessageContainingAll("The objective bad from " + jar, reason);
    }
  }

  private static String shape(String shape) {
    return "public Optional<Shape> shape() { return Optional.of(" + shape + "); }";
  }

  private static Problem sixJobs(Line line) {
    Problem.Builder problem = Problem.builder(line, List.of("first", "second")).setup(1);
    for (int job = 1; job <= 6; job++) {
      problem.add(Order.of("J" + job, 2, job).withDue(4 * job));
    }
    return problem.build();
  }
}
