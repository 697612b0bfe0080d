package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reports on a saw and an oven. A is sawn from 0 to 2 and B from 2 to 5, and both bake until 11,
 * each 2 late. Apart they would end at 8 and 14, which is 5 late.
 */
final class JobShopReportsTest {
  private static final String ORDERS =
      """
      job,step,machine,time,family,size,release,due
      A,10,Saw,2,,,0,9
      A,20,Oven,6,H,1,0,9
      B,10,Saw,3,,,1,9
      B,20,Oven,6,H,1,1,9
      """;
  private static final String RUSH = ORDERS + "R,10,Saw,4,,,0,\n";
  private static final String STORED = "src/test/resources/plans/";

  @TempDir Path folder;
  private String shop;

  @BeforeEach
  void describeMachines() throws IOException {
    Files.writeString(
        folder.resolve("machines.csv"), "machine,batching,capacity\nOven,parallel,2\n");
    shop = " --machines " + file("machines.csv") + " --iterations 2000 ";
  }

  private String file(String name) {
    return "'" + folder.resolve(name) + "'";
  }

  private String saved(String name, String options, String orders) {
    Run run = Run.of("solve -" + shop + options + " -o " + file(name), orders);
    assertThat(run.code()).as(run.err()).isZero();
    return file(name);
  }

  @Test
  void theSummaryNamesTheBottleneckAndEachLateOrdersCause() {
    Run run = Run.of("solve -" + shop, ORDERS);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("weighted-tardiness = 4", "2 jobs with 4 steps in 3 batches", "A/20, B/20")
        .contains("The bottleneck is Oven, busy for 55% of its hours.")
        .contains("waited 3 for the rest of its batch on Oven")
        .doesNotContain("--resequence");
  }

  @Test
  void jsonHasEachStep() {
    Tree json = Run.of("solve - --format json" + shop, ORDERS).json();
    assertThat(json.each("steps", "step")).containsExactly("10", "20", "10", "20");
    assertThat(json.each("steps", "machine")).containsExactly("Saw", "Oven", "Saw", "Oven");
    assertThat(json.each("steps", "batch")).containsExactly("1", "3", "2", "3");
    assertThat(json.each("steps", "start")).containsExactly("0", "5", "2", "5");
    assertThat(json.each("steps", "end")).containsExactly("2", "11", "5", "11");
    assertThat(json.text("bottleneck")).isEqualTo("Oven");
  }

  @Test
  void busyIsAShareOfAMachinesOwnHours() throws IOException {
    // The saw works 8 to 10 and is done at 9 on the third day; the oven runs on until 15.
    Files.writeString(
        folder.resolve("machines.csv"),
        "machine,batching,capacity,hours\nOven,parallel,2,Mon-Sun 00:00-24:00\nSaw,none,,Mon-Fri 08:00-10:00\n");
    String options =
        "--unit hours --start '2027-03-01 08:00' --objective batch-count --then makespan --format json";
    Tree json = Run.of("solve -" + shop + options + " -o " + file("plan.svg"), ORDERS).json();
    assertThat(json.each("batchMachines", "runTime")).containsExactly("6", "5");
    assertThat(json.each("batchMachines", "busyPercent")).containsExactly("11", "83");
    assertThat(json.text("bottleneck")).isEqualTo("Saw");
    assertThat(folder.resolve("plan.svg"))
        .content()
        .contains("class=\"closed\"", "bottleneck, 83%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx"})
  void aSavedPlanReadsBackAsDoesTheStoredSample(String name) {
    Tree solved = Run.of("solve - --format json" + shop, ORDERS).json();
    for (String plan : new String[] {saved(name, "", ORDERS), STORED + "job-shop-1/" + name}) {
      Tree again = Run.of("evaluate " + plan + " --format json" + shop).json();
      assertThat(again.get("steps")).isEqualTo(solved.get("steps"));
      assertThat(again.text("value")).isEqualTo("4");
    }
  }

  @Test
  void thePageHasWorkListsAndPathsAndKeepsNamesText() {
    saved("plan.html", "", ORDERS.replace("A,", "<b>A</b>,").replace("Saw", "<i>Saw"));
    assertThat(folder.resolve("plan.html"))
        .content()
        .contains("Work list for Oven", "Goes on to", "data-path=\"0>2 2\"", "Bottleneck")
        .doesNotContain("<b>A", "<i>Saw");
  }

  @Test
  void comparisonsAndCurvesTakeAJobShop() {
    String both = "--objective total-tardiness,tardy-jobs -o " + file("both.html");
    assertThat(Run.of("compare -" + shop + both, ORDERS).out())
        .contains("2 different plans", "3 batches, all done 11");
    String curve =
        "--objective total-tardiness --against tardy-jobs --format json -o " + file("curve.html");
    assertThat(Run.of("tradeoff -" + shop + curve, ORDERS).json().each("points", "value"))
        .containsExactly("5", "4");
    assertThat(folder.resolve("curve.html")).content().contains("A/20, B/20");
  }

  @Test
  void anExplanationAddsUpToTheCompletion() {
    Tree json = Run.of("explain - --order a --format json" + shop, ORDERS).json();
    assertThat(json.each("phases", "kind")).containsExactly("work", "batch-mate", "work");
    assertThat(json.each("phases", "to")).containsExactly("2", "5", "11");
    assertThat(json.text("completion")).isEqualTo("11");
    Run.of("explain - --order C" + shop, ORDERS).assertRefused("--order 'C'", "'A', 'B'");
    Run.of("explain -" + shop, ORDERS).assertRefused("--order");
  }

  @Test
  void aSavedPlanIsExplainedAsItStands() {
    String apart = saved("apart.csv", "--objective tardy-jobs --then total-tardiness", ORDERS);
    assertThat(Run.of("explain " + apart + " --order B" + shop).out())
        .startsWith("B is done at 14, 5 late")
        .contains("waited 3 for Oven, which last ran batch");
    assertThat(Run.of("explain " + apart + " --order B" + shop).err()).isEmpty();
    assertThat(Run.of("explain " + apart + " --order B --setup 1" + shop).err())
        .contains("other times");
  }

  @Test
  void longWaitsAreInHours() {
    assertThat(
            Run.of("explain - --order B --setup 0 --unit minutes", "job,time\nA,150.5\nB,119\n")
                .out())
        .contains("waited 2 h 30.5 min for time", "took 119 minutes");
  }

  @Test
  void aLineIsExplainedToo() {
    String orders = "job,saw,assembly\nA,2,5\nB,1,9\n";
    assertThat(Run.of("explain - --order B --setup 1", orders).out())
        .startsWith("B is done at 18")
        .contains("waited 2 for saw", "waited 5 for assembly", "work on assembly took 9");
  }

  @Test
  void aPromiseHarmsNoOtherOrder() {
    // Before A or B, the rush order would make them later still.
    String line = "promise - --order R --previous " + saved("plan.csv", "", ORDERS) + shop;
    assertThat(Run.of(line, RUSH).out())
        .startsWith("Promise: R is done at 9")
        .contains("New: 1 order (R).");
    Tree json = Run.of(line + "--format json", RUSH).json();
    assertThat(json.get("promise").text("completion")).isEqualTo("9");
    assertThat(json.each("jobs", "completion")).containsExactly("11", "11", "9");
    Run.of("promise - --order R" + shop, RUSH).assertRefused("--previous");
  }

  @Test
  void aPromiseOnOneMachineLeavesAPlanOfThatList() {
    String orders = "job,time,due\nA,3,5\nB,4,10\nC,2,20\n";
    Run.of("solve - --setup 1 -o " + file("old.csv"), orders);
    String line =
        "promise - --setup 1 --order R --iterations 2000 --previous "
            + file("old.csv")
            + " -o "
            + file("new.csv");
    assertThat(Run.of(line, orders + "R,2,\n").out()).startsWith("Promise: R is done at 12");
    assertThat(Run.of("diff " + file("old.csv") + " " + file("new.csv")).out())
        .startsWith("Orders: 1 new, 1 later\n");
    assertThat(Run.of("explain --setup 1 --order C " + file("new.csv")).out())
        .startsWith("C is done at 15, 5 early");
  }

  @Test
  void aReplanSaysWhatMovedAndWhatThatBought() {
    String line = "solve - --move-price 1 --previous " + saved("plan.csv", "", ORDERS) + shop;
    // Only by going first and alone, from 1 to 10, is B on time; A can wait.
    String today =
        ORDERS
            .replace("0,9", "0,99")
            .replace("1,9", "1,10")
            .replace("due", "due,weight")
            .replace("99", "99,1")
            .replace("1,10", "1,10,50");
    assertThat(Run.of(line, today).out())
        .containsPattern("Previous plan, nothing moved +50 +this plan saves 50")
        .containsPattern("B +10 +ahead of other work on Saw")
        .contains("1 step has moved; a move had to gain 1 for each");
    assertThat(Run.of(line + "--format json", today).json().each("changes", "kind"))
        .containsExactly("ahead");
  }

  @Test
  void aDiffSetsTwoPlansSideBySide() {
    String plans =
        saved("old.xlsx", "--objective tardy-jobs --then total-tardiness", ORDERS)
            + " "
            + saved("new.csv", "--then total-completion", RUSH);
    Tree json = Run.of("diff " + plans + " --format json -o " + file("diff.html")).json();
    assertThat(json.each("orders", "job")).containsExactly("A", "R", "B");
    assertThat(json.each("orders", "change")).containsExactly("3", "0", "-3");
    assertThat(json.get("orders").items().get(0).texts("is"))
        .containsExactly("newly-late", "later");
    assertThat(json.get("old").get("metrics").text("total-tardiness")).isEqualTo("5");
    assertThat(json.get("new").get("metrics").text("total-tardiness")).isEqualTo("4");
    assertThat(folder.resolve("diff.html"))
        .content()
        .contains("1 newly late, 1 new, 1 later, 1 earlier");
    assertThat(Run.of("diff " + plans + " --format csv").out()).contains("B,earlier,14,5,11,2,-3");
    Run.of("diff " + Run.ENGINES + " " + file("new.csv")).assertRefused("no saved plan");
    Run.of("diff " + plans + " -o " + file("old.xlsx")).assertRefused("old.xlsx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-1/", "version-2/", "job-shop-1/"})
  void theTwoFormsOfAStoredPlanDoNotDiffer(String version) {
    assertThat(
            Run.of("diff " + STORED + version + "plan.csv " + STORED + version + "plan.xlsx").out())
        .startsWith("No order has moved");
  }
}
