package dev.batchline.workbench.view;

import dev.batchline.Machine;
import dev.batchline.Order;
import dev.batchline.PlannedStep;
import dev.batchline.Schedule;
import dev.batchline.Step;
import dev.batchline.Violation;
import dev.batchline.io.input.OrderCells;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.PlanSteps;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.workbench.session.LineEdits;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of the page's list: one for each order of a line, or for each step of a job shop. */
final class OrderRows {
  /**
   * A step with its place. What only a schedule can say is empty without one.
   *
   * @param allowed the machines that it can move to; empty for all
   * @param batch the batch's index, or -1
   */
  private record ListedStep(
      int job,
      StepName name,
      String machine,
      List<String> allowed,
      String family,
      int batch,
      @Nullable BigDecimal end) {}

  /** Why there is no plan, by job. */
  final Map<Integer, String> troubles = new TreeMap<>();

  private final WorkState state;
  private final Answer answer;
  private final ShownCells cells;
  private final Json json;
  private final Set<StepName> fixed;
  private final Map<String, BigDecimal> doneBefore = new HashMap<>();
  private final Map<Integer, String> dues = new HashMap<>();

  OrderRows(WorkState state, @Nullable Answer before, ShownCells cells, Json json) {
    this.state = state;
    this.cells = cells;
    this.json = json;
    answer = Objects.requireNonNull(state.plan());
    fixed = state.fixedSteps();
    for (int job = 0; before != null && job < before.problem.jobCount(); job++) {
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

  /** Puts the editable columns, and the rows with each machine's in their order. */
  void put() {
    json.objects("fields", state.reading().editedCells().fields(), this::field);
    json.objects("orders", state.isJobShop() ? steps() : orders(), this::row);
  }

  private void field(OrderCells.Field field) {
    json.put("heading", field.heading())
        .put("role", field.role().label())
        .put("ofStep", field.ofStep());
  }

  private List<ListedStep> steps() {
    Map<String, List<String>> members = new HashMap<>();
    List<String> machines = answer.problem.batchMachines();
    for (String name : machines) {
      members.put(name, List.of(name));
      answer
          .problem
          .batchMachine(name)
          .flatMap(Machine::group)
          .filter(group -> !machines.contains(group))
          .ifPresent(group -> members.computeIfAbsent(group, key -> new ArrayList<>()).add(name));
    }
    List<ListedStep> rows = new ArrayList<>();
    for (int job = 0; job < answer.problem.jobCount(); job++) {
      for (Step step : answer.problem.order(job).steps()) {
        PlannedStep place =
            answer.schedule == null ? null : answer.schedule.steps().get(rows.size());
        StepName name = new StepName(answer.name(job), step.name(), step.lot());
        Set<String> allowed = new LinkedHashSet<>();
        step.alternatives()
            .forEach(way -> allowed.addAll(members.getOrDefault(way.machine(), List.of())));
        List<String> ways = List.copyOf(allowed);
        String family = step.family().orElse("");
        rows.add(
            place == null
                ? new ListedStep(job, name, "", ways, family, -1, null)
                : new ListedStep(
                    job, name, place.machine(), ways, family, place.batch(), place.end()));
      }
    }
    rows.sort(Comparator.comparingInt(ListedStep::batch));
    return rows;
  }

  private List<ListedStep> orders() {
    Map<String, List<String>> listed = new HashMap<>();
    for (Order order : state.reading().settled().problem().orders()) {
      listed.put(order.name(), order.machines().size() > 1 ? order.machines() : List.of());
    }
    return Lists.lazily(
        listed.size(), job -> order(job, listed.getOrDefault(answer.name(job), List.of())));
  }

  private ListedStep order(int job, List<String> allowed) {
    Schedule plan = answer.schedule;
    StepName name = StepName.of(answer.name(job));
    String machine = LineEdits.machineOf(answer.problem, job);
    int batch = plan == null ? -1 : plan.batchOf(job);
    BigDecimal end = plan == null ? null : plan.completion(job);
    return new ListedStep(job, name, machine, allowed, answer.steps.family(job), batch, end);
  }

  private void row(ListedStep row) {
    StepName step = row.name;
    BigDecimal before = doneBefore.get(step.order());
    boolean planned = answer.schedule != null;
    json.put("id", step.id())
        .put("job", row.job)
        .put("name", step.order())
        .put("step", PlanSteps.name(step.step(), step.lot()))
        .put("machine", row.machine)
        .put("allowed", row.allowed)
        .put("family", row.family)
        .put("batch", row.batch)
        .put("done", row.end == null ? "" : answer.times.at(row.end))
        .put("due", dues.computeIfAbsent(row.job, job -> Cells.shown(answer.times.due(job))))
        .put("late", planned ? SpokenTime.late(answer, row.job) : "")
        .put("shift", planned ? shift(row.job, before) : "")
        .put("cut", state.isJobShop() ? Order.Cut.FREE : answer.problem.order(row.job).cut())
        .put("frozen", fixed.contains(step))
        .put("trouble", troubles.getOrDefault(row.job, ""))
        .put("cells", cells.of(state.reading(), step));
  }

  private String shift(int job, @Nullable BigDecimal before) {
    return SpokenTime.change(answer.plan().completion(job), before, answer.file.clock());
  }
}
