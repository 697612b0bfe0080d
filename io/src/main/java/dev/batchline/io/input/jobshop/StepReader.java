package dev.batchline.io.input.jobshop;

import static dev.batchline.io.input.table.Table.quote;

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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the orders in a {@link StepTable}. */
public final class StepReader {
  /** Each order's rows, which are its steps. */
  public final RowGroups orders;

  private final Layout layout;
  private final Values values;
  private final WorkCentres centres;

  public StepReader(Layout layout, Values values, WorkCentres centres) {
    this.layout = layout;
    this.values = values;
    this.centres = centres;
    orders = new RowGroups(new WorkTimes(layout, values));
  }

  public void addTo(Problem.Builder problem) {
    for (int[] rows : orders.all) {
      Order order = order(rows);
      try {
        problem.add(order);
      } catch (StepException e) {
        throw placed(e);
      } catch (InputException e) {
        throw layout.table.placed(rows[0], e);
      }
    }
  }

  /** Returns a fault that is about one step, with that step's row. */
  public InputException placed(StepException fault) {
    return layout.table.placed(orders.all.get(fault.job())[fault.step()], fault);
  }

  private Order order(int[] rows) {
    List<Step> steps = Arrays.stream(rows).mapToObj(this::step).toList();
    Order order = Order.of(orders.names.get(rows[0])).withSteps(steps);
    order = number("release", rows).map(order::withRelease).orElse(order);
    order = number("due", rows).map(order::withDue).orElse(order);
    order = number("deadline", rows).map(order::withDeadline).orElse(order);
    order = number("weight", rows).map(order::withWeight).orElse(order);
    for (Map.Entry<String, TextColumn> entry : layout.objectiveColumns.entrySet()) {
      order =
          order.withColumn(entry.getKey(), number(entry.getValue(), rows).orElse(BigDecimal.ZERO));
    }
    return order;
  }

  private Optional<BigDecimal> number(String name, int... rows) {
    return Optional.ofNullable(layout.get(name)).flatMap(column -> number(column, rows));
  }

  private Optional<BigDecimal> number(TextColumn column, int[] rows) {
    int row = orders.row(column, rows);
    return row < 0
        ? Optional.empty()
        : Optional.of(values.read(column, row, layout.numberRole(column)));
  }

  private List<String> list(String name, int row) {
    String cell = layout.text(name, row);
    return cell.isEmpty() || cell.equals("-")
        ? List.of()
        : Stream.of(cell.split("\\|", -1)).map(String::strip).toList();
  }

  private Step step(int row) {
    Step step = alternatives(row);
    step = number("size", row).map(step::withSize).orElse(step);
    step = number("max-time", row).map(step::withMaxTime).orElse(step);
    step = number("wait", row).map(step::withWait).orElse(step);
    step = number("max-wait", row).map(step::withMaxWait).orElse(step);
    if (!layout.text("started", row).isEmpty()) {
      List<String> named = step.alternatives().stream().map(choice -> choice.machine()).toList();
      step = step.startedAt(since(layout.require("started"), row, values, centres.members(named)));
    }
    if (!layout.text("family", row).isEmpty()) {
      step = step.withFamily(layout.text("family", row));
    }
    if (!layout.text("follows", row).isEmpty()) {
      step = step.following(list("follows", row).stream().map(StepTable::stepName).toList());
    }
    step = list("needs", row).isEmpty() ? step : step.needing(list("needs", row));
    TextColumn lot = layout.get("lot-number");
    if (lot == null || lot.isEmpty(row)) {
      return step;
    } else if (lot.whole(row) < 1 || lot.whole(row) > Integer.MAX_VALUE) {
      throw lot.refuse(row, "is no lot's number; count the lots from 1");
    }
    return step.inLot((int) lot.whole(row));
  }

  /** Returns since when a row has been running, which it must be on just one of these machines. */
  public static BigDecimal since(TextColumn column, int row, Values values, List<String> machines) {
    BigDecimal since = values.read(column, row, Role.STARTED);
    if (since.signum() > 0) {
      throw column.refuse(
          row,
          "is after the plan's start, so the work is not running yet; empty the cell, or give a later --start");
    } else if (machines.size() > 1) {
      throw column.error(
          row,
          "the work is running, but may use %s; name the one machine that it is on",
          Table.list(machines, 3));
    }
    return since;
  }

  private Step alternatives(int row) {
    TextColumn column = layout.require("machine");
    TextColumn time = layout.require("time");
    TextColumn setup = layout.get("setup");
    String name = StepTable.stepName(layout.text("step", row));
    List<String> machines = list("machine", row);
    Step step = null;
    for (int at = 0; at < machines.size(); at++) {
      String machine = centres.spelt(machines.get(at), column.place(row));
      BigDecimal work = nth(time, row, at, machines.size());
      BigDecimal own = setup == null ? null : nth(setup, row, at, machines.size());
      if (work == null) {
        throw time.error(
            row, "the step has no time on %s; give one, or 0 if it takes none", quote(machine));
      }
      step = step == null ? Step.of(name, machine, work) : step.or(machine, work);
      step = own == null ? step : step.withSetup(own);
    }
    if (step == null) {
      throw column.error(row, "the step has no machine; name one, or delete the row");
    }
    return step;
  }

  private @Nullable BigDecimal nth(TextColumn column, int row, int at, int machines) {
    List<@Nullable BigDecimal> times = values.readList(column, row, layout.role(column));
    if (times.size() != 1 && times.size() != machines) {
      throw column.refuse(
          row,
          "does not match the step's %s machines; give one time for all, or one for each",
          machines);
    }
    return times.get(times.size() == 1 ? 0 : at);
  }
}
