package dev.batchline.workbench.view;

import dev.batchline.Order;
import dev.batchline.Schedule;
import dev.batchline.Violation;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.session.Draft;
import dev.batchline.workbench.session.JobMachines;
import dev.batchline.workbench.session.OrderEdits;
import dev.batchline.workbench.session.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of the page's list of orders. */
final class OrderRows {
  /**
   * One order. What only a schedule can say is empty without one.
   *
   * @param allowed the machines that it can move to; empty for all
   * @param batch the batch's index, or -1
   * @param late by how much it is late
   * @param shift how much later it is done than in the plan before
   * @param trouble why no plan can serve it
   * @param cells its values in the editable columns
   */
  record Row(
      String name,
      String machine,
      List<String> allowed,
      String family,
      int batch,
      String done,
      String due,
      String late,
      String shift,
      String cut,
      boolean frozen,
      String trouble,
      List<String> cells) {}

  private final Draft draft;
  private final OrderFile file;
  private final Answer answer;
  private final JobMachines machines;
  private final List<OrderColumn> editable;
  private final Map<String, Order.Cut> cuts;
  private final Map<String, BigDecimal> doneBefore = new HashMap<>();

  OrderRows(Step step, Answer answer, @Nullable Answer before) {
    this.answer = answer;
    draft = step.draft();
    file = step.inspection().settled();
    machines = new JobMachines(file, draft);
    cuts = draft.inputs().cuts();
    editable =
        SavedPlan.ownColumns(file).stream()
            .filter(column -> OrderEdits.isEditable(file, column.role()))
            .toList();
    for (int job = 0; before != null && job < before.file.problem().jobCount(); job++) {
      doneBefore.put(before.name(job), before.plan().completion(job));
    }
  }

  List<PlanView.Field> fields() {
    List<PlanView.Field> fields = new ArrayList<>();
    editable.forEach(
        column -> fields.add(new PlanView.Field(column.header(), column.role().label())));
    if (file.columns().stream()
        .noneMatch(
            column ->
                column.role() == Role.DUE
                    || column.header().equalsIgnoreCase(OrderEdits.NEW_DUE_COLUMN))) {
      fields.add(new PlanView.Field(OrderEdits.NEW_DUE_COLUMN, Role.DUE.label()));
    }
    return fields;
  }

  List<Row> all() {
    return IntStream.range(0, file.problem().jobCount()).mapToObj(this::row).toList();
  }

  private Row row(int job) {
    String name = answer.name(job);
    Schedule schedule = answer.schedule;
    BigDecimal lateness = schedule == null ? null : answer.lateness(job);
    Violation obstacle = answer.result == null ? null : answer.result.obstacle().orElse(null);
    List<String> allowed = machines.allowed(job);
    return new Row(
        name,
        machines.of(job),
        allowed.size() > 1 && allowed.size() < file.problem().batchMachines().size()
            ? allowed
            : List.of(),
        file.problem().job(job).family(),
        schedule == null ? -1 : schedule.batchOf(job),
        schedule == null ? "" : answer.times.end(schedule.completion(job)),
        answer.times.due(job),
        lateness == null || lateness.signum() <= 0 ? "" : Durations.of(lateness, file.clock()),
        schedule == null
            ? ""
            : Durations.change(schedule.completion(job), doneBefore.get(name), file.clock()),
        Words.of(cuts.getOrDefault(name, Order.Cut.FREE)),
        draft.frozen().containsKey(name),
        obstacle != null && obstacle.job() == job ? answer.times.message(obstacle) : "",
        editable.stream().map(column -> column.cell(job).text()).toList());
  }
}
