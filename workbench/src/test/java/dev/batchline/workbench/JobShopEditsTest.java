package dev.batchline.workbench;

import static dev.batchline.workbench.Served.cell;
import static dev.batchline.workbench.Served.options;
import static dev.batchline.workbench.Served.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import dev.batchline.io.output.answer.PlanSteps;
import dev.batchline.workbench.work.StepName;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a planner does in a job shop, through the requests of the page. Values are worked by hand.
 */
final class JobShopEditsTest {
  private static final String MACHINES =
      "machine,group,batching,capacity,hours\nSaw,,,,Mon-Fri 08:00-16:00\nSmall,Ovens,parallel,10,\nLarge,Ovens,parallel,20,\n";

  /**
   * The best is A, B and C on the saw, done at 09:00, 11:00 and 14:00, and then an oven at once.
   */
  private static final String STEPS =
      """
      job,step,machine,time (h),family,size,due
      A,10,Saw,1,,,2027-03-05 14:00
      A,20,Ovens,4,Hard,8,2027-03-05 14:00
      B,10,Saw,2,,,2027-03-05 16:00
      B,20,Ovens,4,Hard,12,2027-03-05 16:00
      C,10,Saw,3,,,2027-03-05 18:00
      C,20,Ovens,2,Soft,5,2027-03-05 18:00
      """;

  @TempDir Path folder;

  private Served shop() throws Exception {
    Path machines = Files.writeString(folder.resolve("machines.csv"), MACHINES);
    Served served =
        new Served(
            folder.resolve("state"),
            STEPS,
            "-",
            "--machines",
            machines.toString(),
            "--start",
            "2027-03-05 08:00",
            "--objective",
            "total-completion",
            "--iterations",
            "2000",
            "--threads",
            "1");
    assertThat(value(served.plan())).isEqualTo("20");
    return served;
  }

  private static String id(String order, int step) {
    return new StepName(order, "" + step, 0).id();
  }

  private static Tree step(Tree plan, String order, int step) {
    return plan.get("orders").items().get(plan.each("orders", "id").indexOf(id(order, step)));
  }

  @Test
  void aStepMovesToAnotherPlaceBatchOrMachineOrIsToldWhyNot() throws Exception {
    try (Served served = shop()) {
      Tree joined = served.edit("move", "order", id("A", 20), "before", id("B", 20), "joins", true);
      assertThat(step(joined, "A", 20).text("batch"))
          .isEqualTo(step(joined, "B", 20).text("batch"));
      assertThat(value(joined)).isEqualTo("22");
      assertThat(joined.text("status")).isEqualTo("feasible");
      assertThat(value(served.edit("move", "order", id("B", 10), "before", id("A", 10))))
          .isEqualTo("22");
      assertThat(served.refusal("move", "order", id("C", 20), "before", id("B", 20), "joins", true))
          .startsWith("C step 20 cannot go there");
      assertThat(served.refusal("move", "order", id("B", 20), "machine", "Small"))
          .contains("12", "10");
      assertThat(served.refusal("move", "order", id("B", 20), "machine", "Saw")).contains("Saw");
      Tree path = served.json("path?order=A");
      assertThat(path.each("phases", "words").get(0)).startsWith("waited 2 hours for Saw");
      assertThat(value(served.edit("improve", "seconds", 5))).isEqualTo("20");
    }
  }

  @Test
  void aReopenedPlanIsProvedAnewOnlyIfItIsTheBest() throws Exception {
    String steps = "job,step,machine,time\nA,1,Saw,1\nA,2,Mill,5\nB,1,Saw,5\nB,2,Mill,1\n";
    try (Served served = new Served(steps, "-", "--objective", "makespan")) {
      assertThat(served.plan().text("status")).isEqualTo("optimal");
      served.edit("keep", "name", "Best");
      assertThat(value(served.edit("move", "order", id("B", 1), "before", id("A", 1))))
          .isEqualTo("12");
      served.edit("keep", "name", "Worse");
      assertThat(served.edit("restore", "name", "Best").text("verdict")).isEqualTo("Proved best");
      assertThat(served.edit("restore", "name", "Worse").text("status")).isEqualTo("feasible");
    }
  }

  @Test
  void aStepsTimeIsItsOwnAndADueDateItsOrders() throws Exception {
    try (Served served = shop()) {
      assertThat(value(served.edit("set", "order", id("C", 20), "cells", cell("time (h)", "3"))))
          .isEqualTo("21");
      Tree plan =
          served.edit("set", "order", id("A", 10), "cells", cell("due", "2027-03-05 12:00"));
      assertThat(step(plan, "A", 20).text("late")).isEqualTo("1h");
      assertThat(value(served.edit("remove", "order", "C"))).isEqualTo("12");
    }
  }

  @Test
  void aQuantityChangesTheTimesAndTheLotsOfARouting() throws Exception {
    Path routings =
        Files.writeString(
            folder.resolve("routings.csv"),
            "product,step,machine,time per piece (min)\nPin,10,Saw,2\nPin,20,Mill,3\n");
    try (Served served =
        new Served(
            "order,product,quantity\nA,Pin,10\n",
            "-",
            "--routings",
            routings.toString(),
            "--lot-size",
            "10",
            "--iterations",
            "200")) {
      assertThat(value(served.plan())).isEqualTo("50");
      Tree plan = served.edit("set", "order", id("A", 10), "cells", cell("quantity", "20"));
      assertThat(plan.each("orders", "step")).hasSize(4).contains(PlanSteps.name("20", 2));
      assertThat(value(plan)).isEqualTo("80");
    }
  }

  @Test
  void aBreakdownAndASaturdayShiftGoIntoTheShopsTables() throws Exception {
    try (Served served = shop()) {
      Tree down =
          served.edit(
              "breakdown", "machine", "Saw", "from", "2027-03-05 11:00", "to", "2027-03-05 16:00");
      assertThat(step(down, "C", 20).text("done")).isEqualTo("Mon 2027-03-08 13:00");
      served.edit("keep", "name", "No Saturday");
      Tree saturday =
          served.edit(
              "shift", "machine", "Saw", "from", "2027-03-06 08:00", "to", "2027-03-06 12:00");
      assertThat(step(saturday, "C", 20).text("done")).isEqualTo("Sat 2027-03-06 13:00");
      assertThat(served.json("compare?name=No+Saturday").each("orders", "shift")).contains("-48h");
      assertThat(served.download("machines.csv"))
          .contains("Mon-Fri 08:00-16:00; 2027-03-06 08:00-12:00");
      assertThat(
              served.refusal(
                  "shift",
                  "machine",
                  "Large",
                  "from",
                  "2027-03-06 08:00",
                  "to",
                  "2027-03-06 12:00"))
          .contains("round the clock");
      assertThat(served.refusal("breakdown", "machine", "Saw", "from", "5"))
          .contains("'5' is not a date");
    }
  }

  @Test
  void frozenStepsOutliveARushOrderASearchAndARestart() throws Exception {
    Tree last;
    try (Served served = shop()) {
      Tree frozen = served.edit("freeze", "order", id("B", 10));
      assertThat(served.refusal("move", "order", id("C", 10), "before", id("B", 10)))
          .contains("frozen");
      assertThat(served.refusal("set", "order", id("B", 10), "cells", cell("time (h)", "9")))
          .contains("frozen");
      served.edit("promise", "order", "R", "like", id("A", 10));
      // C has two hours to spare, so R is sawn before it, from 11:00, and shares B's load.
      assertThat(served.state().get("quote").text("done")).isEqualTo("Fri 2027-03-05 16:00");
      assertThat(step(served.edit("accept"), "C", 20).text("late")).isEmpty();
      last = served.edit("improve", "seconds", 5);
      for (String order : List.of("A", "B")) {
        assertThat(step(last, order, 10).text("done"))
            .isEqualTo(step(frozen, order, 10).text("done"));
      }
    }
    try (Served served = new Served(folder.resolve("state"), "")) {
      Tree resumed = served.resume();
      for (String field : List.of("id", "machine", "done", "frozen")) {
        assertThat(resumed.each("orders", field)).isEqualTo(last.each("orders", field));
      }
    }
  }

  @Test
  void workOfVersion1OpensWhole() throws Exception {
    Path sample = Path.of("src/test/resources/work/version-1/job-shop.batchline");
    try (Served served = new Served("", sample.toString())) {
      Tree plan = served.plan();
      assertThat(value(plan)).isEqualTo("23");
      assertThat(step(plan, "A", 20).text("batch")).isEqualTo(step(plan, "B", 20).text("batch"));
      assertThat(plan.text("frozen")).isEqualTo("2");
    }
  }

  @Test
  void randomWorkChangesNothingFrozenAndReopensAlike() throws Exception {
    int kept = 0;
    for (int seed = 0; seed < Integer.getInteger("batchline.seeds", 10); seed++) {
      Random random = new Random(seed);
      Served served = shop();
      Tree plan = served.edit("keep", "name", "At first");
      for (int turn = 0; turn < 20; turn++) {
        List<String> ids = plan.each("orders", "id");
        String kind =
            "move move move set freeze promise improve remove restart"
                .split(" ", -1)[random.nextInt(9)];
        if (kind.equals("restart")) {
          served.close();
          served = new Served(folder.resolve("state"), "");
          assertThat(served.resume().each("orders", "done"))
              .as("seed " + seed)
              .isEqualTo(plan.each("orders", "done"));
          continue;
        }
        String order = kind.equals("promise") ? "R" + turn : ids.get(random.nextInt(ids.size()));
        String other = ids.get(random.nextInt(ids.size()));
        String heading = random.nextBoolean() ? "time (h)" : "size";
        served.send(
            kind,
            "order",
            order,
            "like",
            other,
            "before",
            other,
            random.nextBoolean() ? "joins" : "apart",
            true,
            "cells",
            cell(heading, "" + random.nextInt(12)),
            "seconds",
            1);
        Tree next =
            served.state().text("quote").equals("null") ? served.plan() : served.edit("accept");
        for (Tree step : plan.get("orders").items()) {
          if (step.text("frozen").equals("true")) {
            Tree now =
                next.get("orders").items().get(next.each("orders", "id").indexOf(step.text("id")));
            assertThat(List.of(now.text("machine"), now.text("done"), now.text("frozen")))
                .as("seed %d, %s", seed, served.state().text("change"))
                .containsExactly(step.text("machine"), step.text("done"), "true");
            kept++;
          }
        }
        plan = next;
      }
      served.close();
    }
    assertThat(kept).isPositive();
  }

  @Test
  void aNewExportFreezesWhatTheShopSaysAndFitsNewOrdersIn() throws Exception {
    try (Served served = shop()) {
      served.edit("answer", "options", options("--freeze", "1h"));
      String later =
          STEPS.replaceAll("A,.*\n", "")
              + "N,10,Saw,0.5,,,2027-03-05 12:00\nN,20,Ovens,1,Soft,1,2027-03-05 12:00\n";
      served.post("orders?name=next.csv&keep=plan&start=2027-03-05+09:00", later);
      Tree plan = served.plan();
      // N would best go first, but B begins within the hour.
      assertThat(step(plan, "B", 10).text("done")).isEqualTo("Fri 2027-03-05 11:00");
      assertThat(plan.each("orders", "frozen")).containsOnlyOnce("true");
      assertThat(served.json("compare?name=Previous+plan").text("headline"))
          .contains("1 new", "1 gone");
    }
  }

  @Test
  void aNewWorkbooksDowntimeJoinsTheBreakdownsThatWereEntered() throws Exception {
    try (Served served = Served.exampleShop()) {
      served.edit(
          "breakdown", "machine", "Saw", "from", "2027-03-04 07:00", "to", "2027-03-04 09:00");
      assertThat(served.download("downtime.csv")).doesNotContain("2027-03-02 18:00");
      served.upload(
          "orders?name=next.xlsx&keep=plan&start=2027-03-02+06:00",
          Path.of("../examples/heat-treatment-shop-day-2.xlsx"));
      assertThat(served.download("downtime.csv"))
          .contains("2027-03-02 18:00", "Saw;2027-03-04 07:00")
          .containsOnlyOnce("Thermocouple");
    }
  }

  @Test
  void anExportWithoutTheWorkbooksOtherSheetsKeepsTheShop() throws Exception {
    try (Served served = Served.exampleShop()) {
      List<String> machines = served.plan().texts("machines");
      served.post(
          "orders?name=next.csv&keep=shop", "Order,Product,Quantity,Size (kg)\nX,Gear,10,25\n");
      assertThat(served.plan().texts("machines")).isEqualTo(machines);
      assertThat(served.plan().each("orders", "step")).containsExactly("20", "30", "40", "50");
    }
  }
}
