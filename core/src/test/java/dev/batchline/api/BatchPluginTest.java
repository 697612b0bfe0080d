package dev.batchline.api;

import static dev.batchline.api.PluginJar.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.spi.Criterion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchPluginTest {

  private static final Problem FOUR_JOBS =
      Problem.builder("oven")
          .setup(3)
          .add(Order.of("A", 1))
          .add(Order.of("B", 1))
          .add(Order.of("C", 1))
          .add(Order.of("D", 1))
          .build();

  @TempDir Path folder;

  @Test
  void aJarOfBatchCostsAloneIsLoadedAndSolved() throws IOException {
    PluginJar plugin =
        jar()
            .batchObjective(
                "SquaredSize", "return BigDecimal.valueOf(batch.jobs().size()).pow(2);", "");
    plugin.manifest.getMainAttributes().putValue("Batchline-SPI", "2");
    Path jar = write(plugin);
    Objectives objectives = load(jar);

    assertThat(objectives.all()).hasSize(9);
    assertThat(objectives.criteria()).hasSize(15).map(Criterion::name).endsWith("squared-size");
    assertThat(Objectives.source(objectives.parse("squared-size"))).isEqualTo(jar.toString());
    // One batch gives 7 + 16, two of two 10 + 8, three 13 + 6, and four 16 + 4.
    Result result = solve(objectives, "makespan + squared-size");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().orElseThrow()).isEqualByComparingTo("18");
    assertThat(result.schedule().orElseThrow().batches())
        .map(batch -> batch.jobs().size())
        .containsExactly(2, 2);
  }

  @Test
  void parametersReachABatchObjective() throws IOException {
    String members =
        """
        int fee = 1;
        public Set<String> parameters() { return Set.of("fee"); }
        public BatchObjective withParameters(Map<String, String> values) {
          Fee other = new Fee();
          other.fee = Integer.parseInt(values.get("fee"));
          return other;
        }""";
    Objectives plain =
        load(write(jar().batchObjective("Fee", "return BigDecimal.valueOf(fee);", members)));

    assertThat(solve(plain.withParameters(Map.of("fee", "25")), "2*fee").value().orElseThrow())
        .isEqualByComparingTo("50");
    assertThat(solve(plain, "fee").value().orElseThrow()).isEqualByComparingTo("1");
    assertThatThrownBy(() -> plain.withParameters(Map.of("fee", "much")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("fee refuses", "much");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return BigDecimal.ONE.negate();                   | A batch costs 0 or more
          return null;                                      | returned null
          throw new IllegalStateException("no tariff");     | no tariff
          return BigDecimal.valueOf(++calls);               | depend on the batch alone
          """)
  void aFaultyCostIsNamedWithItsJar(String cost, String words) throws IOException {
    Path jar = write(jar().batchObjective("Bad", cost, "int calls;"));
    assertThatThrownBy(() -> solve(load(jar), "makespan + bad"))
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContainingAll("The objective bad", jar.toString(), words);
  }

  @Test
  void aBatchObjectiveCannotTakeTheNameOfABuiltIn() throws IOException {
    for (String name : new String[] {"BatchCount", "Makespan"}) {
      Path jar = write(jar().batchObjective(name, "return BigDecimal.ONE;", ""));
      assertThatThrownBy(() -> load(jar))
          .isInstanceOf(ObjectiveException.class)
          .hasMessageContainingAll("Two objectives are named", jar.toString());
    }
  }

  private static Result solve(Objectives objectives, String criterion) {
    return Solver.create().solve(FOUR_JOBS, objectives.parse(criterion));
  }

  private PluginJar jar() throws IOException {
    return new PluginJar(folder);
  }

  private Path write(PluginJar plugin) throws IOException {
    return plugin.write(Files.createTempFile(folder, "plugin", ".jar"));
  }
}
