package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.batchline.io.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Invented order lists in the shapes that planning systems export. */
final class ExportCasesTest {
  private static Stream<Named<Tree>> having(String field) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/lists/lists.jsonl")).stream()
        .map(Tree::of)
        .filter(tree -> tree.fields().containsKey(field))
        .map(tree -> named(tree.text("name"), tree));
  }

  static Stream<Named<Tree>> planned() throws IOException {
    return having("value");
  }

  static Stream<Named<Tree>> refused() throws IOException {
    return having("asks");
  }

  private static String options(Tree known) {
    return " '" + String.join("' '", known.texts("args")) + "'";
  }

  private static void assertPlanned(Run run, Tree known) {
    Tree json = run.json();
    assertThat(json.text("status")).isEqualTo("optimal");
    assertThat(new BigDecimal(json.text("value"))).isEqualByComparingTo(known.text("value"));
    assertThat(json.each("jobs", "job")).isEqualTo(known.texts("jobs"));
    assertThat(json.texts("machines")).hasSize(Integer.parseInt(known.text("machines")));
  }

  @ParameterizedTest
  @MethodSource("planned")
  void aListHasItsOptimum(Tree known) {
    assertPlanned(Run.of("solve - --format json" + options(known), known.text("csv")), known);
  }

  @ParameterizedTest
  @MethodSource("planned")
  void itsSavedPlanAndShopFileGiveTheSamePlan(Tree known, @TempDir Path folder) throws IOException {
    Run first =
        Run.of(
            "solve - -o %1$s/p.csv -o %1$s/p.xlsx --save-shop %1$s/shop".formatted(folder)
                + options(known),
            known.text("csv"));
    assertThat(first.code()).as(first.err()).isZero();
    if (known.fields().containsKey("keeps")) {
      assertThat(Files.readString(folder.resolve("p.csv"))).contains(known.text("keeps"));
    }
    int at = known.texts("args").indexOf("--start");
    String start = at < 0 ? "" : " --start '" + known.texts("args").get(at + 1) + "'";
    for (String line : List.of("solve %s/p.csv", "evaluate %s/p.csv", "evaluate %s/p.xlsx")) {
      assertPlanned(
          Run.of(line.formatted(folder) + " --format json --shop " + folder + "/shop" + start),
          known);
    }
  }

  @ParameterizedTest
  @MethodSource("refused")
  void oneMessageAsksAllAndItsCommandGivesAPlan(Tree known) {
    Run run = Run.of("solve -" + options(known), known.text("csv"));
    run.assertRefused(known.texts("asks").toArray(String[]::new));
    if (run.err().lines().count() > 1) {
      assertThat(run.pasted(known.text("csv")).out()).startsWith("Optimal");
    }
  }
}
