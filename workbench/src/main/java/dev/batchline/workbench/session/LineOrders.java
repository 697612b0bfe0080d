package dev.batchline.workbench.session;

import dev.batchline.Freeze;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.LineChoices;
import dev.batchline.workbench.work.StepName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/** Puts a line's typed orders into the planner's sequence, with their machines, cuts and freeze. */
final class LineOrders {
  private LineOrders() {}

  static OrderFile arrange(OrderFile file, Arrangement arrangement) {
    Problem problem = file.problem();
    LineChoices choices = arrangement.line();
    Map<String, Integer> unplaced = new LinkedHashMap<>();
    for (int job = 0; job < problem.jobCount(); job++) {
      unplaced.put(problem.job(job).name(), job);
    }
    Set<String> present = Set.copyOf(unplaced.keySet());
    List<Integer> places = new ArrayList<>();
    KeptFreeze frozen = arrangement.frozen();
    Freeze freeze =
        frozen == null ? problem.freeze().orElse(null) : freeze(problem, frozen, present);
    // Every plan begins with its frozen batches.
    List<String> sequence = new ArrayList<>();
    if (freeze != null) {
      freeze.batches().forEach(batch -> sequence.addAll(batch.orders()));
    }
    sequence.addAll(choices.sequence());
    sequence.stream().map(unplaced::remove).filter(Objects::nonNull).forEach(places::add);
    places.addAll(unplaced.values());
    List<String> machines = problem.batchMachines();
    List<Order> orders = new ArrayList<>();
    Map<Integer, String> rewritten = new HashMap<>();
    boolean choice = false;
    for (int job : places) {
      Order order = problem.order(job);
      List<String> allowed = allowed(order, machines, choices);
      if (allowed.size() == 1 && !order.machines().isEmpty() && !allowed.equals(order.machines())) {
        Arrays.stream(file.rows().apply(job)).forEach(row -> rewritten.put(row, allowed.get(0)));
      }
      String chosen = choices.machines().getOrDefault(order.name(), "");
      List<String> left = allowed.contains(chosen) ? List.of(chosen) : allowed;
      choice |= left.size() > 1;
      orders.add(
          order
              .withMachines(left)
              .withCutBefore(choices.cuts().getOrDefault(order.name(), order.cut())));
    }
    Problem arranged = problem.withOrders(orders);
    if (freeze != null && frozen != null) {
      arranged = arranged.toBuilder().freeze(freeze).build();
    }
    return file.rearranged(
        arranged,
        places.stream().mapToInt(job -> job).toArray(),
        file.columns().stream().map(column -> rewrite(file, column, rewritten)).toList(),
        choice);
  }

  /**
   * Returns the machines that an order of the file may use. A cell that names one is an assignment,
   * which the planner may have changed. A list is what the order can run on, and stays.
   */
  private static List<String> allowed(Order order, List<String> machines, LineChoices choices) {
    String rerouted = choices.rerouted().getOrDefault(order.name(), "");
    if (order.machines().size() == 1 && machines.contains(rerouted)) {
      return List.of(rerouted);
    }
    return order.machines().isEmpty() ? machines : order.machines();
  }

  private static OrderColumn rewrite(
      OrderFile file, OrderColumn column, Map<Integer, String> cells) {
    if (column.role() != Role.BATCH_MACHINE || cells.isEmpty()) {
      return column;
    }
    IntFunction<Cell> byRow =
        row ->
            cells.containsKey(row)
                ? new Cell(Cell.Kind.TEXT, cells.get(row))
                : column.rowCells().apply(row);
    return new OrderColumn(
        column.header(),
        column.role(),
        job -> {
          int row = file.rows().apply(job)[0];
          return cells.containsKey(row) ? byRow.apply(row) : column.cell(job);
        },
        byRow);
  }

  /** What the file says is running comes first, and holds over what was frozen before. */
  private static Freeze freeze(Problem problem, KeptFreeze frozen, Set<String> present) {
    Freeze freeze = Freeze.at(frozen.time());
    Set<String> open = new HashSet<>(present);
    for (Freeze.FrozenBatch batch : running(problem)) {
      freeze = freeze.withRunningBatch(batch.orders(), batch.machine().orElse(null), batch.start());
      batch.orders().forEach(open::remove);
    }
    for (KeptBatch batch : frozen.batches()) {
      List<String> orders =
          batch.steps().stream().map(StepName::order).filter(open::contains).toList();
      List<String> machines = problem.batchMachines();
      boolean exists = machines.isEmpty() || machines.contains(batch.machine());
      if (!orders.isEmpty() && exists) {
        freeze =
            freeze.withBatch(orders, machines.isEmpty() ? null : batch.machine(), batch.start());
      }
    }
    for (KeptFreeze.BegunPart part : frozen.parts()) {
      if (open.contains(part.order()) && problem.machines().contains(part.machine())) {
        freeze = freeze.withPart(part.order(), part.machine(), part.start());
      }
    }
    return freeze;
  }

  static List<Freeze.FrozenBatch> running(Problem problem) {
    return problem.freeze().map(Freeze::batches).orElse(List.of()).stream()
        .filter(Freeze.FrozenBatch::running)
        .toList();
  }
}
