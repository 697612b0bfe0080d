package dev.batchline.io.input.values;

import static java.util.Objects.requireNonNull;

import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.TimeRule;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.table.TextColumn;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads times that need other cells of their row: a quantity, or a unit. They are rounded once. */
public record WorkTimes(Layout layout, Values values) {
  /** A spreadsheet's 0.0333333333333333 hours, 30 times, is 1 hour. */
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(13);

  /** Like {@link #read}, but quick for whole numbers, the commonest cells, which may be Longs. */
  public IntFunction<Number> reader(TextColumn column, Role role) {
    boolean asWritten =
        !layout.timeRules.containsKey(column) && values.takesWholeNumbers(column, role);
    return row -> {
      long whole = asWritten ? column.whole(row) : -1;
      return whole >= 0 ? (Number) whole : read(column, row, role);
    };
  }

  /** Returns a cell's number for the whole order, in the model's unit. */
  public BigDecimal read(TextColumn column, int row, Role role) {
    return read(column, row, role, null);
  }

  /** Returns a cell's number for some of the row's pieces, or with null for all. */
  public BigDecimal read(TextColumn column, int row, Role role, @Nullable BigDecimal pieces) {
    return read(column, row, role, layout.timeRules.get(column), pieces);
  }

  private BigDecimal read(
      TextColumn column, int row, Role role, @Nullable TimeRule rule, @Nullable BigDecimal pieces) {
    column.require(row, "give the job's time, or 0 if it takes none");
    if (rule == null) {
      return values.read(column, row, role);
    }
    BigDecimal number = values.numbers.parse(column, row);
    if (number == null || number.signum() < 0) {
      // This refuses whatever is no number or duration. A number it would round, with a warning.
      values.read(column, row, role);
    }
    boolean rate = rule.basis() == Basis.RATE;
    BigDecimal amount = number != null ? number : requireNonNull(values.seconds(column, row, role));
    BigDecimal quantity =
        rule.usesQuantity()
            ? cycles(pieces != null ? pieces : quantity(row), row, rule)
            : BigDecimal.ONE;
    if (quantity.signum() == 0 || (amount.signum() == 0 && !rate)) {
      return BigDecimal.ZERO;
    } else if (rate && (number == null || number.signum() == 0)) {
      throw column.refuse(row, "is no rate at which the order would end; give a number above 0");
    }
    BigDecimal above = rate ? quantity : amount.multiply(quantity);
    BigDecimal below = rate ? amount : BigDecimal.valueOf(rule.pieces());
    Unit own =
        number == null
            ? Unit.SECONDS
            : rule.units() == null ? values.unitOf(column, role) : unit(rule.units(), row);
    if (own != null) {
      above = above.multiply(values.seconds(own, role));
      below = below.multiply(values.unitSeconds());
    }
    BigDecimal exact =
        above.divide(
            below, amount.scale() > Values.PLACES ? SPREADSHEET_DIGITS : MathContext.DECIMAL128);
    if (exact.precision() - exact.scale() > Values.MAX_DIGITS) {
      throw column.refuse(row, "gives a time that overflows 64-bit arithmetic; use a larger unit");
    }
    BigDecimal time = exact.setScale(Values.PLACES, RoundingMode.FLOOR);
    if (time.compareTo(exact) != 0) {
      values.note(
          "unit",
          column,
          row,
          "gives a time that is no exact decimal, so such times are rounded down to 6 places");
    }
    return time.stripTrailingZeros();
  }

  private BigDecimal cycles(BigDecimal quantity, int row, TimeRule rule) {
    TextColumn cavities = rule.cavities();
    if (cavities == null || cavities.isEmpty(row)) {
      return quantity;
    }
    BigDecimal pieces = values.read(cavities, row, Role.CAVITIES);
    if (pieces.signum() == 0) {
      throw cavities.refuse(row, "is no number of pieces that a cycle makes; give 1 or more");
    }
    return quantity.divide(pieces, 0, RoundingMode.CEILING);
  }

  /** Returns how many pieces a row has still to make. */
  public BigDecimal quantity(int row) {
    TextColumn column = layout.require("quantity");
    column.require(row, "give the order's quantity");
    TextColumn done = layout.get("done");
    BigDecimal ordered = values.read(column, row, Role.QUANTITY);
    return done == null || done.isEmpty(row)
        ? ordered
        : ordered.subtract(values.read(done, row, Role.DONE)).max(BigDecimal.ZERO);
  }

  private Unit unit(TextColumn units, int row) {
    Unit unit = TimeHeading.unitNamed(units.get(row));
    if (unit == null) {
      throw units.refuse(row, "is no unit of time; write s, min, h or days");
    }
    return unit;
  }

  /** Returns a row's work on a machine, with any extra time. */
  public BigDecimal work(TextColumn column, int row) {
    TextColumn extra = layout.get("extra-time");
    BigDecimal time = read(column, row, Role.MACHINE);
    return extra == null || extra.isEmpty(row) ? time : time.add(read(extra, row, Role.EXTRA_TIME));
  }

  /**
   * Returns a load's time, which no quantity multiplies unless it is a rate or --per-unit says so.
   */
  public BigDecimal readLoad(TextColumn column, int row, @Nullable BigDecimal pieces) {
    TimeRule rule = layout.timeRules.get(column);
    if (rule != null && rule.basis() != Basis.RATE && !layout.perUnit.contains(column)) {
      rule = new TimeRule(Basis.TOTAL, 1, rule.units(), null);
    }
    return read(column, row, Role.MACHINE, rule, pieces);
  }
}
