package dev.batchline.cli;

import static dev.batchline.workbench.Served.cell;
import static dev.batchline.workbench.Served.options;
import static dev.batchline.workbench.Served.table;
import static dev.batchline.workbench.Served.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.Messages;
import dev.batchline.io.Tree;
import dev.batchline.workbench.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is downloaded repeats the plan that was on show, on the command line. */
final class DownloadsTest {
  @TempDir Path folder;

  @BeforeAll
  static void silenceTheServer() {
    Logging.start(false, new Messages(System.err));
  }

  private void assertRepeats(String command, String planFile) throws Exception {
    Tree shown = Tree.of(Files.readString(folder.resolve(planFile)));
    Tree repeated = runInShell(command, folder);
    if (planFile.contains("-shop-")) {
      // Within a job shop's batch, the steps are in no order.
      assertThat(repeated.get("value")).as(command).isEqualTo(shown.get("value"));
      assertThat(repeated.get("steps").items())
          .as(command)
          .containsExactlyInAnyOrderElementsOf(shown.get("steps").items());
      return;
    }
    for (String field : List.of("value", "batches", "jobs")) {
      assertThat(repeated.get(field)).as(command).isEqualTo(shown.get(field));
    }
  }

  @Test
  void afterEveryKindOfEditInAShopWithEveryTable() throws Exception {
    String orders =
        "job;time;family;due;note\n"
            + "it's $HOME;1,5;red;9;=1+1\n\"a, \"\"b\"\"\";2;blue;5;x\n-C;1,250;red;4;x\n=D;4;blue;12;x\nE;3;red;7;x\nF;2;red;30;x\n";
    try (Served served = new Served(orders, "-", "--setup", "1", "--decimal", "comma")) {
      served.state();
      served.edit(
          "shop",
          "options",
          options(
              "--setup",
              "1",
              "--decimal",
              "comma",
              "--sort-by",
              "due",
              "--objective",
              "total-completion + 2*batch-count"),
          "tables",
          List.of(
              table("--changeovers", "my table.csv", "from,to,time\nred,blue,2\n*,*,1\n"),
              table("--machines", "my table.csv", "machine\nLeft\nRight\n"),
              table("--downtime", "stops.csv", "from,to,machine\n6,7,Left\n")));
      served.edit("move", "order", "=D", "before", "-C");
      served.edit("set", "order", "E", "cells", cell("time", "2,5"));
      served.edit("freeze", "order", "=D");
      served.edit("rush", "order", "R & D", "like", "E", "machine", "Right");
      served.edit("cut", "order", "F", "cut", "forced");
      Tree plan = served.edit("improve", "seconds", 5);
      assertThat(plan.each("orders", "name"))
          .contains("it's $HOME", "a, \"b\"", "-C", "=D", "R & D");
      assertThat(Served.order(plan, "-C").texts("cells")).contains("1,25");
      String command = served.downloadTo(folder);
      assertRepeats(command, "orders-plan.json");
      assertThat(Files.readString(folder.resolve("orders-edited.csv"))).doesNotContain(",=", "\n=");
      assertThat(
              runInShell("batchline evaluate orders-plan.csv --shop orders.shop", folder)
                  .text("value"))
          .isEqualTo(value(plan));
    }
  }

  @Test
  void withTheShopFileAndWithoutWritingTheInput() throws Exception {
    Path input = Files.copy(Path.of("../examples/orders.xlsx"), folder.resolve("week 9.xlsx"));
    Path downloads = Files.createDirectory(folder.resolve("downloads"));
    try (Served served =
        new Served(
            "",
            input.toString(),
            "--setup",
            "90",
            "--objective",
            "weighted-tardiness",
            "--start",
            "2027-03-01 08:00",
            "--hours",
            "Mon-Fri 08:00-16:00")) {
      List<String> names = served.plan().each("orders", "name");
      Tree plan = served.edit("move", "order", names.get(20), "before", names.get(0));
      served.downloadTo(downloads);
      assertThat(
              runInShell(
                      "batchline solve 'week 9-edited.csv' --shop 'week 9.shop' --start '2027-03-01 08:00'",
                      downloads)
                  .text("value"))
          .isEqualTo(value(plan));
      assertThat(downloads.toFile().list())
          .contains("week 9-plan.xlsx", "week 9-plan.html", "week 9-plan.svg");
    }
    assertThat(input).hasSameBinaryContentAs(Path.of("../examples/orders.xlsx"));
  }

  @Test
  void aRushOrderThatAFreezeHoldsBack() throws Exception {
    String orders = "job,time,machine,family\nA,10,P1,x\nB,10,P1,y\nC,1,P2,x\n";
    try (Served served = new Served(orders, "-", "--setup", "1", "--column", "machine=machine")) {
      served.edit("freeze", "order", "B");
      served.edit("rush", "order", "R", "like", "C");
      assertRepeats(served.downloadTo(folder), "orders-plan.json");
    }
  }

  @Test
  void aJobShopFromOneWorkbookWithAFreezeAndARushOrder() throws Exception {
    try (Served served = Served.exampleShop()) {
      List<String> steps = served.plan().each("orders", "id");
      assertRepeats(served.downloadTo(folder), "heat-treatment-shop-plan.json");
      served.edit("freeze", "order", steps.get(steps.size() - 1));
      served.edit("promise", "order", "R", "like", steps.get(0));
      served.edit("accept");
      assertRepeats(served.downloadTo(folder), "heat-treatment-shop-plan.json");
    }
  }

  @Test
  void aPickedPoint() throws Exception {
    try (Served served = new Served("job,time\nA,1\nB,1\nC,6\n", "-", "--setup", "2")) {
      served.state();
      served.edit("tradeoff", "against", "batch-count");
      served.edit("pick", "point", 0);
      assertRepeats(served.downloadTo(folder), "orders-plan.json");
    }
  }

  @Test
  void theShopFileForTheNextExportStillSortsItsRows() throws Exception {
    String export = "job,time\nC,6\nA,1\nB,1\n";
    try (Served served = new Served("", "--setup", "2", "--sort-by", "job")) {
      served.post("orders?name=week.csv", export);
      served.state();
      assertThat(value(served.edit("move", "order", "C", "before", "A"))).isEqualTo("30");
      served.downloadTo(folder);
    }
    Files.writeString(folder.resolve("next.csv"), export);
    assertThat(runInShell("batchline solve next.csv --shop week.shop", folder).text("value"))
        .isEqualTo("20");
  }

  /** Runs a command through a real shell, and returns its JSON result. */
  private static Tree runInShell(String command, Path folder) throws Exception {
    String batchline =
        "batchline() { \"$JAVA\" -XX:TieredStopAtLevel=1 dev.batchline.cli.Main \"$@\"; }\n";
    Path script =
        Files.writeString(folder.resolve("repeat.sh"), batchline + command + " --format json\n");
    Path errors = folder.resolve("errors.txt");
    ProcessBuilder shell =
        new ProcessBuilder("sh", script.toString())
            .directory(folder.toFile())
            .redirectError(errors.toFile());
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, Files.readString(errors)).isZero();
    return Tree.of(printed);
  }
}
