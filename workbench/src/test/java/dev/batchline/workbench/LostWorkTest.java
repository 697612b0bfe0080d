package dev.batchline.workbench;

import static dev.batchline.workbench.Served.cell;
import static dev.batchline.workbench.Served.options;
import static dev.batchline.workbench.Served.order;
import static dev.batchline.workbench.Served.value;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.io.Tree;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a day's work could be lost, or carried over to where it does not belong. */
final class LostWorkTest {
  private static final String THREE = "job,time\nA,1\nB,1\nC,6\n";

  @TempDir Path folder;

  @Test
  void downloadedWorkOpensWithItsFreezeItsCutsAndItsPickedPoint() throws Exception {
    Tree before;
    try (Served served = new Served(THREE + "D,2\nE,9\n", "-", "--setup", "2")) {
      served.edit("cut", "order", "B", "cut", "forced");
      served.edit("tradeoff", "against", "batch-count");
      Tree picked = served.edit("pick", "point", 0);
      before = served.edit("freeze", "order", "A");
      assertThat(before.each("orders", "done")).isEqualTo(picked.each("orders", "done"));
      assertThat(before.text("verdict")).startsWith("Your choice");
      served.downloadTo(folder);
    }
    Path file = folder.resolve("orders.batchline");
    byte[] bytes = Files.readAllBytes(file);
    try (Served served = new Served("", file.toString())) {
      Served.assertSamePlan(served.plan(), before);
      served.edit("unfreeze");
    }
    try (Served served = new Served("")) {
      served.post("work?name=any.json", Files.readString(file));
      Served.assertSamePlan(served.plan(), before);
    }
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  @Timeout(60)
  void workIsSavedWithoutAnOrderlyEndAndTwoWorkbenchesKeepBothTheirs() throws Exception {
    try (Served first = new Served(folder, THREE, "-", "--setup", "2");
        Served second = new Served(folder, "")) {
      first.state();
      assertThat(second.json("saved").get("saved").items()).isEmpty();
      Tree moved = first.edit("move", "order", "C", "before", "A");
      while (!String.join("", saved()).contains("\"planned\"")) {
        Thread.sleep(10);
      }
      Served.assertSamePlan(second.resume(), moved);
      second.edit("remove", "order", "A");
      while (!String.join("", saved()).contains("\"removed\":[\"A\"]")) {
        Thread.sleep(10);
      }
      first.edit("remove", "order", "B");
    }
    assertThat(String.join("", saved())).contains("\"removed\":[\"A\"]", "\"removed\":[\"B\"]");
  }

  private List<String> saved() throws IOException {
    List<String> texts = new ArrayList<>();
    for (File file : folder.toFile().listFiles((parent, name) -> name.endsWith(".batchline"))) {
      texts.add(Files.readString(file.toPath()));
    }
    return texts;
  }

  @Test
  void aFolderThatCannotBeWrittenIsSaid() throws Exception {
    Path taken = Files.writeString(folder.resolve("file"), "");
    try (Served served = new Served(taken, THREE, "-", "--setup", "2")) {
      served.edit("move", "order", "C", "before", "A");
      for (int tries = 0; tries < 500 && served.state().text("saveFault").isEmpty(); tries++) {
        Thread.sleep(10);
      }
      assertThat(served.state().text("saveFault")).contains("cannot be saved", "download it");
    }
  }

  @Test
  void workOfVersion1OpensWhole() throws Exception {
    try (Served served = new Served("", "src/test/resources/work/version-1/line.batchline")) {
      Tree plan = served.plan();
      assertThat(plan.each("orders", "name")).containsExactly("A", "B", "R", "D", "C");
      assertThat(plan.each("orders", "machine")).containsExactly("P1", "P2", "P1", "P2", "P2");
      assertThat(plan.each("orders", "frozen")).startsWith("true", "true", "false");
      assertThat(order(plan, "C").text("cut")).isEqualTo("forced");
      assertThat(order(plan, "D").texts("cells")).contains("4,5");
      assertThat(served.state().texts("named")).containsExactly("At first");
      assertThat(served.edit("restore", "name", "At first").each("orders", "name")).contains("E");
    }
  }

  @Test
  void aWorkFileNamesNoPlugInOrPathAndADamagedOneIsRefused() throws Exception {
    String table = Files.writeString(folder.resolve("stops.csv"), "from,to\n0,50\n").toString();
    try (Served served = new Served(THREE, "-", "--setup", "2")) {
      String work = served.download("orders.batchline");
      for (Map.Entry<String, String> bad :
          Map.of(
                  work.replace("\"--setup\"", "\"--plugins\""), "cannot hold '--plugins'",
                  work.replace("\"version\":1", "\"version\":2"), "use a newer Batchline",
                  work.substring(0, work.length() / 2), "damaged")
              .entrySet()) {
        HttpResponse<String> refusal = served.post("work?name=a.batchline", bad.getKey());
        assertThat(refusal.statusCode()).isEqualTo(422);
        assertThat(refusal.body()).contains(bad.getValue());
      }
      assertThat(served.refusal("resume", "name", "../" + table)).contains("no saved work");
      String named = "\"--downtime\":[" + JSON.std.asString(table) + "],\"--setup\"";
      served.post("work?name=a.batchline", work.replace("\"--setup\"", named));
      assertThat(served.state().get("reading").text("fault")).contains("no such table");
    }
  }

  @Test
  void answersAboutOneFileAreNotTakenForAnothers() throws Exception {
    String hours = "job,time (h),due,site\nX,1,03/04/2027,South\nY,2,04/04/2027,North\n";
    String[] answers = {
      "-", "--setup", "15", "--dates", "mdy", "--where", "site=North", "--start", "2027-03-01 08:00"
    };
    try (Served served = new Served(hours.replace("(h)", "(min)"), answers)) {
      served.post("orders?name=other.csv", hours);
      Tree state = served.state();
      assertThat(state.get("shop").get("options").fields()).isEmpty();
      assertThat(state.get("reading").each("questions", "text").toString())
          .contains("setup", "day or the month");
      served.edit("undo");
      served.post("orders?name=other.csv&keep=shop", hours);
      assertThat(served.plan().each("orders", "done")).containsExactly("Mon 2027-03-01 10:15");
    }
  }

  @Test
  void theFamilyColumnOutlivesAnExportWithABadCell() throws Exception {
    String export = "job,time,tool\nA,1,M1\nB,1,M2\n";
    try (Served served = new Served(export, "-", "--setup", "9", "--column", "family=tool")) {
      served.post("orders?name=next.csv&keep=shop", export.replace("B,1", "B,-1"));
      assertThat(served.state().get("reading").text("fault")).contains("'-1'");
      served.post("orders?name=next.csv&keep=shop", export);
      assertThat(served.plan().each("orders", "batch")).containsExactly("0", "1");
    }
  }

  @Test
  void aRowFilterShowsAndCanBeLiftedAfterAnEdit() throws Exception {
    try (Served served =
        new Served(
            "job,time,site\nA,1,N\nB,2,S\nC,3,N\n", "-", "--setup", "1", "--where", "site=N")) {
      served.edit("move", "order", "C", "before", "A");
      Tree edited = served.edit("set", "order", "A", "cells", cell("time", "7"));
      assertThat(edited.texts("remarks").toString()).contains("2 of 3 rows");
      Tree lifted = served.edit("shop", "options", options("--setup", "1", "--ignore", "site"));
      assertThat(lifted.each("orders", "name")).containsExactly("C", "A", "B");
      assertThat(order(lifted, "A").texts("cells")).startsWith("7");
    }
  }

  @Test
  void movingAnOrderLeavesEachOrdersAllowedFurnaces() throws Exception {
    try (Served served = Served.heatTreatment()) {
      served.edit("move", "order", "Gears", "machine", "Bogie");
      assertThat(served.download("heat-treatment-edited.csv").substring(1).lines())
          .containsExactlyInAnyOrderElementsOf(
              Files.readAllLines(Path.of("../examples/heat-treatment.csv")));
    }
  }

  @Test
  @Timeout(120)
  void aSearchsBestPlanIsKeptWhateverStopsIt() throws Exception {
    String orders = WorkbenchBenchmark.orders(80, 1);
    try (Served served = new Served(orders, "-", "--setup", "20", "--ignore", "machine")) {
      for (Object[] request :
          List.of(
              new Object[] {"set", "order", "J5", "cells", cell("machine", "a note")},
              new Object[] {"tradeoff", "against", "batch-count"})) {
        BigDecimal best = served.searchUntilBetter();
        Tree plan =
            served.edit((String) request[0], Arrays.copyOfRange(request, 1, request.length));
        assertThat(new BigDecimal(value(plan))).isLessThanOrEqualTo(best);
        while (!served.state().text("undo").isEmpty()) {
          served.edit("undo");
        }
      }
    }
  }

  @Test
  void aNewExportCarriesOnWithTheSequenceTheFreezeAndTheEdits() throws Exception {
    String monday =
        "job,time (h),due\nA,20,2027-03-02\nB,8,2027-03-03\nC,5,2027-03-04\nD,5,2027-03-04\n";
    try (Served served =
        new Served(
            monday, "-", "--setup", "0", "--max-batch-size", "1", "--start", "2027-03-01 00:00")) {
      served.edit("move", "order", "D", "before", "C");
      served.edit("set", "order", "D", "cells", cell("time (h)", "6"));
      served.edit("set", "order", "C", "cells", cell("time (h)", "9"));
      served.edit("freeze", "order", "D");
      served.post(
          "orders?name=tuesday.csv&keep=plan&start=2027-03-02+04:00",
          "job,time (h),due\nE,1,2027-03-02\nC,4,2027-03-04\nD,5,2027-03-04\n");
      Tree plan = served.plan();
      assertThat(plan.each("orders", "name")).containsExactly("D", "C", "E");
      assertThat(plan.each("orders", "frozen")).containsExactly("true", "false", "false");
      assertThat(plan.each("orders", "done"))
          .containsExactly("Tue 2027-03-02 10:00", "Tue 2027-03-02 14:00", "Tue 2027-03-02 15:00");
      assertThat(plan.texts("remarks").toString()).contains("of C", "'9'");
      assertThat(served.json("compare?name=Previous+plan").text("headline"))
          .isEqualTo("Orders: 1 new, 1 earlier, 2 gone; 1 with changed cells.");
    }
  }
}
