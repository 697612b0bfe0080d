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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the reports say of a real shop. The files in plans/version-2 must open in every later
 * release.
 */
final class ShopReportsTest {
  private static final String STORED = "src/test/resources/plans/version-2/";

  // P1 changes to white until 2, and ends A and C at 11. 007 ends B at 8, and D at 19.
  private static final String PRESSES =
      " --setup 4 --changeover 2 --machines "
          + STORED
          + "machines.csv --objective makespan --then batch-count";
  private static final String SOLVE = "solve " + STORED + "orders.csv" + PRESSES;
  private static final String PAINT = "job,booth,family\nA,3,white\nB,2,white\nC,4,black\n";

  @TempDir Path folder;

  /** Returns the printed lines, with one space between their words. */
  private static List<String> lines(Run run) {
    return run.out().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  private String downtime(String rows) throws IOException {
    return " --downtime '"
        + Files.writeString(folder.resolve("stops.csv"), "from,to\n" + rows)
        + "'";
  }

  @Test
  void aWorkListShowsChangeoversAndDowntimeInTheirPlaces() throws IOException {
    String options =
        " --setup 1 --changeover 2 --initial-family black" + downtime("13,15\n12,14\n90,95\n");
    assertThat(lines(Run.of("evaluate - --column assembly=booth --batches 2,1" + options, PAINT)))
        .containsSequence(
            "Batch Start End Family Changeover Count Jobs",
            "1 0 8 white black to white: 2 2 A, B",
            "12 15 (downtime)",
            "2 15 22 black white to black: 2 1 C",
            "");
  }

  @Test
  void manyPeriodsInARowShareOneLine() throws IOException {
    Run run = Run.of("solve - --setup 1" + downtime("1,2\n3,4\n5,6\n7,8\n"), "job,assembly\nA,3\n");
    assertThat(lines(run)).containsSequence("1 8 (4 periods of downtime)", "1 8 12 1 A");
  }

  @Test
  void jobsThatLeaveOneByOneAreListedWithTheirOwnTimes() {
    assertThat(lines(Run.of("solve - --column assembly=booth --setup 1 --handover job", PAINT)))
        .containsSequence(
            "Batch Start End Family Count Jobs (done at)", "1 0 6 white 2 A (4), B (6)");
  }

  @Test
  void eachMachineHasItsUseAndItsWorkList() {
    Run run = Run.of(SOLVE);
    assertThat(lines(run))
        .containsSequence(
            "Machine Batches Jobs Run time Setup time Changeover time Busy Ends",
            "P1 1 2 5 4 2 58% 11",
            "007 2 2 9 8 2 100% 19",
            "Spare 0 0 0 0 0 0%",
            "",
            "Machine Batch Start End Family Changeover Count Jobs",
            "P1 1 0 11 white black to white: 2 2 A, C",
            "007 2 0 8 white 1 B",
            "007 3 8 19 black white to black: 2 1 D");
    assertThat(run.out()).doesNotContain("No batching", "fixed size");
  }

  @Test
  void theJsonResultNamesMachinesAndChangeovers() {
    Run run = Run.of(SOLVE + " --format json");
    assertThat(run.json().each("jobs", "job")).containsExactly("A", "B", "C", "D");
    assertThat(run.json().each("batches", "machine")).containsExactly("P1", "007", "007");
    assertThat(run.out().replace('"', '\''))
        .contains(
            "'machines':['assembly']",
            "{'machine':'007','batchCount':2,'jobCount':2,'setupTime':10,'runTime':9,'end':19,'busyPercent':100}",
            "'jobs':['D'],'start':8,'end':19,'changeover':{'from':'white','to':'black','time':2}}",
            "'batch-count':3,'run-time':14,'setup-time':16}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aSavedPlanKeepsBothMachineColumnsHoweverOftenItIsSaved(String type) {
    Path plan = folder.resolve("plan." + type);
    String csv = Run.of(SOLVE + " --format csv -o '" + plan + "'").out();
    assertThat(csv.lines())
        .containsExactly(
            "job,assembly,family,machine,note,batch,machine,start,completion,lateness",
            "A,3,white,P1,first,1,P1,0,11,",
            "B,4,white,007,,2,007,0,8,",
            "C,2,white,P1,,1,P1,0,11,",
            "D,5,black,007,'=1+1,3,007,8,19,");
    for (String command : List.of("evaluate '", "solve '")) {
      assertThat(Run.of(command + plan + "' --format csv" + PRESSES).out()).isEqualTo(csv);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx"})
  void aPlanOfVersion2StillOpens(String name) {
    Tree json = Run.of("evaluate " + STORED + name + " --format json" + PRESSES).json();
    assertThat(json.each("jobs", "completion")).containsExactly("11", "8", "11", "19");
    assertThat(json.each("batches", "machine")).containsExactly("P1", "007", "007");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          solve                              | The optimum is for this order of rows;
          evaluate --batches 3               | The optimum is for this order of rows;
          compare                            | Each optimum is for this order of rows;
          tradeoff                           | The curve is for this order of rows;
          solve --resequence --keep-first 2  | for any order that leaves the first 2 jobs in place
          solve --machines 2                 | this order of rows, with each job on the machine that its 'machine' cell names;
          """)
  void aProofSaysWhatItCovers(String command, String words) {
    Run run = Run.of(command + " - --setup 1", "job,assembly,machine\nA,3,1\nB,2,1\nC,1,1\n");
    assertThat(run.out()).as(run.err()).contains(words);
  }

  @Test
  void aJobThatCannotBeServedIsNamedWithItsRowEvenAfterSorting() {
    String orders = "Week 12\n\njob,assembly,deadline\nA,3,50\nB,5,4\n";
    for (String command : List.of("solve", "tradeoff")) {
      String line = command + " - --setup 1 --sort-by deadline";
      assertThat(lines(Run.of(line, orders))).contains("B is in row 5.");
      assertThat(Run.of(line + " --format json", orders).json(3).get("obstacle").text("row"))
          .isEqualTo("5");
    }
  }
}
