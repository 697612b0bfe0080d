package dev.batchline.io.input;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.file.FileOptions;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.OrderHeaderSearch;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Numbers;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the steps of a plan that any release has saved, for a line or a job shop. */
public final class SavedSteps {
  private final TableSource source;

  private final Table table;

  /**
   * Loads the plan. The options say how the file of orders was read, from which a line's plan has
   * its columns.
   */
  public SavedSteps(TableSource source, ReadOptions options) {
    this.source = source;
    FileOptions file =
        new FileOptions(
            source.sheet(),
            null,
            new OrderHeaderSearch(Line.ASSEMBLY, options.columns().headers()));
    table =
        titled(
            () -> {
              InputStream in = source.files().open(source.file());
              Table plan =
                  in == null
                      ? TableReader.read(source.file(), file, new ArrayList<>())
                      : TableReader.read(in, file, new ArrayList<>());
              if (plan.plan().batch() == null) {
                throw new InputException(
                    "This is no saved plan, as it lacks the columns batch, start and completion; give a .csv or .xlsx that --output wrote.");
              }
              return plan;
            });
  }

  private <T> T titled(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw new InputException(source.title() + ": " + e.getMessage());
    } catch (OpenQuestion question) {
      throw question.after(source.title() + ": ");
    }
  }

  /**
   * Returns the steps, with their batches counted from 0. On a line a step has no name.
   *
   * @param orders the names of today's orders, which show the column that names them
   * @param machine the machine of a plan that names none
   */
  List<PlannedStep> read(
      Values today, Set<String> orders, @Nullable TextColumn heading, String machine) {
    return titled(() -> steps(today, names(orders, heading), machine));
  }

  private TextColumn names(Set<String> orders, @Nullable TextColumn today) {
    ColumnFinder finder = new ColumnFinder(table);
    TextColumn named =
        StepTable.isSavedPlan(table)
            ? finder.lookUp("job")
            : today == null ? null : finder.lookUp(today.heading());
    return named != null
        ? named
        : table.columns().stream()
            .filter(column -> !table.plan().contains(column))
            .max(
                Comparator.comparingLong(
                    column ->
                        column.distinct(Integer.MAX_VALUE).stream()
                            .filter(orders::contains)
                            .count()))
            .orElse(table.columns().get(0));
  }

  private List<PlannedStep> steps(Values today, TextColumn names, String only) {
    ColumnFinder finder = new ColumnFinder(table);
    boolean routed = StepTable.isSavedPlan(table);
    TextColumn batch = Objects.requireNonNull(table.plan().batch());
    TextColumn machine = table.plan().machine();
    TextColumn step = routed ? finder.lookUp("step") : null;
    TextColumn lot = routed && finder.hasHeading("lot") ? finder.lookUp("lot") : null;
    TextColumn start = result("start");
    TextColumn end = result("completion");
    Values values = today.forTable(table, List.of(start, end), List.of(start, end));
    List<BigDecimal> numbers =
        IntStream.range(0, table.rows()).mapToObj(row -> number(batch, row)).toList();
    List<BigDecimal> rising = List.copyOf(new TreeSet<>(numbers));
    List<PlannedStep> steps = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      // A line's order has a row for each of its operations.
      if (routed || seen.add(names.get(row))) {
        steps.add(
            new PlannedStep(
                names.get(row),
                step == null ? "" : StepTable.stepName(step.get(row)),
                lot == null ? 0 : (int) Math.max(0, lot.whole(row)),
                machine == null ? only : machine.get(row),
                Collections.binarySearch(rising, numbers.get(row)),
                values.read(start, row, Role.STARTED),
                values.read(end, row, Role.STARTED)));
      }
    }
    return steps;
  }

  private BigDecimal number(TextColumn batch, int row) {
    BigDecimal number = Numbers.parse(batch.get(row));
    if (number == null) {
      throw table.refuse(batch, row, "is no batch's number; give one, or delete the row");
    }
    return number;
  }

  private TextColumn result(String name) {
    return table.plan().results().stream()
        .filter(column -> column.header.key().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The plan has lost its '"
                        + name
                        + "' column; save it again with 'batchline evaluate'."));
  }
}
