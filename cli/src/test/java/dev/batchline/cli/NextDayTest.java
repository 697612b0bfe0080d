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

/** Running work, and a saved plan to carry on from. A slash stands for a line end. */
final class NextDayTest {
  @TempDir Path folder;

  private static Run solve(String options, String orders) {
    return Run.of("solve - --format json " + options, orders.replace('/', '\n'));
  }

  @Test
  void aRunningLoadNeedsNoSetupAndNothingJoinsIt() {
    Tree json =
        solve("--setup 1 --batching parallel", "job,time,started/A,2,/B,5,-2/C,4,-2").json();
    assertThat(json.each("jobs", "job")).containsExactly("B", "C", "A");
    assertThat(json.each("jobs", "completion")).containsExactly("3", "3", "6");
  }

  @Test
  void aRunningStepKeepsTheAlternativeThatSaysSo() {
    Tree json =
        solve(
                "--start '2027-03-01 08:00' --objective makespan",
                "job,step,machine,time (h),status,started/A,1,Saw,9,Done,/A,2,Fast,1,,/A,2,Slow,5,,2027-03-01 06:00/A,3,Saw,1,,")
            .json();
    assertThat(json.text("value")).isEqualTo("4");
  }

  @Test
  void runningWorkNamesItsOneMachineAndHasBegun() {
    solve("--setup 0 --machines 2", "job,time,started/A,2,-1")
        .assertRefused("Row 2", "name the one machine");
    solve("--setup 0", "job,time,started/A,2,1").assertRefused("Row 2", "not running yet");
  }

  @Test
  void aFreezeOnALineKeepsItsBatchesAheadOfANewOrder() {
    String plan = folder.resolve("plan.csv").toString();
    solve("--setup 10 -o " + plan, "job,time/A,1/B,1").json();
    Tree json =
        solve("--setup 10 --previous " + plan + " --freeze 1", "job,time/N,1/A,1/B,1").json();
    assertThat(json.each("jobs", "job")).containsExactly("A", "B", "N");
    assertThat(json.each("jobs", "completion")).containsExactly("12", "12", "23");
  }

  @Test
  void aFreezeInAJobShopHoldsWhatTheSearchWouldMove() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"),
            "job,step,machines,time,batch,machine,start,completion\nA,1,X,9,1,X,0,9\nA,2,Y,1,2,Y,9,10");
    String orders = "job,step,machine,time/A,1,X,9/A,2,Y,1/B,1,X,1";
    String options = "--iterations 2000 --move-price 0 --previous " + plan;
    assertThat(solve(options, orders).json().text("value")).isEqualTo("12");
    assertThat(solve(options + " --freeze 1", orders).json().text("value")).isEqualTo("20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void anEarlierReleasesPlanKeepsOrdersOnTheirMachines(String type) {
    String old = "src/test/resources/plans/version-2/";
    Tree json =
        solve(
                "--setup 1 --iterations 2000 --move-price 1000 --machines "
                    + old
                    + "machines.csv --previous "
                    + old
                    + "plan."
                    + type,
                "job,assembly/A,3/B,4/C,2/D,5")
            .json();
    assertThat(json.each("batchMachines", "jobCount")).containsExactly("2", "2", "0");
    assertThat(json.get("metrics").text("moved-steps")).isEqualTo("0");
  }

  @Test
  void theFirstReleasesPlanCanBeFrozen() {
    Tree json =
        solve(
                "--setup 1 --unit minutes --start '2027-03-01 09:00' --freeze 1h --previous src/test/resources/plans/version-1/plan.xlsx",
                "job,assembly/N,1/007,3")
            .json();
    assertThat(json.each("jobs", "job")).containsExactly("007", "N");
  }

  @Test
  void aFileOfOrdersIsNoPreviousPlan() {
    solve("--setup 1 --previous " + Run.ENGINES, "job,time/A,1")
        .assertRefused("--previous", "no saved plan");
  }

  /** A's step 3 follows 2 and so 1, and B needs C. Three statuses are left to fill in. */
  private static final String SAVED =
      """
      job,step,machines,time,follows,needs,batch,machine,start,completion,Status
      A,1,X,5,,,1,X,0,5,%s
      A,2,Y,4,,,2,Y,5,9,%s
      A,3,Z,1,2,,3,Z,9,10,
      B,1,W,2,,C,5,W,7,9,
      C,1,V,7,,,4,V,0,7,%s
      """;

  @ParameterizedTest
  @CsvSource({
    "'', '', '', --seed 1, 10, 9",
    "Done, '', Done, --seed 1, 5, 2",
    "'', Cancelled, '', --seed 1, 6, 9",
    "Done, Done, Parked, --status Parked=over, 1, 2",
    "Done, Done, Done, --ignore Status, 10, 9",
    "Done, Done, Done, --where Status=Done, 10, 9"
  })
  void aStatusTypedIntoAJobShopsSavedPlanIsApplied(
      String first, String second, String other, String options, String a, String b) {
    for (String command : List.of("solve", "evaluate")) {
      Tree json =
          Run.of(
                  command + " - --format json --iterations 100 " + options,
                  SAVED.formatted(first, second, other))
              .json();
      List<String> jobs = json.each("jobs", "job");
      List<String> ends = json.each("jobs", "completion");
      assertThat(ends.get(jobs.indexOf("A"))).as(command).isEqualTo(a);
      assertThat(ends.get(jobs.indexOf("B"))).as(command).isEqualTo(b);
    }
  }

  @Test
  void aSavedPlansStatusesAreCountedOrAskedAbout() {
    assertThat(Run.of("evaluate -", SAVED.formatted("Done", "", "Done")).out())
        .contains("as their work is over: 2 'Done'");
    Run.of("evaluate -", SAVED.formatted("Parked", "", "")).assertRefused("--status Parked=over");
  }

  @ParameterizedTest
  @CsvSource({"flow, 1", "flow, 5", "assembly, 1", "assembly, 5"})
  void theJobShopThatALinesPromiseIsOfferedCarriesOnFromTheLinesPlan(String line, int setup) {
    String orders = "job,saw,assembly,due\nA,3,4,50\nB,4,2,60\nC,2,3,70\n";
    String options = " - --format json --line " + line + " --setup " + setup;
    Path plan = folder.resolve("plan.csv");
    Run.of("solve" + options + " -o " + plan, orders).json();
    String rush = orders + "R,1,1,\n";
    Run asked =
        Run.of("promise" + options + " --order R --iterations 2000 --previous " + plan, rush);
    asked.assertRefused("--line job-shop");
    assertThat(asked.err()).doesNotContain("without --previous");
    Tree json = asked.pasted(rush).json();
    // With room before every due date, R goes first on both machines and the others keep their
    // turns.
    assertThat(json.get("promise").text("completion")).isEqualTo(Integer.toString(2 * setup + 2));
    assertThat(json.get("metrics").text("moved-steps")).isEqualTo("0");
  }
}
