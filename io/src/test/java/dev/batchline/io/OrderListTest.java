package dev.batchline.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.spi.Objective;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class OrderListTest {
  private static final String ORDERS =
      "job,assembly (h),due\nA,2,2027-03-01 10:00\nB,3,2027-03-01 12:00\n";
  private static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 8, 0);

  @TempDir Path folder;

  private static OrderList read(OrderListReader reader, String text) {
    return reader.read("orders.csv", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void aShopFileAndDatesLeadToReportsThatReadBack() throws IOException {
    Path shop =
        Files.writeString(
            folder.resolve("a.shop"), "format-version = 1\nsetup = 9\nobjective = total-tardiness");
    OrderListReader reader = OrderList.reader().shop(shop).option("setup", "1").start(START);
    OrderList orders = read(reader, ORDERS);
    Result result = orders.solve();
    // Apart, they are done at 11:00 and 15:00; together, both at 14:00.
    assertThat(orders.summary(result)).startsWith("Optimal: total-tardiness = 4");
    BigDecimal end = result.schedule().orElseThrow().completion(1);
    assertThat(orders.dateOf(end)).isEqualTo(START.withHour(15));
    assertThat(orders.timeOf(START.withHour(15))).isEqualByComparingTo(end);

    Path plan = folder.resolve("plan.xlsx");
    orders.save(result, plan);
    OrderList again = reader.read(plan);
    assertThat(again.problem()).isEqualTo(orders.problem());
    assertThatThrownBy(() -> again.save(again.solve(), plan)).hasMessageContaining("never written");
  }

  @Test
  void anObjectiveMayBeWrittenOnTheSpot() {
    Objective squares = (job, completion) -> completion.pow(2);
    OrderList orders =
        read(OrderList.reader().option("setup", "1").objective(squares), "assembly\n2\n3\n");
    assertThat(orders.summary(orders.solve())).containsPattern("^Optimal: .* = 58");
  }

  @Test
  void allOpenQuestionsComeInOneException() {
    assertThatThrownBy(() -> read(OrderList.reader(), "job,Qty,Run Time\nA,2,3\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("orders.csv", "--per-unit", "--setup");
    assertThatThrownBy(() -> OrderList.reader().option("output", "x"))
        .hasMessageContaining("no option 'output'");
  }

  @Test
  void aResultForAnotherObjectiveGetsNoReport() {
    OrderList orders = read(OrderList.reader().option("setup", "1"), "assembly\n2\n3\n");
    Result other = Solver.create().solve(orders.problem(), Objectives.load().get("makespan"));
    assertThatThrownBy(() -> orders.summary(other)).hasMessageContaining("another objective");
  }
}
