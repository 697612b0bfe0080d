package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import dev.batchline.io.failure.Exit;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small job shops through the command, against optima found by brute force. */
final class JobShopCasesTest {
  private static final String SEARCH = " --threads 1 --iterations 20000 --format json";

  static Stream<Named<Tree>> cases() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases/job-shops.jsonl")).stream()
        .map(Tree::of)
        .map(known -> Named.named(known.text("group"), known));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachOptimumIsReachedAndItsSavedPlanScoresTheSame(Tree known, @TempDir Path folder)
      throws IOException {
    String options = " '" + String.join("' '", known.texts("args")) + "'";
    for (String file : known.get("files").fields().keySet()) {
      options =
          options.replace(
              "'" + file,
              "'" + Files.writeString(folder.resolve(file), known.get("files").text(file)));
    }
    Path plan = folder.resolve("plan.csv");
    boolean saved = false;
    for (Map.Entry<String, ?> entry : known.get("optima").fields().entrySet()) {
      String line = options + " --objective '" + entry.getKey() + "'";
      Run run = Run.of("solve -" + line + SEARCH + (saved ? "" : " -o " + plan), known.text("csv"));
      String optimum = known.get("optima").text(entry.getKey());
      if (optimum == null || optimum.equals("null")) {
        assertThat(run.code()).as(run.err()).isIn(Exit.BAD_INPUT, Exit.INFEASIBLE, Exit.LIMIT);
        continue;
      }
      Tree json = run.json();
      assertThat(new BigDecimal(json.text("value")))
          .as(entry.getKey())
          .isEqualByComparingTo(optimum);
      assertThat(new BigDecimal(json.text("bound"))).isLessThanOrEqualTo(new BigDecimal(optimum));
      if (!saved) {
        saved = true;
        assertThat(
                Run.of("evaluate " + plan + line + " --iterations 0 --format json")
                    .json()
                    .text("value"))
            .isEqualTo(json.text("value"));
      }
    }
  }
}
