package dev.batchline.workbench.view;

import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.PlannedStep;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.Step;
import dev.batchline.Violation;
import dev.batchline.io.input.OrderCells;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.TypedEntry;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PlanSteps;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.session.LineEdits;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of the page's list: one for each order of a line, or for each step of a job shop. */
final class OrderRows {
  /**
   * One step. What only a schedule can say is empty without one.
   *
   * @param id its {@link StepName#id}
   * @param job its order's index, by which the chart knows it
   * @param name its order's
   * @param step which of the order's steps it is; empty on a line
   * @param allowed the machines that it can move to; empty for all
   * @param batch the batch's index, or -1
   * @param late by how much its order is late
   * @param shift how much later its order is done than in the plan before
   * @param trouble why no plan can serve it
   * @param cells its values in the editable columns
   */
  record Row(
      String id,
      int job,
      String name,
      String step,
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

  /** Why there is no plan, by job. */
  final Map<Integer, String> troubles = new TreeMap<>();

  private final WorkState state;
  private final OrderFile file;
  private final Answer answer;
  private final List<OrderCells.Field> editable;
  private final OrderCells shown;
  private final List<TypedEntry> entries;
  private final Set<StepName> fixed;
  private final Map<String, BigDecimal> doneBefore = new HashMap<>();

  OrderRows(WorkState state, Answer answer, @Nullable Answer before) {
    this.state = state;
    this.answer = answer;
    file = state.file();
    fixed = state.fixedSteps();
    shown = state.reading().editedCells();
    editable = shown.fields();
    entries = editable.stream().map(state.reading()::entry).toList();
    for (int job = 0; before != null && job < before.file.problem().jobCount(); job++) {
      doneBefore.put(before.name(job), before.plan().completion(job));
    }
    Violation obstacle = answer.result == null ? null : answer.result.obstacle().orElse(null);
    if (answer.schedule == null && obstacle != null) {
      troubles.putAll(state.isJobShop() ? Map.of() : LineEdits.troubles(state));
      if (troubles.isEmpty()) {
        troubles.put(obstacle.job(), answer.times.message(obstacle));
      }
    }
  }

  List<PlanView.Field> fields() {
    return editable.stream()
        .map(column -> new PlanView.Field(column.heading(), column.role().label(), column.ofStep()))
        .toList();
  }

  /** Returns the rows, each machine's in their order. */
  List<Row> all() {
    return state.isJobShop() ? steps() : orders();
  }

  private List<Row> steps() {
    Problem problem = file.problem();
    Map<String, List<String>> groups = new HashMap<>();
    for (String machine : problem.batchMachines()) {
      groups.put(machine, new ArrayList<>(List.of(machine)));
    }
    for (int at = 0; at < problem.batchMachines().size(); at++) {
      Machine machine = problem.batchMachine(at);
      machine
          .group()
          .filter(group -> !problem.batchMachines().contains(group))
          .ifPresent(
              group -> groups.computeIfAbsent(group, key -> new ArrayList<>()).add(machine.name()));
    }
    Schedule schedule = answer.schedule;
    List<Row> rows = new ArrayList<>();
    for (int job = 0; job < problem.jobCount(); job++) {
      Order order = problem.order(job);
      List<PlannedStep> planned = schedule == null ? List.of() : schedule.stepsOf(job);
      for (int at = 0; at < order.steps().size(); at++) {
        Step step = order.steps().get(at);
        PlannedStep place = planned.isEmpty() ? null : planned.get(at);
        rows.add(
            row(
                job,
                new StepName(order.name(), step.name(), step.lot()),
                place == null ? "" : place.machine(),
                step.alternatives().stream()
                    .flatMap(each -> groups.getOrDefault(each.machine(), List.of()).stream())
                    .distinct()
                    .toList(),
                step.family().orElse(""),
                place == null ? -1 : place.batch(),
                place == null ? null : place.end(),
                Order.Cut.FREE));
      }
    }
    rows.sort(Comparator.comparingInt(Row::batch));
    return rows;
  }

  private List<Row> orders() {
    Problem typed = state.reading().settled().problem();
    Map<String, Order> given = new HashMap<>();
    typed.orders().forEach(order -> given.put(order.name(), order));
    Schedule schedule = answer.schedule;
    List<Row> rows = new ArrayList<>();
    for (int job = 0; job < typed.jobCount(); job++) {
      Order order = file.problem().order(job);
      List<String> listed = Objects.requireNonNull(given.get(order.name())).machines();
      rows.add(
          row(
              job,
              StepName.of(order.name()),
              LineEdits.machineOf(file.problem(), job),
              listed.size() > 1 ? listed : List.of(),
              order.family(),
              schedule == null ? -1 : schedule.batchOf(job),
              schedule == null ? null : schedule.completion(job),
              order.cut()));
    }
    return rows;
  }

  private Row row(
      int job,
      StepName step,
      String machine,
      List<String> allowed,
      String family,
      int batch,
      @Nullable BigDecimal end,
      Order.Cut cut) {
    Schedule schedule = answer.schedule;
    BigDecimal lateness = schedule == null ? null : answer.lateness(job);
    List<String> cells = new ArrayList<>();
    for (int at = 0; at < editable.size(); at++) {
      cells.add(entries.get(at).show(shown.cell(editable.get(at), step.order(), step.step())));
    }
    return new Row(
        step.id(),
        job,
        step.order(),
        PlanSteps.name(step.step(), step.lot()),
        machine,
        allowed,
        family,
        batch,
        end == null ? "" : answer.times.end(end),
        answer.times.due(job),
        lateness == null || lateness.signum() <= 0 ? "" : SpokenTime.of(lateness, file.clock()),
        schedule == null
            ? ""
            : SpokenTime.change(
                schedule.completion(job), doneBefore.get(step.order()), file.clock()),
        Words.of(cut),
        fixed.contains(step),
        troubles.getOrDefault(job, ""),
        cells);
  }
}
