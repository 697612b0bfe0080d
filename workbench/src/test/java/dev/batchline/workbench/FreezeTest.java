package dev.batchline.workbench;

import static dev.batchline.workbench.Served.cell;
import static dev.batchline.workbench.Served.options;
import static dev.batchline.workbench.Served.order;
import static dev.batchline.workbench.Served.table;
import static dev.batchline.workbench.Served.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Frozen work stays as it is, and what is called proved around it is true. */
final class FreezeTest {
  private static final String MOULDS =
      "job,family,time,due\nA,M1,30,200\nB,M2,40,250\nC,M1,40,200\nD,M2,30,100\n";

  @Test
  void theFirstSearchAfterAFreezeFindsTheOptimum() throws Exception {
    try (Served served =
        new Served(MOULDS, "-", "--setup", "60", "--objective", "total-tardiness")) {
      served.edit("freeze", "order", "A");
      assertThat(value(served.edit("improve", "seconds", 5))).isEqualTo("240");
      assertThat(served.state().text("change")).endsWith("proved that no choice is better");
    }
  }

  @Test
  @Timeout(120)
  void aStoppedSearchKeepsTheBestValueThatItShowed() throws Exception {
    String words =
        "../examples/moulding-export.csv|--column|machine=Machine|--column|family=Mould|--setup|120|--unit|minutes"
            + "|--priority|smallest-first|--start|2027-03-01 06:00|--hours|Mon-Fri 06:00-22:00";
    try (Served served = new Served("", words.split("\\|"))) {
      served.edit("freeze", "order", "880010");
      BigDecimal best = served.searchUntilBetter();
      assertThat(new BigDecimal(value(served.edit("stop")))).isLessThanOrEqualTo(best);
      assertThat(served.state().text("change")).startsWith("Improved");
    }
  }

  @Test
  void aRushOrderIsNotPlannedInThePast() throws Exception {
    String orders = "job,time,machine,family\nA,10,P1,x\nB,10,P1,y\nC,1,P2,x\n";
    try (Served served = new Served(orders, "-", "--setup", "1", "--column", "machine=machine")) {
      served.edit("freeze", "order", "B");
      // P2 has been idle since 2, but B began at 11.
      assertThat(order(served.edit("rush", "order", "R", "like", "C"), "R").text("done"))
          .isEqualTo("13");
    }
  }

  @Test
  void whatWouldChangeFrozenWorkIsRefusedWithTheReason() throws Exception {
    try (Served served =
        new Served("job,time,due\nA,1,5\nB,9,15\nC,30,50\n", "-", "--setup", "1")) {
      served.edit("cut", "order", "B", "cut", "forced");
      served.edit("freeze", "order", "B");
      assertThat(served.refusal("set", "order", "A", "cells", cell("time", "2")))
          .contains("A has begun", "'time'");
      assertThat(served.refusal("cut", "order", "C", "cut", "forbidden"))
          .contains("B, whose batch is frozen");
      assertThat(served.refusal("freeze", "order", "A")).contains("frozen already");
      assertThat(served.refusal("remove", "order", "A")).contains("frozen");
      assertThat(served.refusal("shop", "options", options("--setup", "2"))).contains("frozen");
      assertThat(served.refusal("shop", "options", options("--setup", "1", "--where", "job=C")))
          .contains("drop A");
      assertThat(
              order(served.edit("set", "order", "A", "cells", cell("due", "1")), "A").text("late"))
          .isEqualTo("1");
    }
  }

  @Test
  void downtimeDelaysFrozenWorkAndSaysSo() throws Exception {
    try (Served served = new Served("job,time\nA,1\nB,9\n", "-", "--setup", "1")) {
      served.edit("freeze", "order", "A");
      Tree plan =
          served.edit(
              "shop",
              "options",
              options("--setup", "1"),
              "tables",
              List.of(table("--downtime", "d.csv", "from,to\n1,5\n")));
      assertThat(order(plan, "A").text("done")).isEqualTo("7");
      assertThat(served.state().text("change")).endsWith("this shifts frozen work: 'A'");
    }
  }
}
