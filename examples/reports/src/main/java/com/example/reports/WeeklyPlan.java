package com.example.reports;

import dev.batchline.Result;
import dev.batchline.io.OrderList;
import java.nio.file.Path;
import java.time.LocalDateTime;

/** Reads a workbook of orders, plans them, and writes the report. */
public final class WeeklyPlan {
  public static void main(String[] arguments) {
    Path workbook = Path.of(arguments.length > 0 ? arguments[0] : "../orders.xlsx");
    OrderList orders =
        OrderList.reader()
            .option("setup", "90")
            .option("objective", "weighted-tardiness")
            .option("hours", "Mon-Fri 08:00-16:00")
            .start(LocalDateTime.of(2027, 3, 1, 8, 0))
            .read(workbook);
    orders.warnings().forEach(System.err::println);
    Result result = orders.solve();
    System.out.print(orders.summary(result));
    orders.save(result, Path.of("plan.html"));
  }

  private WeeklyPlan() {}
}
