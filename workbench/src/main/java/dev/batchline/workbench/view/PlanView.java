package dev.batchline.workbench.view;

import dev.batchline.Status;
import dev.batchline.Violation;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PhysicalMachines;
import dev.batchline.io.output.chart.ChartLayout;
import dev.batchline.io.output.chart.Gantt;
import dev.batchline.io.output.drawing.Drawing;
import dev.batchline.io.output.drawing.SceneJson;
import dev.batchline.io.output.text.Summary;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.session.Step;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A step's result, and how it differs from the one before.
 *
 * @param verdict what is proved, in a few words
 * @param unit that of the times, or "" if the file names none
 * @param machines the batch machines, if there are several
 * @param fields the columns that can be edited
 * @param orders in processing order
 */
record PlanView(
    String status,
    String verdict,
    String unit,
    List<String> notes,
    List<Figure> figures,
    List<Figure> metrics,
    List<Figure> baselines,
    List<String> setting,
    List<String> machines,
    List<Field> fields,
    List<OrderRows.Row> orders,
    @Nullable Chart chart) {

  /** {@code change} is the signed difference from the plan before; empty if there is none. */
  record Figure(String label, String value, String change, String remark) {}

  record Field(String heading, String role) {}

  /**
   * The reports' chart.
   *
   * @param scene JSON for scene.js
   * @param lanes the names of the machines that the scene's bands count
   */
  record Chart(
      Drawing frame,
      Drawing legend,
      int top,
      int bottom,
      boolean captionsBeside,
      String scene,
      List<String> lanes) {}

  static PlanView of(Step step, Step.@Nullable Plan earlier) throws IOException {
    Step.Plan plan = Objects.requireNonNull(step.plan());
    Answer answer = plan.answer();
    Answer before = earlier == null || earlier.answer().schedule == null ? null : earlier.answer();
    Summary summary = new Summary(answer);
    OrderRows rows = new OrderRows(step, answer, before);
    List<Figure> metrics = new ArrayList<>();
    answer.metrics.forEach(
        (name, value) ->
            metrics.add(figure(name, value, before == null ? null : before.metrics.get(name), "")));
    List<String> setting = new ArrayList<>(Summary.setting(answer.file, null));
    setting.addAll(answer.warnings);
    return new PlanView(
        Words.of(answer.status),
        verdict(plan),
        answer.file.clock().unit().map(Object::toString).orElse(""),
        notes(answer, summary),
        answer.schedule == null ? List.of() : figures(answer, before),
        metrics,
        summary.baselines.stream()
            .map(other -> new Figure(other.label(), other.shownValue(), "", other.remark()))
            .toList(),
        setting,
        answer.file.problem().batchMachines(),
        rows.fields(),
        rows.all(),
        answer.schedule == null ? null : chart(answer, summary));
  }

  /** The list marks the order at fault, whose row in the edited table would mean nothing. */
  private static List<String> notes(Answer answer, Summary summary) {
    Violation obstacle = answer.result == null ? null : answer.result.obstacle().orElse(null);
    return obstacle == null ? summary.notes : List.of(answer.times.message(obstacle) + ".");
  }

  private static String verdict(Step.Plan plan) {
    boolean assigned =
        plan.task().file().problem().batchMachines().size() > 1
            && !plan.task().file().machineChoice();
    String scope = "this sequence" + (assigned ? " on these machines" : "");
    return switch (plan.answer().status) {
      case OPTIMAL ->
          plan.given() != null && plan.task().goal().then() != null
              ? "Proved best for " + scope + ", in the first objective"
              : "Proved best for " + scope;
      case FEASIBLE ->
          plan.given() != null && plan.result().status() == Status.OPTIMAL
              ? "Your choice; the best batching's value is "
                  + Numbers.plain(plan.result().value().orElseThrow())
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
        Durations.change(finish, before == null ? null : before.finish(), answer.file.clock());
    figures.add(new Figure("All done", answer.times.end(finish), later, ""));
    return figures;
  }

  private static BigDecimal late(Answer answer) {
    return BigDecimal.valueOf(
        IntStream.range(0, answer.file.problem().jobCount()).filter(answer::isLate).count());
  }

  private static BigDecimal batches(Answer answer) {
    return BigDecimal.valueOf(answer.plan().batches().size());
  }

  private static Figure figure(
      String label, BigDecimal value, @Nullable BigDecimal before, String remark) {
    return new Figure(label, Numbers.plain(value), change(value, before), remark);
  }

  private static String change(BigDecimal value, @Nullable BigDecimal before) {
    if (before == null) {
      return "";
    }
    BigDecimal difference = value.subtract(before);
    return (difference.signum() > 0 ? "+" : "") + Numbers.plain(difference);
  }

  private static Chart chart(Answer answer, Summary summary) throws IOException {
    ChartLayout layout =
        new ChartLayout(new Gantt(answer, 0, Gantt.MAX_MARKS), summary.headline, false);
    return new Chart(
        layout.frame,
        layout.legend,
        layout.top,
        layout.bottom,
        layout.captionsBeside,
        SceneJson.of(layout.scene),
        new PhysicalMachines(answer.file.problem()).names());
  }
}
