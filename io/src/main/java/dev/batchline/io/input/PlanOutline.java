package dev.batchline.io.input;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.PlannedStep;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.table.HeaderSearch;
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
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a saved plan says by itself, with no shop: enough to set it beside another.
 *
 * @param steps with their machines and batches, but no times
 */
public record PlanOutline(String name, List<PlannedStep> steps, Map<String, OrderOutcome> orders) {
  private static final String SAVE_AGAIN = "; save the plan again with 'batchline evaluate'";

  /**
   * How an order comes out.
   *
   * @param end a number or a date
   * @param lateness null without a due date
   */
  public record OrderOutcome(Cell end, @Nullable BigDecimal lateness, BigDecimal weight) {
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
    HeaderSearch search = new OrderHeaderSearch(Line.ASSEMBLY, Map.of());
    try {
      return of(name, new TableReader(null, null, search, new ArrayList<>()).read(name, in));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
  }

  private static PlanOutline of(String name, Table table) {
    TextColumn batch = table.plan().batch();
    TextColumn end = table.plan().result("completion");
    if (batch == null || end == null) {
      throw new InputException(
          "This is no saved plan, as it lacks the columns batch and completion; give a .csv or .xlsx that --output wrote.");
    }
    boolean routed = StepTable.isSavedPlan(table);
    TextColumn job = orders(table.ownColumns(), routed);
    // A line's "weight" may have been read as a size, which only its options could tell.
    TextColumn weight = routed ? table.first(own -> own.header.key().equals("weight")) : null;
    Map<String, OrderOutcome> orders = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      if (batch.whole(row) < 0 || batch.whole(row) > Integer.MAX_VALUE) {
        throw batch.refuse(row, "is no batch's number" + SAVE_AGAIN);
      }
      OrderOutcome outcome =
          new OrderOutcome(
              moment(end, row),
              number(table.plan().result("lateness"), row).orElse(null),
              number(weight, row).orElse(BigDecimal.ONE));
      orders.merge(job.get(row), outcome, PlanOutline::later);
    }
    IntFunction<BigDecimal> untimed = row -> BigDecimal.ZERO;
    SavedSteps plan = new SavedSteps(table, "", UnaryOperator.identity());
    return new PlanOutline(
        name, plan.steps(job, row -> (int) batch.whole(row), untimed, untimed), orders);
  }

  /** An order's weight may stand in its first row alone. */
  private static OrderOutcome later(OrderOutcome first, OrderOutcome other) {
    OrderOutcome last = other.time().compareTo(first.time()) > 0 ? other : first;
    return new OrderOutcome(last.end, last.lateness, first.weight);
  }

  private static TextColumn orders(List<TextColumn> own, boolean routed) {
    // Where orders have one row each, a column that repeats, as a sales order may, names none.
    Comparator<TextColumn> best =
        Comparator.<TextColumn, Boolean>comparing(
                column -> ExportNames.jobRank(column.header) == ExportNames.NONE)
            .thenComparing(column -> !routed && !column.isUnique())
            .thenComparingInt(
                column -> routed ? column.position : ExportNames.jobRank(column.header));
    return own.stream()
        .min(best)
        .orElseThrow(() -> new InputException("The plan names no orders; save it again."));
  }

  private static Optional<BigDecimal> number(@Nullable TextColumn column, int row) {
    if (column == null || column.isEmpty(row)) {
      return Optional.empty();
    }
    // A plan has no thousands separators, though a spreadsheet may have given it decimal commas.
    BigDecimal number = Numbers.parse(column.get(row).replace(',', '.'), DecimalMark.POINT);
    if (number == null) {
      throw column.refuse(row, "is no number" + SAVE_AGAIN);
    }
    return Optional.of(number);
  }

  private static Cell moment(TextColumn column, int row) {
    boolean date = DateText.isDate(column.get(row));
    Moment moment = date ? DateText.read(column.get(row), null) : null;
    if (moment != null) {
      return new Cell(Cell.Kind.DATE_TIME, moment.begin().toString().replace('T', ' '));
    } else if (date || column.isEmpty(row)) {
      throw column.refuse(row, "is no time as Batchline saves it" + SAVE_AGAIN);
    }
    return new Cell(Cell.Kind.NUMBER, Numbers.plain(number(column, row).orElseThrow()));
  }
}
