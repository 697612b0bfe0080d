package dev.batchline.io.input;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.PlannedStep;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads the steps of a plan that any release has saved, for a line or a job shop.
 *
 * @param only the machine of a plan that names none
 * @param spelling gives a machine's name as today's shop spells it
 */
record SavedSteps(Table table, String only, UnaryOperator<String> spelling) {
  /**
   * Returns the column that names the orders: the one headed like today's, or with most of them.
   */
  TextColumn names(Set<String> orders, @Nullable TextColumn today) {
    ColumnFinder finder = new ColumnFinder(table);
    TextColumn named =
        StepTable.isSavedPlan(table)
            ? finder.lookUp("job")
            : today == null ? null : finder.lookUp(today.heading());
    Comparator<TextColumn> matches =
        Comparator.comparingLong(own -> own.distinct().stream().filter(orders::contains).count());
    return named != null
        ? named
        : table.ownColumns().stream().max(matches).orElse(table.columns().get(0));
  }

  /** Returns the steps with their times from today's start, and their batches counted from 0. */
  List<PlannedStep> timed(TextColumn names, Values today) {
    TextColumn batch = table.plan().batch();
    if (batch == null) {
      throw refusal(
          "This is no saved plan, as it lacks the columns batch, start and completion; give a .csv or .xlsx that --output wrote.");
    }
    List<TextColumn> times = List.of(result("start"), result("completion"));
    Values values = today.forTable(table, times, times);
    List<BigDecimal> numbers = batch.rows().mapToObj(row -> number(batch, row)).toList();
    List<BigDecimal> rising = List.copyOf(new TreeSet<>(numbers));
    return steps(
        names,
        row -> Collections.binarySearch(rising, numbers.get(row)),
        row -> values.read(times.get(0), row, Role.STARTED),
        row -> values.read(times.get(1), row, Role.STARTED));
  }

  /** Returns the steps, given what each row says of them. On a line a step has no name. */
  List<PlannedStep> steps(
      TextColumn names,
      IntUnaryOperator batch,
      IntFunction<BigDecimal> start,
      IntFunction<BigDecimal> end) {
    ColumnFinder finder = new ColumnFinder(table);
    boolean routed = StepTable.isSavedPlan(table);
    TextColumn machine = table.plan().result("machine");
    TextColumn step = routed ? finder.lookUp("step") : null;
    TextColumn lot = routed && finder.hasHeading("lot") ? finder.lookUp("lot") : null;
    List<PlannedStep> steps = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    // A line's order has a row for each of its operations.
    for (int row : names.rows().filter(row -> routed || seen.add(names.get(row))).toArray()) {
      steps.add(
          new PlannedStep(
              names.get(row),
              step == null ? "" : StepTable.stepName(step.get(row)),
              lot == null ? 0 : (int) Math.max(0, lot.whole(row)),
              machine == null ? only : spelling.apply(machine.get(row)),
              batch.applyAsInt(row),
              start.apply(row),
              end.apply(row)));
    }
    return steps;
  }

  private static BigDecimal number(TextColumn batch, int row) {
    BigDecimal number = Numbers.parse(batch.get(row));
    if (number == null) {
      throw batch.refuse(row, "is no batch's number; give one, or delete the row");
    }
    return number;
  }

  private TextColumn result(String name) {
    TextColumn column = table.plan().result(name);
    if (column == null) {
      throw refusal(
          "The plan has lost its '%s' column; save it again with 'batchline evaluate'.", name);
    }
    return column;
  }
}
