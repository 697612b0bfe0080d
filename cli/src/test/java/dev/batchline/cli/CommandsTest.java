package dev.batchline.cli;

import static dev.batchline.cli.Run.ENGINES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.cli.console.StopSignal;
import dev.batchline.io.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CommandsTest {
  private static final String SOLVE = "solve - --setup 1 --format json ";
  private static final String EVALUATE = "evaluate - --setup 1 --format json ";
  private static final String LONG_FIRST = "job,assembly\nA,9\nB,5\nC,1\n";

  @TempDir Path folder;

  /** Orders whose proof on a flow line takes far longer than any test. */
  static String hardOrders(int jobs) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("a,b,c,d,e,f,g,h\n");
    for (int cell = 1; cell <= 8 * jobs; cell++) {
      csv.append(1 + random.nextInt(1_000_000)).append(cell % 8 == 0 ? '\n' : ',');
    }
    return csv.toString();
  }

  @Test
  void thePapersSixJobsCost72() {
    Run run = Run.of("solve " + ENGINES + " --setup 1");
    assertThat(run.code()).isZero();
    assertThat(run.out()).startsWith("Optimal: total-completion = 72\n");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "blocks"})
  void thePapersFourJobsCost36(String algorithm) {
    String orders = "a,b,assembly\n2,1,1\n1,3,3\n4,2,2\n1,3,1\n";
    assertThat(Run.of(SOLVE + "--algorithm " + algorithm, orders).json().text("value"))
        .isEqualTo("36");
  }

  @Test
  void thePapersBatchingHasItsFourFigures() {
    Tree json = Run.of("evaluate " + ENGINES + " --setup 1 --batches 2,3,1 --format json").json();
    assertThat(List.of("total-completion", "max-lateness", "total-tardiness", "tardy-jobs"))
        .map(json.get("metrics")::text)
        .containsExactly("90", "3", "4", "2");
    assertThat(json.text("optimum")).isEqualTo("72");
  }

  @Test
  void anInfeasibleProblemNamesTheJobTheRuleAndTheFigure() {
    String orders = "job,saw,assembly,deadline\nA,1,2,9\nB,30,2,20\n";
    Run run = Run.of("solve - --setup 1", orders);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("B cannot finish before 34; its deadline is 20");
    assertThat(Run.of(SOLVE, orders).json(3).text("status")).isEqualTo("infeasible");
    assertThat(Run.of("compare - --setup 1", orders).code()).isEqualTo(3);
  }

  @Test
  void evaluateListsEachBrokenRule() {
    String orders = "job,assembly,deadline,size,family\nA,1,2,5,x\nB,1,,5,y\nC,1,,5,y\nD,1,,1,y\n";
    String rules = "--batches 3,1 --capacity 10 --min-batch-size 2 --max-batch-size 2";
    assertThat(Run.of(EVALUATE + rules, orders).json(3).each("violations", "rule"))
        .containsExactlyInAnyOrder(
            "deadline", "capacity", "family", "min-batch-size", "max-batch-size");
  }

  @Test
  void thenChoosesAmongTheOptima() {
    String line = "solve " + ENGINES + " --setup 1 --format json --objective tardy-jobs --then ";
    assertThat(Run.of(line + "makespan").json().text("thenValue")).isEqualTo("19");
    assertThat(Run.of(line + "total-completion").json().text("thenValue")).isEqualTo("72");
  }

  @Test
  void resequenceFindsShortestFirstAndKeepsWhatIsUnderWay() {
    assertThat(Run.of(SOLVE + "--resequence", LONG_FIRST).json().each("jobs", "job"))
        .containsExactly("C", "B", "A");
    assertThat(Run.of(SOLVE + "--resequence --keep-first 1", LONG_FIRST).json().each("jobs", "job"))
        .containsExactly("A", "C", "B");
  }

  @Test
  void aSeededSearchRepeats() {
    String line = SOLVE + "--line flow --resequence --seed 7 --iterations 20 --threads 2";
    assertThat(Run.of(line, hardOrders(14)).plan()).isEqualTo(Run.of(line, hardOrders(14)).plan());
  }

  @Test
  void searchOptionsWithoutASearchAreFlagged() {
    assertThat(Run.of(SOLVE + "--seed 3", LONG_FIRST).err())
        .isEqualTo(
            "warning: standard input: --seed has no effect without --resequence or a choice of machine.\n");
  }

  @Test
  void theTimeLimitGivesThePlanSoFar() {
    Tree json = Run.of(SOLVE + "--line flow --time-limit 50ms", hardOrders(3_000)).json();
    assertThat(json.text("status")).isEqualTo("feasible");
    assertThat(json.text("limit")).isEqualTo("time");
    assertThat(Long.valueOf(json.text("bound"))).isLessThan(Long.valueOf(json.text("value")));
  }

  @Test
  void aSearchThatFindsNoOrderIsUnknownNotInfeasible() {
    // The second of these ends at 12 at best, but there are too many jobs to try every order.
    StringBuilder orders = new StringBuilder("a,b,deadline\n3,3,11\n3,3,11\n");
    orders.append("3,4,\n".repeat(30));
    Run run = Run.of(SOLVE + "--line flow --resequence --iterations 3", orders.toString());
    assertThat(run.json(4).text("status")).isEqualTo("unknown");
  }

  @Test
  void compareScoresTheChosenObjectives() {
    String line = "compare " + ENGINES + " --setup 1 --format json";
    assertThat(Run.of(line).json().get("plans").items()).hasSize(12);
    assertThat(
            Run.of(line + " --objective makespan,total-completion").json().each("plans", "value"))
        .containsExactly("19", "72");
  }

  @Test
  void severalFilesComeInOrderAndABadOneLosesNothing() throws IOException {
    Path slow = Files.writeString(folder.resolve("slow.csv"), "assembly\n" + "1\n".repeat(20_000));
    String files = "'" + slow + "' missing.csv " + ENGINES + " -";
    Run run =
        Run.of(
            "solve " + files + " --setup 1 --format json -o '" + folder + "/{name}.json'",
            LONG_FIRST);
    List<Tree> lines = run.out().lines().map(Tree::of).toList();
    assertThat(lines)
        .map(line -> line.text("file"))
        .containsExactly(slow.toString(), "missing.csv", ENGINES, "-");
    assertThat(lines.get(1).text("exitCode")).isEqualTo("2");
    assertThat(lines.get(2).text("value")).isEqualTo("72");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: missing.csv: ").hasLineCount(1);
    assertThat(folder.toFile().list())
        .containsOnly("slow.csv", "slow.json", "fire-engines.json", "stdin.json");
  }

  @Test
  void filesNotBegunAtAStopAreSaidToBeLeft() {
    StopSignal stop = new StopSignal();
    stop.request();
    String line = "solve " + ENGINES + " " + ENGINES + " --setup 1";
    Run run = Run.of(line, InputStream.nullInputStream(), stop, null, null);
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err()).contains("stopped before this file").hasLineCount(2);
  }

  @Test
  void theInputIsNeverWrittenOver() throws IOException {
    Path orders = Files.writeString(folder.resolve("orders.csv"), LONG_FIRST);
    Run.of("solve '" + orders + "' --setup 1 -o '" + folder + "/./orders.csv'")
        .assertRefused("is the input");
    assertThat(orders).hasContent(LONG_FIRST);
  }
}
