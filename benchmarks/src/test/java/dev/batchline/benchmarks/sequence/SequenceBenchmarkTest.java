package dev.batchline.benchmarks.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Solver;
import dev.batchline.benchmarks.Load;
import dev.batchline.spi.Objective;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceBenchmarkTest {
  @TempDir Path folder;

  private final StringWriter output = new StringWriter();

  /** The shortest job first ends them at 1, 3 and 6. */
  @Test
  void reportsTheGapToEachPublishedValue() throws IOException {
    publish("10\toptimum", "20\tbest known");
    assertThat(run("published", folder.toString())).isZero();
    assertThat(output.toString())
        .contains("| three-1.csv total-completion | 10 | 10 | 0.000% | 10 |")
        .contains("| three | 2 | 2 | -25.000% | 0.000% |");
  }

  @ParameterizedTest
  @ValueSource(strings = {"11\toptimum", "9\tbest known"})
  void failsIfAPublishedValueIsContradicted(String value) throws IOException {
    publish(value);
    assertThat(run("published", folder.toString())).isEqualTo(1);
    assertThat(output.toString()).contains("FAULT: three-1.csv");
  }

  @Test
  void refusesAFolderWithoutValues() {
    assertThat(run("published", folder.toString())).isEqualTo(2);
    assertThat(output.toString()).contains("expected.tsv");
  }

  @Test
  void comparesWithKeptValues() throws IOException {
    Path kept = folder.resolve("kept.properties");
    String[] arguments = {
      "cp-sat", "--only", "busy 20 total", "--seconds", "0.1", "--keep", kept.toString()
    };
    Files.writeString(kept, "busy/20/total-completion/2/0.1=999999");
    assertThat(run(arguments)).isZero();
    assertThat(output.toString()).contains("| 999999 |");
    Files.writeString(kept, "busy/20/total-completion/2/0.1=1");
    assertThat(run(arguments)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"total-completion", "weighted-tardiness"})
  void theModelHasTheTrueOptimum(String name) {
    Objective objective = Objectives.load().get(name);
    Problem problem = Load.BALANCED.problem(6, 1);
    Schedule start = Schedule.of(problem, 6);
    Result proved = Solver.builder().resequence(true).build().solve(problem, objective);
    FreeOrderModel model = new FreeOrderModel(problem, Load.BALANCED.setup(), objective, start, 6);
    assertThat(model.prove()).isEqualTo(proved.value().orElseThrow().longValueExact());
  }

  private void publish(String... values) throws IOException {
    Files.writeString(folder.resolve("three-1.csv"), "job,assembly\nA,3\nB,1\nC,2\n");
    StringBuilder index = new StringBuilder("file\toptions\tobjective\tvalue\tkind\n");
    for (String value : values) {
      index.append("three-1.csv\t--setup 0 --resequence\ttotal-completion\t" + value + "\n");
    }
    Files.writeString(folder.resolve("expected.tsv"), index);
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(output, true);
    return SequenceBenchmark.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }
}
