package dev.batchline.workbench.view;

import dev.batchline.PlanChange;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderCells;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.text.PlanDiff;
import dev.batchline.workbench.session.LineEdits;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.TimeOrigin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** A named plan beside the present one. */
public final class PlansSideBySide {
  private static final int MOST_ORDERS = 500;
  private static final Clock HOURS = new Clock(Unit.HOURS, null);

  /** An order that differs. */
  public record Difference(
      String order, String news, String before, String now, String shift, String details) {}

  /** What has changed in each order. */
  private final Map<String, StringJoiner> details = new LinkedHashMap<>();

  private final WorkState named;
  private final WorkState present;

  public PlansSideBySide(WorkState named, WorkState present) {
    this.named = named;
    this.present = present;
  }

  /** Puts the figures, a headline, and the orders that differ with the worst news first. */
  public void put(Json json) {
    Answer before = named.scheduled();
    Answer now = present.scheduled();
    TimeOrigin today = present.arrangement().origin();
    List<PlanFigure> figures =
        PlanFigure.chief(now, before, true, time -> named.arrangement().origin().in(today, time));
    figures.removeIf(figure -> figure.before().isEmpty());
    PlanDiff diff = new PlanDiff(PlanDiff.outline(before), PlanDiff.outline(now));
    addChangedCells();
    Set<String> changed = new LinkedHashSet<>(details.keySet());
    String cells = changed.isEmpty() ? "" : "; " + changed.size() + " with changed cells";
    diff.steps.stream().filter(step -> step.kind().isMove()).forEach(this::addMove);
    List<Difference> orders = new ArrayList<>();
    for (PlanDiff.OrderChange order : diff.orders) {
      String news = order.words() + (changed.remove(order.job()) ? ", changed" : "");
      String was = Cells.shown(PlanDiff.end(order.before()));
      String is = Cells.shown(PlanDiff.end(order.after()));
      String shift =
          SpokenTime.change(order.shift(), BigDecimal.ZERO, diff.dated ? HOURS : now.file.clock());
      orders.add(new Difference(order.job(), news, was, is, shift, of(order.job()).toString()));
    }
    changed.forEach(
        order -> orders.add(new Difference(order, "changed", "", "", "0", of(order).toString())));
    json.put("figures", figures).put("headline", diff.headline() + cells + ".");
    json.put("orders", Lists.first(MOST_ORDERS, orders));
  }

  private StringJoiner of(String order) {
    return details.computeIfAbsent(order, name -> new StringJoiner("; "));
  }

  private void addMove(PlanChange step) {
    String where =
        step.from().equals(step.to()) ? "goes ahead of others" : step.from() + " → " + step.to();
    of(step.job()).add((step.step().isEmpty() ? "" : "step " + step.step() + " ") + where);
  }

  /** Steps come and go as they are done, so only what holds for a whole order is compared. */
  private void addChangedCells() {
    OrderCells before = named.reading().editedCells();
    OrderCells now = present.reading().editedCells();
    List<String> orders = LineEdits.sequence(present.file().problem());
    for (OrderCells.Field field : now.fields()) {
      boolean whole = !field.ofStep() && !(present.isJobShop() && field.role().isCarried());
      for (String order : whole && before.fields().contains(field) ? orders : List.<String>of()) {
        String was = before.cell(field, order, "").text();
        String is = now.cell(field, order, "").text();
        if (before.has(order) && !was.equals(is)) {
          of(order).add(field.heading() + " " + was + " → " + is);
        }
      }
    }
  }
}
