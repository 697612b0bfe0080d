package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.batchline.io.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shops with changeovers, downtime and machines, whose optima come from a brute force. */
final class ShopCasesTest {
  @TempDir Path folder;

  static Stream<Named<Tree>> cases() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases/shop.jsonl")).stream()
        .map(Tree::of)
        .map(tree -> named(tree.text("group"), tree));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyValueAndCurveIsProved(Tree known) throws IOException {
    String options = options(known);
    String orders = known.text("csv");
    Tree optima = known.get("optima");
    if (optima.text().equals("null")) {
      assertThat(Run.of("solve" + options, orders).json(3).text("status")).isEqualTo("infeasible");
      return;
    }
    for (Map.Entry<String, Tree> optimum : optima.fields().entrySet()) {
      Tree plan =
          Run.of("solve" + options + " --objective '" + optimum.getKey() + "'", orders).json();
      assertThat(plan.text("status")).as(optimum.getKey()).isEqualTo("optimal");
      assertThat(new BigDecimal(plan.text("value")))
          .as(optimum.getKey())
          .isEqualByComparingTo(optimum.getValue().text());
    }
    Tree expected = known.get("tradeoff");
    Tree curve =
        Run.of(
                "tradeoff%s --objective '%s' --against '%s'"
                    .formatted(options, expected.text("objective"), expected.text("against")),
                orders)
            .json();
    assertThat(curve.text("status")).isEqualTo("optimal");
    assertThat(
            curve.get("points").items().stream()
                .map(point -> List.of(point.text("againstValue"), point.text("value")))
                .toList())
        .isEqualTo(
            expected.get("points").items().stream()
                .map(point -> point.items().stream().map(Tree::text).toList())
                .toList());
  }

  private String options(Tree known) throws IOException {
    StringBuilder options = new StringBuilder(" - --format json");
    for (String word : known.texts("args")) {
      Tree table = known.get("files").fields().get(word);
      options
          .append(" '")
          .append(table == null ? word : Files.writeString(folder.resolve(word), table.text()))
          .append('\'');
    }
    return options.toString();
  }
}
