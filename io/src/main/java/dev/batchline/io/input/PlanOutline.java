package dev.batchline.io.input;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.file.FileOptions;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.table.OrderHeaderSearch;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a saved plan says by itself, with no shop: enough to set it beside another.
 *
 * @param steps with their machines and batches, but no times
 */
public record PlanOutline(String name, List<PlannedStep> steps, Map<String, Outcome> orders) {
  /**
   * How an order comes out.
   *
   * @param end a number or a date
   * @param lateness null without a due date
   */
  public record Outcome(Cell end, @Nullable BigDecimal lateness, BigDecimal weight) {
    public boolean isLate() {
      return lateness != null && lateness.signum() > 0;
    }

    /** Returns the end as a number: for a date, the seconds since 1970. */
    public BigDecimal time() {
      return end.kind() == Cell.Kind.NUMBER
          ? new BigDecimal(end.text())
          : BigDecimal.valueOf(
              LocalDateTime.parse(end.text().replace(' ', 'T')).toEpochSecond(ZoneOffset.UTC));
    }
  }

  /**
   * Reads a plan that any release has saved as .csv or .xlsx.
   *
   * @param in its bytes, or null to open the file
   */
  public static PlanOutline read(String name, @Nullable InputStream in) {
    FileOptions file = new FileOptions(null, null, new OrderHeaderSearch(Line.ASSEMBLY, Map.of()));
    List<String> unused = new ArrayList<>();
    try {
      return of(
          name,
          in == null ? TableReader.read(name, file, unused) : TableReader.read(in, file, unused));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
  }

  private static PlanOutline of(String name, Table table) {
    TextColumn batch = table.plan().batch();
    TextColumn end = named(table.plan().results(), "completion");
    if (batch == null || end == null) {
      throw new InputException(
          "This is no saved plan, as it lacks the columns batch and completion; give a .csv or .xlsx that --output wrote.");
    }
    List<TextColumn> own =
        table.columns().stream().filter(column -> !table.plan().contains(column)).toList();
    boolean routed = StepTable.isSavedPlan(table);
    TextColumn job = orders(own, routed);
    TextColumn step = routed ? named(own, "step") : null;
    TextColumn lot = routed ? named(own, "lot") : null;
    // A line's "weight" may have been read as a size, which only its options could tell.
    TextColumn weight = routed ? named(own, "weight") : null;
    TextColumn lateness = named(table.plan().results(), "lateness");
    TextColumn machine = table.plan().machine();
    List<PlannedStep> steps = new ArrayList<>();
    Map<String, Outcome> orders = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      if (batch.whole(row) < 0 || batch.whole(row) > Integer.MAX_VALUE) {
        throw table.refuse(
            batch, row, "is no batch's number; save the plan again with 'batchline evaluate'");
      }
      // A line's order may have a row for each of its operations.
      if (routed || !orders.containsKey(job.get(row))) {
        steps.add(
            new PlannedStep(
                job.get(row),
                step == null ? "" : StepTable.stepName(step.get(row)),
                lot == null ? 0 : (int) Math.max(0, lot.whole(row)),
                machine == null ? "" : machine.get(row),
                (int) batch.whole(row),
                BigDecimal.ZERO,
                BigDecimal.ZERO));
      }
      Outcome outcome =
          new Outcome(
              moment(table, end, row),
              number(table, lateness, row).orElse(null),
              number(table, weight, row).orElse(BigDecimal.ONE));
      orders.merge(job.get(row), outcome, PlanOutline::later);
    }
    return new PlanOutline(name, steps, orders);
  }

  /** An order's weight may stand in its first row alone. */
  private static Outcome later(Outcome first, Outcome other) {
    Outcome last = other.time().compareTo(first.time()) > 0 ? other : first;
    return new Outcome(last.end, last.lateness, first.weight);
  }

  private static TextColumn orders(List<TextColumn> own, boolean routed) {
    // Where orders have one row each, a column that repeats, as a sales order may, names none.
    Comparator<TextColumn> best =
        Comparator.<TextColumn, Boolean>comparing(
                column -> ExportNames.jobRank(column.header) == ExportNames.NONE)
            .thenComparing(column -> !routed && column.firstRepeat() >= 0)
            .thenComparingInt(
                column -> routed ? column.position : ExportNames.jobRank(column.header));
    return own.stream()
        .min(best)
        .orElseThrow(() -> new InputException("The plan names no orders; save it again."));
  }

  private static @Nullable TextColumn named(List<TextColumn> columns, String key) {
    return columns.stream()
        .filter(column -> column.header.key().equals(key))
        .findFirst()
        .orElse(null);
  }

  private static Optional<BigDecimal> number(Table table, @Nullable TextColumn column, int row) {
    if (column == null || column.isEmpty(row)) {
      return Optional.empty();
    }
    // A plan has no thousands separators, though a spreadsheet may have given it decimal commas.
    BigDecimal number = Numbers.parse(column.get(row).replace(',', '.'), DecimalMark.POINT);
    if (number == null) {
      throw table.refuse(
          column, row, "is no number; save the plan again with 'batchline evaluate'");
    }
    return Optional.of(number);
  }

  private static Cell moment(Table table, TextColumn column, int row) {
    DateText date = DateText.isDate(column.get(row)) ? DateText.parse(column.get(row)) : null;
    Moment moment = date == null ? null : date.resolve(null);
    if (moment != null) {
      return new Cell(Cell.Kind.DATE_TIME, moment.begin().toString().replace('T', ' '));
    } else if (date != null || column.isEmpty(row)) {
      throw table.refuse(
          column,
          row,
          "is no time as Batchline saves it; save the plan again with 'batchline evaluate'");
    }
    return new Cell(Cell.Kind.NUMBER, Numbers.plain(number(table, column, row).orElseThrow()));
  }
}
