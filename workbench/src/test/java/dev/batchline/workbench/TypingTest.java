package dev.batchline.workbench;

import static dev.batchline.workbench.Served.cell;
import static dev.batchline.workbench.Served.order;
import static dev.batchline.workbench.Served.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is typed is read as the file would have it, and changes no other order or column. */
final class TypingTest {
  private static Tree type(Served served, String order, String heading, String text)
      throws Exception {
    return served.edit("set", "order", order, "cells", cell(heading, text));
  }

  @Test
  void oneEntryDoesNotChangeHowAnotherIsRead() throws Exception {
    try (Served served = new Served("job,time\nA,1\nB,100\n", "-", "--setup", "0")) {
      type(served, "A", "time", "4.125");
      assertThat(type(served, "B", "time", "2,5").each("orders", "done"))
          .containsExactly("4.125", "6.625");
    }
  }

  @Test
  void aGermanListKeepsItsMarksEvenWithoutTheCellThatShowedThem() throws Exception {
    try (Served served = new Served("job;time\nA;1,5\nB;1.200\nC;7\n", "-", "--setup", "0")) {
      assertThat(order(served.plan(), "A").texts("cells")).startsWith("1,5");
      type(served, "A", "time", "2");
      assertThat(type(served, "C", "time", "1.300").each("orders", "done"))
          .containsExactly("2", "1202", "2502");
    }
    try (Served served = new Served("job;time\nA;1\n", "-", "--setup", "0")) {
      assertThat(served.refusal("set", "order", "A", "cells", cell("time", "1.300")))
          .contains("two things");
    }
  }

  @Test
  void aDateIsADateInTheFilesOrder() throws Exception {
    String orders = "job,time (min),due\nA,5,31/03/2027\nB,5,02/04/2027\n";
    try (Served served = new Served(orders, "-", "--setup", "0", "--start", "2027-03-01 08:00")) {
      assertThat(served.refusal("set", "order", "A", "cells", cell("due", "5")))
          .contains("'5' is not a date");
      assertThat(type(served, "A", "due", "05/04/2027").each("orders", "due"))
          .containsExactly("Mon 2027-04-05", "Fri 2027-04-02");
    }
  }

  @Test
  void aQuantityChangesItsOrdersTime() throws Exception {
    try (Served served =
        new Served("order,quantity,cycle time (min)\nA,10,2\n", "-", "--setup", "0")) {
      assertThat(value(type(served, "A", "quantity", "25"))).isEqualTo("50");
    }
  }

  @Test
  void ordersThatAreNamedByTheirPlaceKeepTheirNames() throws Exception {
    try (Served served = new Served("time\n1\n2\n3\n", "-", "--setup", "0")) {
      assertThat(served.edit("remove", "order", "J1").each("orders", "name"))
          .containsExactly("J2", "J3");
    }
  }

  @Test
  void aComponentThatIsCarriedAndReadAgainIsAsBefore() throws Exception {
    String orders = "job,body,chassis,assembly\nA,9,2,1\nB,1,30,1\n";
    for (String[] words :
        List.of(
            new String[] {"-", "--setup", "1"},
            new String[] {"-", "--setup", "1", "--components", "body,chassis"})) {
      try (Served served = new Served(orders, words)) {
        Tree before = served.plan();
        assertThat(value(served.edit("meaning", "heading", "chassis", "role", "carried")))
            .isNotEqualTo(value(before));
        Served.assertSamePlan(
            served.edit("meaning", "heading", "chassis", "role", "machine", "name", "time"),
            before);
      }
    }
  }

  @Test
  void aChoiceThatCannotWorkHasItsRealReasonAtItsOrder() throws Exception {
    try (Served served =
        new Served("job,time,family\nA,1,M1\nB,1,M2\nC,1,M2\n", "-", "--setup", "1")) {
      assertThat(served.refusal("cut", "order", "B", "cut", "forbidden"))
          .startsWith("B cannot share a batch with A")
          .contains("'M2'", "'M1'");
      served.edit("cut", "order", "C", "cut", "forbidden");
      Tree plan = type(served, "B", "family", "M1");
      assertThat(order(plan, "C").text("trouble")).startsWith("C cannot share a batch with B");
      assertThat(order(plan, "B").text("trouble")).isEmpty();
    }
    try (Served served = Served.heatTreatment()) {
      assertThat(served.refusal("move", "order", "Die blocks", "machine", "Chamber"))
          .isEqualTo(
              "Die blocks is too large for Chamber: its size is 520, and Chamber holds 300.");
    }
  }

  /** An edit must leave every shape of export as it was read. */
  @Test
  void anOrderThatIsAddedAndMovedChangesNoOtherInAnyExport() throws Exception {
    int planned = 0;
    for (String line : Files.readAllLines(Path.of("../cli/src/test/resources/lists/lists.jsonl"))) {
      Tree list = Tree.of(line);
      if (list.fields().containsKey("value")) {
        List<String> words = new ArrayList<>(List.of("-"));
        words.addAll(list.texts("args"));
        try (Served served = new Served(list.text("csv"), words.toArray(String[]::new))) {
          Tree before = served.plan();
          String first = before.each("orders", "id").get(0);
          Tree after = served.edit("rush", "order", "R", "like", first);
          for (Tree order : before.get("orders").items()) {
            assertThat(order(after, order.text("name")).get("cells"))
                .as(line)
                .isEqualTo(order.get("cells"));
          }
          assertThat(order(after, "R").get("cells"))
              .as(line)
              .isEqualTo(order(after, first).get("cells"));
          Served.assertSamePlan(served.edit("remove", "order", "R"), before);
          planned++;
        }
      }
    }
    assertThat(planned).isGreaterThan(10);
  }
}
