package dev.batchline.workbench.view;

import dev.batchline.Batching;
import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Status;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PhysicalMachines;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.drawing.Drawing;
import dev.batchline.io.output.drawing.SceneJson;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.session.ShownPlan;
import dev.batchline.workbench.session.WorkState;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A state's result, and how it differs from the one before.
 *
 * @param verdict what is proved, in a few words
 * @param unit that of the times, or "" if the file names none
 * @param remarks what to know about the reading: the sheet, the rows left out, and the warnings
 * @param machines the batch machines, if there are several
 * @param frozen how many steps the planner has frozen
 * @param batching those machines of a job shop whose steps can share a batch
 * @param start the date and time at 0, or "" if the plan has no dates
 * @param fields the columns that can be edited
 * @param orders in processing order
 */
record PlanView(
    String status,
    String verdict,
    String unit,
    List<String> notes,
    List<String> remarks,
    List<Figure> figures,
    List<Figure> metrics,
    List<Figure> baselines,
    List<String> setting,
    List<String> machines,
    int frozen,
    boolean jobShop,
    List<String> batching,
    String start,
    long unitSeconds,
    List<Field> fields,
    List<OrderRows.Row> orders,
    @Nullable ChartView chart) {

  private static final Set<Batching> SHARING = Set.of(Batching.PARALLEL, Batching.SERIAL);

  /** {@code change} is the signed difference from the plan before; empty if there is none. */
  record Figure(String label, String value, String change, String remark) {}

  record Field(String heading, String role, boolean ofStep) {}

  /**
   * The reports' chart.
   *
   * @param scene JSON for scene.js
   * @param lanes the names of the machines that the scene's bands count
   */
  record ChartView(
      Drawing frame,
      Drawing legend,
      int top,
      int bottom,
      boolean captionsBeside,
      String scene,
      List<String> lanes) {}

  static PlanView of(WorkState state, @Nullable Answer before) throws IOException {
    ShownPlan plan = Objects.requireNonNull(state.plan());
    Answer answer = plan.answer();
    Problem problem = answer.file.problem();
    Summary summary = new Summary(answer);
    OrderRows rows = new OrderRows(state, answer, before);
    List<Figure> metrics = new ArrayList<>();
    answer.metrics.forEach(
        (name, value) ->
            metrics.add(figure(name, value, before == null ? null : before.metrics.get(name), "")));
    return new PlanView(
        Words.of(answer.status),
        state.isJobShop() ? jobShopVerdict(state, plan) : verdict(plan),
        answer.file.clock().unit().map(Object::toString).orElse(""),
        rows.troubles.isEmpty()
            ? summary.notes
            : List.of(rows.troubles.values().iterator().next() + "."),
        remarks(state, answer),
        answer.schedule == null ? List.of() : figures(answer, before),
        metrics,
        summary.baselines.stream()
            .map(other -> new Figure(other.label(), other.shownValue(), "", other.remark()))
            .toList(),
        Summary.setting(answer.file, null),
        problem.batchMachines(),
        state.work().arrangement().frozenSteps().size(),
        state.isJobShop(),
        problem.batchMachines().stream()
            .filter(
                name ->
                    state.isJobShop()
                        && problem
                            .batchMachine(name)
                            .flatMap(Machine::batching)
                            .filter(SHARING::contains)
                            .isPresent())
            .toList(),
        Objects.toString(state.work().arrangement().origin().start(), ""),
        answer.file.clock().unit().map(unit -> (long) unit.seconds).orElse(0L),
        rows.fields(),
        rows.all(),
        answer.schedule == null ? null : chart(answer, summary));
  }

  private static List<String> remarks(WorkState state, Answer answer) {
    List<String> remarks = new ArrayList<>(answer.file.warnings());
    // The columns' meanings are on the screen of the orders.
    answer.file.notes().stream()
        .filter(note -> !note.matches("(?s)(Read:|Carried along:|The (time|size) is).*"))
        .forEach(note -> remarks.add(note + "."));
    remarks.addAll(answer.warnings);
    for (Flag flag : state.reading().overruledSheets()) {
      if (flag == Flag.DOWNTIME
          && state.work().inputs().arguments().all(flag).contains("downtime.csv")) {
        // The table that the workbench writes holds the sheet's rows.
        continue;
      }
      remarks.add(
          "The workbook's sheet for "
              + flag
              + " is not read, since Shop has a table of its own; clear that to read the sheet.");
    }
    for (CellEdits.CellEdit edit : state.reading().lapsed()) {
      remarks.add(
          "The file has changed "
              + Table.quote(edit.heading())
              + " of "
              + edit.order()
              + ", so your "
              + Table.quote(edit.now())
              + " there no longer holds.");
    }
    Set<String> present = new HashSet<>();
    answer.file.problem().orders().forEach(order -> present.add(order.name()));
    new TreeMap<>(state.work().arrangement().line().cuts())
        .forEach(
            (order, cut) -> {
              if (cut != Order.Cut.FREE && !present.contains(order)) {
                remarks.add(
                    "A cut is set before "
                        + Table.quote(order)
                        + ", but no such order is planned.");
              }
            });
    return remarks;
  }

  private static String jobShopVerdict(WorkState state, ShownPlan plan) {
    String scope = state.work().arrangement().frozen() == null ? "" : " around the frozen work";
    BigDecimal bound = plan.answer().bound;
    return switch (plan.answer().status) {
      case OPTIMAL ->
          "Proved best" + scope + (plan.isBestInBoth() ? "" : ", in the first objective");
      case FEASIBLE ->
          bound == null || bound.signum() <= 0
              ? "Keeps every rule; not proved best"
              : "Not proved best; none is below " + Numbers.plain(bound);
      case INFEASIBLE -> "No plan" + scope + " keeps every rule";
      case UNKNOWN -> "No plan found yet, but one may exist";
    };
  }

  private static String verdict(ShownPlan plan) {
    OrderFile file = plan.answer().file;
    boolean assigned = file.problem().batchMachines().size() > 1 && !file.machineChoice();
    String scope = "this sequence" + (assigned ? " on these machines" : "");
    Result result = plan.result();
    return switch (plan.answer().status) {
      case OPTIMAL ->
          "Proved best for " + scope + (plan.isBestInBoth() ? "" : ", in the first objective");
      case FEASIBLE ->
          plan.given() != null && result != null && result.status() == Status.OPTIMAL
              ? "Your choice; the best batching's value is "
                  + Numbers.plain(result.value().orElseThrow())
              : "Not proved best";
      case INFEASIBLE -> "No batching of " + scope + " keeps every rule";
      case UNKNOWN -> "No plan found yet, but one may exist";
    };
  }

  private static List<Figure> figures(Answer answer, @Nullable Answer before) {
    List<Figure> figures = new ArrayList<>();
    String objective = answer.objective.name();
    BigDecimal old =
        before == null
            ? null
            : before.objective.name().equals(objective)
                ? before.value
                : before.metrics.get(objective);
    figures.add(figure(objective, Objects.requireNonNull(answer.value), old, ""));
    if (answer.file.problem().hasDueDates()) {
      figures.add(
          figure(
              "Late orders",
              late(answer),
              before == null ? null : late(before),
              "of " + answer.file.problem().jobCount()));
    }
    figures.add(figure("Batches", batches(answer), before == null ? null : batches(before), ""));
    BigDecimal finish = answer.finish();
    String later =
        SpokenTime.change(finish, before == null ? null : before.finish(), answer.file.clock());
    figures.add(new Figure("All done", answer.times.end(finish), later, ""));
    return figures;
  }

  static BigDecimal late(Answer answer) {
    return BigDecimal.valueOf(
        IntStream.range(0, answer.file.problem().jobCount()).filter(answer::isLate).count());
  }

  static BigDecimal batches(Answer answer) {
    return BigDecimal.valueOf(answer.plan().batches().size());
  }

  private static Figure figure(
      String label, BigDecimal value, @Nullable BigDecimal before, String remark) {
    return new Figure(label, Numbers.plain(value), change(value, before), remark);
  }

  static String change(BigDecimal value, @Nullable BigDecimal before) {
    if (before == null) {
      return "";
    }
    BigDecimal difference = value.subtract(before);
    return (difference.signum() > 0 ? "+" : "") + Numbers.plain(difference);
  }

  private static ChartView chart(Answer answer, Summary summary) throws IOException {
    ChartLayout layout =
        new ChartLayout(new Gantt(answer, 0, Gantt.MAX_MARKS), summary.headline, false);
    return new ChartView(
        layout.frame,
        layout.legend,
        layout.top,
        layout.bottom,
        layout.captionsBeside,
        SceneJson.of(layout.scene),
        new PhysicalMachines(answer.file.problem()).names());
  }
}
