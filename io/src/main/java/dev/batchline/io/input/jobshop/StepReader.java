package dev.batchline.io.input.jobshop;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Step;
import dev.batchline.StepException;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.rows.RowGroups;
import dev.batchline.io.input.shop.WorkCentres;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.input.values.WorkTimes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the orders in a {@link StepTable}. */
public final class StepReader {
  private final Table table;
  private final Layout layout;
  private final Values values;
  private final WorkCentres centres;
  private final TextColumn names;
  private final RowGroups orders;

  public StepReader(Table table, Layout layout, Values values, WorkCentres centres) {
    this.table = table;
    this.layout = layout;
    this.values = values;
    this.centres = centres;
    names = layout.jobNames();
    orders = new RowGroups(table, layout, new WorkTimes(table, layout, values), names);
  }

  /** Returns each order's rows, which are its steps. */
  public RowGroups rows() {
    return orders;
  }

  public void addTo(Problem.Builder problem) {
    for (int[] rows : orders.all()) {
      List<Step> steps = new ArrayList<>();
      for (int row : rows) {
        steps.add(step(row));
      }
      Order order = withOwnCells(Order.of(names.get(rows[0])).withSteps(steps), rows);
      try {
        problem.add(order);
      } catch (StepException e) {
        throw placed(e);
      } catch (InputException e) {
        throw new InputException("Row " + table.lines().get(rows[0]) + ": " + e.getMessage());
      }
    }
  }

  /** Returns a fault that is about one step, with that step's row. */
  public InputException placed(StepException fault) {
    return new InputException(
        "Row "
            + table.lines().get(orders.all().get(fault.job())[fault.step()])
            + ": "
            + fault.getMessage());
  }

  private Order withOwnCells(Order plain, int[] rows) {
    Order order = plain;
    order = with(order, "release", rows, Order::withRelease);
    order = with(order, "due", rows, Order::withDue);
    order = with(order, "deadline", rows, Order::withDeadline);
    order = with(order, "weight", rows, Order::withWeight);
    for (Map.Entry<String, TextColumn> entry : layout.objectiveColumns().entrySet()) {
      TextColumn column = entry.getValue();
      int row = orders.row(column, rows);
      order =
          order.withColumn(
              entry.getKey(),
              row < 0
                  ? BigDecimal.ZERO
                  : values.read(
                      column,
                      row,
                      Values.isNumber(layout.role(column)) ? layout.role(column) : Role.OBJECTIVE));
    }
    return order;
  }

  private <T> T with(T plain, String name, int[] rows, BiFunction<T, BigDecimal, T> setter) {
    TextColumn column = layout.get(name);
    int row = orders.row(column, rows);
    return column == null || row < 0
        ? plain
        : setter.apply(plain, values.read(column, row, layout.role(column)));
  }

  private String text(String name, int row) {
    TextColumn column = layout.get(name);
    return column == null ? "" : column.get(row);
  }

  private List<String> list(String name, int row) {
    String cell = text(name, row);
    return cell.isEmpty() || cell.equals("-")
        ? List.of()
        : Stream.of(cell.split("\\|", -1)).map(String::strip).toList();
  }

  private Step step(int row) {
    Step step = alternatives(row);
    int[] own = {row};
    step = with(step, "size", own, Step::withSize);
    step = with(step, "max-time", own, Step::withMaxTime);
    step = with(step, "wait", own, Step::withWait);
    step = with(step, "max-wait", own, Step::withMaxWait);
    step =
        with(
            step,
            "started",
            own,
            (plain, since) ->
                plain.startedAt(
                    since(
                        table,
                        Objects.requireNonNull(layout.get("started")),
                        row,
                        since,
                        plain.alternatives().stream()
                            .flatMap(choice -> centres.members(choice.machine()).stream())
                            .toList())));
    step = text("family", row).isEmpty() ? step : step.withFamily(text("family", row));
    step =
        text("follows", row).isEmpty()
            ? step
            : step.following(list("follows", row).stream().map(StepTable::stepName).toList());
    step = list("needs", row).isEmpty() ? step : step.needing(list("needs", row));
    TextColumn lot = layout.get("lot-number");
    if (lot == null || lot.isEmpty(row)) {
      return step;
    } else if (lot.whole(row) < 1 || lot.whole(row) > Integer.MAX_VALUE) {
      throw table.refuse(lot, row, "is no lot's number; count the lots from 1");
    }
    return step.inLot((int) lot.whole(row));
  }

  /**
   * Returns since when a row has been running, having checked that it can be, on just one of these
   * machines.
   */
  public static BigDecimal since(
      Table table, TextColumn column, int row, BigDecimal since, List<String> machines) {
    if (since.signum() > 0) {
      throw table.refuse(
          column,
          row,
          "is after the plan's start, so the work is not running yet; empty the cell, or give a later --start");
    } else if (machines.size() > 1) {
      throw table.error(
          column,
          row,
          "the work is running, but may use "
              + Table.list(machines, 3)
              + "; name the one machine that it is on");
    }
    return since;
  }

  private Step alternatives(int row) {
    TextColumn column = Objects.requireNonNull(layout.get("machine"));
    TextColumn time = Objects.requireNonNull(layout.get("time"));
    TextColumn setup = layout.get("setup");
    List<String> machines = list("machine", row);
    Step step = null;
    for (int at = 0; at < machines.size(); at++) {
      String machine = centres.spelt(machines.get(at), table.place(column, row));
      BigDecimal work = nth(time, row, at, machines.size());
      BigDecimal own = setup == null ? null : nth(setup, row, at, machines.size());
      if (work == null) {
        throw table.error(
            time,
            row,
            "the step has no time on "
                + Table.quote(machine)
                + "; give one, or 0 if it takes none");
      }
      step =
          step == null
              ? Step.of(StepTable.stepName(text("step", row)), machine, work)
              : step.or(machine, work);
      step = own == null ? step : step.withSetup(own);
    }
    if (step == null) {
      throw table.error(column, row, "the step has no machine; name one, or delete the row");
    }
    return step;
  }

  private @Nullable BigDecimal nth(TextColumn column, int row, int at, int machines) {
    List<@Nullable BigDecimal> times = values.readList(column, row, layout.role(column));
    if (times.size() != 1 && times.size() != machines) {
      throw table.refuse(
          column,
          row,
          "does not match the step's "
              + machines
              + " machines; give one time for all, or one for each");
    }
    return times.get(times.size() == 1 ? 0 : at);
  }
}
