package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saved plans go back in. The files in plans/version-1 must open in every later release. */
final class RoundTripTest {
  private static final String STORED = "src/test/resources/plans/version-1/";
  private static final String OPTIONS =
      " --setup 10 --unit minutes --start '2027-03-01 08:00' --hours 'Mon-Fri 08:00-16:00'"
          + " --objective total-tardiness --format json";
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "<b>x</b>",
          "\033[31mred\033]0;title\007",
          "007",
          "'=x",
          "a,\"b\"\nc",
          "_x0041_",
          "-5",
          "Größe 機械",
          "Total");
  private static final String EVALUATE = "evaluate - --setup 1 --format json ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aSavedPlanIsEvaluatedAndSolvedAsItWas(String type) throws IOException {
    Path plan = folder.resolve("plan." + type);
    Path again = folder.resolve("again.csv");
    Run first = Run.of("solve " + STORED + "orders.csv -o '" + plan + "'" + OPTIONS);
    assertThat(first.json().each("jobs", "job")).isEqualTo(NAMES);
    for (String command : List.of("evaluate '", "solve '")) {
      Run run = Run.of(command + plan + "' -o '" + again + "'" + OPTIONS);
      assertThat(run.plan()).isEqualTo(first.plan());
      assertThat(run.err()).isEmpty();
      assertThat(Files.readAllLines(again).get(0))
          .endsWith("job,saw,assembly,due,note,batch,start,completion,lateness");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx", "plan-via-libreoffice.xlsx"})
  void aPlanOfVersion1StillOpens(String name) {
    Tree json = Run.of("evaluate " + STORED + name + OPTIONS).json();
    assertThat(json.each("jobs", "job")).isEqualTo(NAMES);
    assertThat(json.texts("machines")).containsExactly("saw", "assembly");
    assertThat(String.join("", json.each("jobs", "batch"))).isEqualTo("1222333444");
    // The second batch is ready at 94.5, and ends 10 + 8 later: 52.5 after 09:00.
    assertThat(json.text("value")).isEqualTo("52.5");
    assertThat(Run.of("solve " + STORED + name + OPTIONS).json().text("value")).isEqualTo("44.5");
  }

  @Test
  void anEditedPlanIsScoredAgainstTheOptimum() {
    String saved = Run.of("solve " + Run.ENGINES + " --setup 1 --format csv").out();
    String edited = saved.replaceAll("(?m)^(E\\d(,\\d+){4}),\\d", "$1,all");
    Tree json = Run.of(EVALUATE, edited).json();
    // The last part is ready at 15; one setup and 12 of work follow.
    assertThat(List.of("value", "optimum", "gap"))
        .map(json::text)
        .containsExactly("168", "72", "96");
  }

  @Test
  void aResequencedPlanIsSavedInItsNewOrder() {
    String orders = "job,assembly\nA,9\nB,5\nC,1\n";
    String saved = Run.of("solve - --setup 1 --resequence --format csv", orders).out();
    assertThat(Run.of(EVALUATE, saved).json().each("jobs", "job")).containsExactly("C", "B", "A");
  }

  @Test
  void theOptionsOfTheFirstRunStillFit() {
    String line = " - --setup 1 --decimal comma --ignore qty --column due='Ship by' --format ";
    String orders = "job;assembly;qty;Ship by;start\nA;1,125;3;1.000;early\n";
    String saved = Run.of("solve" + line + "csv", orders).out();
    assertThat(Run.of("evaluate" + line + "json", saved).json().each("jobs", "lateness"))
        .containsExactly("-997.875");
  }

  @Test
  void aJobMovedToADistantBatchNeedsTheOrderFreed() {
    String plan = "job,assembly,batch\nA,1,1\nB,1,2\nC,1,1\n";
    Run.of(EVALUATE, plan).assertRefused("the job 'C'", "--resequence");
    assertThat(Run.of(EVALUATE + "--resequence", plan).json().each("jobs", "job"))
        .containsExactly("A", "C", "B");
  }

  @Test
  void aJobWithoutABatchIsRefused() {
    Run.of(EVALUATE, "job,assembly,batch\nA,1,1\nB,1,\n").assertRefused("'B' has no batch");
  }
}
