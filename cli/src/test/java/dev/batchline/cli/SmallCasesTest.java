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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Core's cases, whose optima come from an independent brute force, from text to JSON. */
final class SmallCasesTest {
  static Stream<Named<Tree>> cases() throws IOException {
    return Files.readAllLines(Path.of("../core/src/test/resources/cases/small.jsonl")).stream()
        .map(Tree::of)
        .map(tree -> named(tree.text("group"), tree));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyObjectiveHasItsOptimum(Tree known) {
    String options = " - --format json " + String.join(" ", known.texts("args"));
    Run solved = Run.of("solve" + options, known.text("csv"));
    Tree optima = known.get("optima");
    if (optima.text().equals("null")) {
      assertThat(solved.json(3).text("status")).isEqualTo("infeasible");
      return;
    }
    assertOptimal(solved.json(), optima);
    List<Tree> plans = Run.of("compare" + options, known.text("csv")).json().get("plans").items();
    assertThat(plans)
        .filteredOn(plan -> optima.fields().containsKey(plan.text("objective")))
        .hasSize(optima.fields().size())
        .allSatisfy(plan -> assertOptimal(plan, optima));
  }

  private static void assertOptimal(Tree plan, Tree optima) {
    assertThat(plan.text("status")).isEqualTo("optimal");
    assertThat(new BigDecimal(plan.text("value")))
        .as(plan.text("objective"))
        .isEqualByComparingTo(optima.text(plan.text("objective")));
  }
}
