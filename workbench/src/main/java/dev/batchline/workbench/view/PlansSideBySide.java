package dev.batchline.workbench.view;

import dev.batchline.Order;
import dev.batchline.PlanChange;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderCells;
import dev.batchline.io.input.PlanOutline;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.text.PlanDiff;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.TimeOrigin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A named plan beside the present one.
 *
 * @param headline how many orders are new, gone and so on
 * @param orders those that differ, the worst news first
 */
public record PlansSideBySide(List<Pair> figures, String headline, List<Difference> orders) {
  private static final int MOST_ORDERS = 500;
  private static final Clock HOURS = new Clock(Unit.HOURS, null);

  record Pair(String label, String before, String now, String change) {}

  record Difference(
      String order, String news, String before, String now, String shift, String details) {}

  public static PlansSideBySide of(WorkState named, WorkState present) {
    Answer before = named.scheduled().answer();
    Answer now = present.scheduled().answer();
    TimeOrigin origin = named.work().arrangement().origin();
    UnaryOperator<BigDecimal> rebase =
        time -> origin.in(present.work().arrangement().origin(), time);
    PlanDiff diff = new PlanDiff(PlanDiff.outline("", before), PlanDiff.outline("", now));
    Map<String, List<String>> details = changedCells(named, present);
    Set<String> changed = new LinkedHashSet<>(details.keySet());
    for (PlanChange step : diff.steps) {
      if (step.kind().isMove()) {
        String where =
            step.from().equals(step.to())
                ? "goes ahead of others"
                : step.from() + " → " + step.to();
        details
            .computeIfAbsent(step.job(), job -> new ArrayList<>())
            .add((step.step().isEmpty() ? "" : "step " + step.step() + " ") + where);
      }
    }
    String headline =
        diff.headline()
            + (changed.isEmpty() ? "" : "; " + changed.size() + " with changed cells")
            + ".";
    List<Difference> orders = new ArrayList<>();
    Clock shifts = diff.dated ? HOURS : now.file.clock();
    for (PlanDiff.OrderChange order : diff.orders) {
      orders.add(
          new Difference(
              order.job(),
              order.words() + (changed.remove(order.job()) ? ", changed" : ""),
              end(order.before()),
              end(order.after()),
              SpokenTime.change(order.shift(), BigDecimal.ZERO, shifts),
              String.join("; ", details.getOrDefault(order.job(), List.of()))));
    }
    changed.forEach(
        order ->
            orders.add(
                new Difference(
                    order,
                    "changed",
                    "",
                    "",
                    "0",
                    String.join("; ", details.getOrDefault(order, List.of())))));
    return new PlansSideBySide(
        figures(before, now, rebase), headline, orders.stream().limit(MOST_ORDERS).toList());
  }

  private static String end(PlanOutline.@Nullable Outcome order) {
    return order == null ? "" : Times.withWeekday(order.end());
  }

  private static List<Pair> figures(Answer before, Answer now, UnaryOperator<BigDecimal> rebase) {
    List<Pair> figures = new ArrayList<>();
    BigDecimal value = before.metrics.get(now.objective.name());
    if (value != null) {
      figures.add(pair(now.objective.name(), value, Objects.requireNonNull(now.value)));
    }
    figures.add(pair("Late orders", PlanView.late(before), PlanView.late(now)));
    figures.add(pair("Batches", PlanView.batches(before), PlanView.batches(now)));
    figures.add(
        new Pair(
            "All done",
            before.times.end(before.finish()),
            now.times.end(now.finish()),
            SpokenTime.change(now.finish(), rebase.apply(before.finish()), now.file.clock())));
    return figures;
  }

  private static Pair pair(String label, BigDecimal before, BigDecimal now) {
    return new Pair(label, Numbers.plain(before), Numbers.plain(now), PlanView.change(now, before));
  }

  /** Steps come and go as they are done, so only what holds for a whole order is compared. */
  private static Map<String, List<String>> changedCells(WorkState named, WorkState present) {
    OrderCells before = named.reading().editedCells();
    OrderCells now = present.reading().editedCells();
    Map<String, List<String>> changes = new LinkedHashMap<>();
    List<Order> orders = present.file().problem().orders();
    for (OrderCells.Field field : now.fields()) {
      boolean whole = !field.ofStep() && !(present.isJobShop() && field.role().isCarried());
      for (Order order : whole && before.fields().contains(field) ? orders : List.<Order>of()) {
        String was = before.cell(field, order.name(), "").text();
        String is = now.cell(field, order.name(), "").text();
        if (before.has(order.name()) && !was.equals(is)) {
          changes
              .computeIfAbsent(order.name(), name -> new ArrayList<>())
              .add(field.heading() + " " + was + " → " + is);
        }
      }
    }
    return changes;
  }
}
