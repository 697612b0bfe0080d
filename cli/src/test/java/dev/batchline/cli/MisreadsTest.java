package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small files that are easily misread. Each must give its value, or one question with the right
 * words.
 */
final class MisreadsTest {
  private static final String FOLDER = "src/test/resources/misreads";

  static Stream<Named<Tree>> cases() throws IOException {
    return Files.readAllLines(Path.of(FOLDER, "cases.jsonl")).stream()
        .map(Tree::of)
        .map(known -> Named.named(known.text("file"), known));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFileIsReadRightlyOrAskedAbout(Tree known) {
    Run run =
        Run.of(
            "solve "
                + FOLDER
                + "/"
                + known.text("file")
                + " --format json '"
                + String.join("' '", known.texts("args")).replace("{dir}", FOLDER)
                + "'");
    if (known.fields().containsKey("value")
        && (run.code() == 0 || !known.fields().containsKey("asks"))) {
      Tree json = run.json();
      assertThat(new BigDecimal(json.text("value"))).isEqualByComparingTo(known.text("value"));
      if (known.fields().containsKey("jobs")) {
        assertThat(json.each("jobs", "job")).isEqualTo(known.texts("jobs"));
      }
      return;
    }
    run.assertRefused(known.texts("asks").toArray(String[]::new));
    if (known.fields().containsKey("guess")) {
      assertThat(run.err()).hasLineCount(1);
    } else {
      Run pasted = run.pasted("");
      assertThat(pasted.code()).as(run.err() + pasted.err()).isZero();
    }
  }
}
