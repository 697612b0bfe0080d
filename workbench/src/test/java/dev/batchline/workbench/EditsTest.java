package dev.batchline.workbench;

import static dev.batchline.workbench.Served.cell;
import static dev.batchline.workbench.Served.options;
import static dev.batchline.workbench.Served.order;
import static dev.batchline.workbench.Served.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a planner does, through the requests of the page. The small values are worked by hand. */
final class EditsTest {
  /** With a setup of 2, the best is A B | C, done at 4, 4 and 12. */
  private static final String THREE = "job,time,due\nA,1,4\nB,1,4\nC,6,20\n";

  private static final String PRESSES =
      "job,time,machine\nA,1,P1\nB,5,P2\nC,2,P1\nD,1,P2\nE,3,P3\nF,4,P1|P2\n";

  private static Served three(String... more) {
    List<String> words =
        new ArrayList<>(List.of("-", "--setup", "2", "--objective", "total-completion"));
    words.addAll(List.of(more));
    return new Served(THREE, words.toArray(String[]::new));
  }

  private static Served presses() {
    return new Served(PRESSES, "-", "--setup", "1", "--column", "machine=machine");
  }

  @Test
  void aMoveIsBatchedExactlyAndShowsItsCost() throws Exception {
    try (Served served = three()) {
      assertThat(value(served.plan())).isEqualTo("20");
      Tree moved = served.edit("move", "order", "C", "before", "A");
      assertThat(moved.each("orders", "name")).containsExactly("C", "A", "B");
      assertThat(moved.text("status")).isEqualTo("optimal");
      assertThat(moved.each("figures", "value")).containsExactly("30", "2", "1", "10");
      assertThat(moved.each("figures", "change")).containsExactly("+10", "+2", "-1", "-2");
      assertThat(moved.each("orders", "shift")).containsExactly("-2", "+6", "+6");
      assertThat(value(served.edit("undo"))).isEqualTo("20");
      assertThat(value(served.edit("redo"))).isEqualTo("30");
      served.edit("undo");
      served.edit("move", "order", "A", "before", "");
      assertThat(served.plan().each("orders", "name")).containsExactly("B", "C", "A");
      assertThat(served.state().text("redo")).isEmpty();
    }
  }

  @Test
  void cellsRushOrdersAndCuts() throws Exception {
    try (Served served = three()) {
      assertThat(
              order(served.edit("set", "order", "C", "cells", cell("due", "-1")), "C").text("late"))
          .isEqualTo("13");
      assertThat(value(served.edit("cut", "order", "B", "cut", "forced"))).isEqualTo("23");
      served.edit("cut", "order", "B", "cut", "forbidden");
      assertThat(value(served.edit("cut", "order", "C", "cut", "forbidden"))).isEqualTo("30");
      assertThat(value(served.edit("remove", "order", "C"))).isEqualTo("8");
      Tree rushed = served.edit("rush", "order", "R", "like", "A", "cells", cell("time", "3"));
      assertThat(rushed.each("orders", "name")).containsExactly("R", "A", "B");
      assertThat(value(rushed)).isEqualTo("21");
    }
  }

  @Test
  void latenessIsSaidInHoursAndMinutes() throws Exception {
    String orders =
        "job,time (s),due,family\nA,59,0,a\nB,31,0,b\nC,3509.6,0,c\nD,8670.4,0,d\nE,400000,0,e\n";
    try (Served served = new Served(orders, "-", "--setup", "0")) {
      assertThat(served.plan().each("orders", "late"))
          .containsExactly("59s", "1m 30s", "1h", "3h 25m", "115h");
    }
  }

  @Test
  void aListWithoutDueDatesCanGetOne() throws Exception {
    try (Served served = new Served("time\n2\n3\n", "-", "--setup", "1")) {
      assertThat(
              order(served.edit("set", "order", "J1", "cells", cell("due", "1")), "J1")
                  .text("late"))
          .isEqualTo("2");
    }
  }

  @Test
  void aRefusedEditLeavesThePlan() throws Exception {
    try (Served served = three()) {
      assertThat(served.refusal("set", "order", "A", "cells", cell("time", "soon")))
          .contains("'soon'", "'time'");
      assertThat(served.refusal("rush", "order", "A", "like", "B")).contains("name");
      assertThat(served.refusal("move", "order", "Z")).contains("'Z'");
      assertThat(served.refusal("shop", "options", options("--setup", "-1"))).contains("--setup");
      assertThat(served.post("orders?name=a.pdf", "%PDF-1.4").statusCode()).isEqualTo(422);
      assertThat(value(served.plan())).isEqualTo("20");
    }
  }

  @Test
  void whatOnlyTheSolverRefusesLeavesThePlanToo() throws Exception {
    try (Served served = new Served("job,time,family\nA,1,x\nB,1,y\n", "-", "--setup", "1")) {
      String reason =
          served.refusal(
              "shop",
              "tables",
              List.of(Served.table("--changeovers", "c.csv", "from,to,time\ny,x,5\n")));
      assertThat(reason).contains("changeovers lack");
      assertThat(value(served.plan())).isEqualTo("6");
    }
  }

  @Test
  void anInfeasiblePlanHasItsReasonAtTheOrder() throws Exception {
    try (Served served = new Served("job,time,deadline\nA,1,3\nB,5,20\n", "-", "--setup", "1")) {
      Tree plan = served.edit("move", "order", "B", "before", "A");
      assertThat(plan.text("status")).isEqualTo("infeasible");
      assertThat(order(plan, "A").text("trouble")).contains("cannot finish before 7", "3");
      assertThat(order(plan, "B").text("trouble")).isEmpty();
      assertThat(served.edit("improve", "seconds", 5).each("orders", "name"))
          .containsExactly("A", "B");
    }
  }

  @Test
  void editsKeepTheMachinesThatAPlanChose() throws Exception {
    try (Served served = presses()) {
      assertThat(order(served.plan(), "F").text("machine")).isEqualTo("P1");
      // This makes P2 the better place for F, where only a search may put it.
      Tree plan = served.edit("move", "order", "B", "before", "A");
      assertThat(plan.each("orders", "machine"))
          .containsExactly("P1", "P1", "P1", "P2", "P3", "P1");
      assertThat(plan.text("verdict")).isEqualTo("Proved best for this sequence on these machines");
      assertThat(served.refusal("move", "order", "F", "machine", "P3")).contains("P1, P2");
      assertThat(served.edit("move", "order", "E", "machine", "P1").texts("machines"))
          .containsExactly("P1", "P2", "P3");
      assertThat(order(served.edit("improve", "seconds", 5), "F").text("machine")).isEqualTo("P2");
    }
  }

  @Test
  void aMachineThatOnlyCellsNameOutlivesItsLastOrder() throws Exception {
    try (Served served =
        new Served(
            "job,time,machine\nA,1,P1\nB,5,P2\n",
            "-",
            "--setup",
            "1",
            "--column",
            "machine=machine")) {
      assertThat(served.edit("move", "order", "A", "machine", "P2").texts("machines"))
          .containsExactly("P1", "P2");
      assertThat(value(served.edit("move", "order", "B", "machine", "P1"))).isEqualTo("8");
    }
  }

  @Test
  void frozenBatchesKeepTheirTimes() throws Exception {
    try (Served served = presses()) {
      Tree before = served.plan();
      Tree frozen = served.edit("freeze", "order", "A");
      assertThat(value(frozen)).isEqualTo(value(before));
      assertThat(order(frozen, "F").text("frozen")).isEqualTo("false");
      assertThat(served.refusal("move", "order", "A", "machine", "P2")).contains("frozen");
      assertThat(served.refusal("move", "order", "F", "before", "B")).contains("frozen");
      served.edit("rush", "order", "R", "like", "E", "cells", cell("time", "0"));
      Tree after = served.edit("improve", "seconds", 5);
      for (String name : List.of("A", "B", "E")) {
        assertThat(order(after, name).text("done")).isEqualTo(order(before, name).text("done"));
      }
      assertThat(order(after, "R").text("done")).isEqualTo("5");
      assertThat(order(served.edit("unfreeze"), "R").text("done")).isEqualTo("4");
    }
  }

  @Test
  void aPickedPointIsNotCalledTheBest() throws Exception {
    try (Served served = three()) {
      served.state();
      served.edit("tradeoff", "against", "batch-count");
      assertThat(served.state().get("curve").each("points", "value")).containsExactly("30", "20");
      Tree picked = served.edit("pick", "point", 0);
      assertThat(value(picked)).isEqualTo("30");
      assertThat(picked.text("status")).isEqualTo("feasible");
      assertThat(picked.text("verdict")).endsWith("is 20");
      served.edit("move", "order", "B", "before", "A");
      assertThat(served.refusal("pick", "point", 0)).contains("find the curve again");
    }
  }

  @Test
  void aSearchThatFindsNothingBetterChangesNothing() throws Exception {
    try (Served served = three()) {
      served.state();
      assertThat(value(served.edit("improve", "seconds", 5))).isEqualTo("20");
      assertThat(served.state().text("notice")).contains("proved");
      assertThat(served.state().text("undo")).isEmpty();
    }
  }

  @Test
  void withDueDatesTheDefaultIsToMeetThem() throws Exception {
    try (Served served = new Served("job,time,due\nLong,9,10\nShort,1,20\n", "-", "--setup", "1")) {
      assertThat(served.edit("improve", "seconds", 5).each("orders", "late")).containsOnly("");
    }
  }

  @Test
  void aPromiseHarmsNoOrderAndChangesNothingUntilItIsAccepted() throws Exception {
    try (Served served = three()) {
      Tree before = served.plan();
      assertThat(served.edit("promise", "order", "R", "like", "A", "cells", cell("time", "3")))
          .isEqualTo(before);
      // A and B are done just in time, so R follows them, alone.
      assertThat(served.state().get("quote").text("done")).isEqualTo("9");
      assertThat(served.edit("accept").each("orders", "done")).containsExactly("4", "4", "9", "17");
      assertThat(served.refusal("accept")).contains("ask for it again");
    }
  }

  @Test
  void aNamedPlanCanBeComparedAndGoneBackTo() throws Exception {
    try (Served served = three()) {
      served.edit("keep", "name", "First");
      served.edit("move", "order", "C", "before", "A");
      Tree sideBySide = served.json("compare?name=First");
      assertThat(sideBySide.each("figures", "change")).containsExactly("+10", "+2", "-1", "-2");
      assertThat(sideBySide.each("orders", "order")).containsExactly("A", "B", "C");
      assertThat(sideBySide.text("headline")).contains("2 newly late", "1 earlier");
      assertThat(served.refusal("keep", "name", "First")).contains("no other has");
      assertThat(value(served.edit("restore", "name", "First"))).isEqualTo("20");
      served.edit("forget", "name", "First");
      assertThat(served.state().texts("named")).isEmpty();
    }
  }
}
