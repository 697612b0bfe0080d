package dev.batchline.io.output;

import dev.batchline.io.input.PlanOutline;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.data.PlanJson;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Words;
import dev.batchline.io.output.text.PlanDiff;
import dev.batchline.io.output.text.PlanDiff.OrderChange;
import dev.batchline.io.output.text.Replanning;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report of {@code diff}. */
public final class DiffReport extends Report {
  private static final int ORDERS = 40;
  private static final int STEPS = 15;

  public final PlanDiff diff;

  public DiffReport(PlanOutline before, PlanOutline after) {
    super("diff");
    diff = new PlanDiff(before, after);
  }

  @Override
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(diff.headline()));
    lines.add("Old: " + diff.before.name() + "; new: " + diff.after.name());
    lines.addAll(figures().lines());
    lines.addAll(orders(ORDERS).lines());
    lines.addAll(Replanning.table(diff.steps, STEPS).lines());
    return lines;
  }

  public CellTable figures() {
    Map<String, BigDecimal> old = PlanDiff.figures(diff.before);
    Map<String, BigDecimal> now = PlanDiff.figures(diff.after);
    Columns<String> columns =
        new Columns<String>()
            .text("Figure", name -> name)
            .number("Old", old::get)
            .number("New", now::get)
            .figure("Change", name -> change(old.get(name), now.get(name)));
    List<List<Cell>> rows = new ArrayList<>(columns.of(List.copyOf(now.keySet())).rows());
    PlanOutline.OrderOutcome was = PlanDiff.last(diff.before);
    PlanOutline.OrderOutcome is = PlanDiff.last(diff.after);
    String shift = change(BigDecimal.ZERO, diff.shift(was, is));
    rows.add(
        List.of(
            Cells.text("last end"),
            Cells.figure(Cells.shown(was.end())),
            Cells.figure(Cells.shown(is.end())),
            Cells.figure(shift + (diff.dated && !shift.isEmpty() ? " h" : ""))));
    return new CellTable(columns.headers, rows);
  }

  /** Lists the first {@code most} orders that differ. */
  public CellTable orders(int most) {
    return new Columns<OrderChange>()
        .text("Order", OrderChange::job)
        .text("Is", OrderChange::words)
        .cell("Old end", order -> PlanDiff.end(order.before()))
        .cell("New end", order -> PlanDiff.end(order.after()))
        .figure(
            diff.dated ? "Change (hours)" : "Change",
            order -> change(BigDecimal.ZERO, order.shift()))
        .number("Old lateness", order -> lateness(order.before()))
        .number("New lateness", order -> lateness(order.after()))
        .of(diff.orders, most, 1);
  }

  private static String change(@Nullable BigDecimal old, @Nullable BigDecimal now) {
    return old == null || now == null || old.compareTo(now) == 0
        ? ""
        : Words.signed(now.subtract(old));
  }

  private static @Nullable BigDecimal lateness(PlanOutline.@Nullable OrderOutcome order) {
    return order == null ? null : order.lateness();
  }

  @Override
  void json(Json json) {
    json.object("old", diff.before, plan -> plan(json, plan))
        .object("new", diff.after, plan -> plan(json, plan))
        .objects("orders", diff.orders, order -> order(json, order));
    PlanJson.putChanges(json, diff.steps);
  }

  private void plan(Json json, PlanOutline plan) {
    end(json.put("file", plan.name()), PlanDiff.last(plan)).put("metrics", PlanDiff.figures(plan));
  }

  private void order(Json json, OrderChange order) {
    json.put("job", order.job())
        .put("is", order.fates())
        .put("change", order.shift())
        .object("old", order.before(), was -> end(json, was).put("lateness", was.lateness()))
        .object("new", order.after(), is -> end(json, is).put("lateness", is.lateness()));
  }

  private Json end(Json json, PlanOutline.OrderOutcome order) {
    return diff.dated
        ? json.put("endDate", Cells.moment(order.end()))
        : json.put("end", order.time());
  }

  @Override
  CellTable csv() {
    return new Columns<OrderChange>()
        .text("job", OrderChange::job)
        .text("is", OrderChange::words)
        .cell("old end", order -> PlanDiff.end(order.before()))
        .number("old lateness", order -> lateness(order.before()))
        .cell("new end", order -> PlanDiff.end(order.after()))
        .number("new lateness", order -> lateness(order.after()))
        .number("change", OrderChange::shift)
        .of(diff.orders);
  }
}
