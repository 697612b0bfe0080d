package dev.batchline.io.input.values;

import dev.batchline.InputException;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.CellCounts;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns cells into the model's numbers: exact, in one unit, with at most 6 decimal places. */
public final class Values {
  static final int PLACES = 6;
  static final int MAX_DIGITS = 18;

  private final Table table;
  private final Clock clock;
  private final Clock work;
  private final @Nullable Unit unit;

  /** The unit of times that have none of their own. */
  private final @Nullable Unit bare;

  private final NumberCells numbers;
  private final @Nullable DateCells dates;

  /** The first warning of each kind. Writing a plan reads cells again, perhaps on other threads. */
  private final Map<String, String> notes = new LinkedHashMap<>();

  Values(
      Table table,
      Clock clock,
      Clock work,
      @Nullable Unit bare,
      NumberCells numbers,
      @Nullable DateCells dates) {
    this.table = table;
    this.clock = clock;
    this.work = work;
    this.bare = bare;
    this.numbers = numbers;
    this.dates = dates;
    unit = clock.unit().orElse(null);
  }

  /**
   * Returns a reader of another table, with this one's unit and dates.
   *
   * @param numeric its columns of numbers and times
   * @param moments those of them that may hold dates
   */
  public Values forTable(Table other, List<TextColumn> numeric, List<TextColumn> moments) {
    for (TextColumn column : numeric) {
      if (unit == null && column.header.unit() != null && !column.isEmpty()) {
        throw UnitChoice.ask(
            "The "
                + Table.title(column)
                + " is in "
                + column.header.unit()
                + ", but the unit of the orders' times is not known.",
            column.header.unit());
      }
    }
    UnitChoice.refuseOtherUnits(numeric, unit);
    for (TextColumn column : dates == null ? moments : List.<TextColumn>of()) {
      LocalDate earliest = DateCells.earliest(column, false);
      if (earliest != null) {
        throw TableValues.askForStart(other, column, earliest);
      }
    }
    return new Values(
        other,
        clock,
        work,
        bare,
        numbers.forTable(other, numeric),
        dates == null ? null : dates.forTable(other, moments));
  }

  /** Returns a cell's date, or null if it holds none. */
  public @Nullable Moment moment(TextColumn column, int row) {
    return dates == null ? null : dates.read(column, row, numbers);
  }

  /** Returns a cell that is not empty as the model needs it for {@code role}. */
  public BigDecimal read(TextColumn column, int row, Role role) {
    long whole = column.whole(row);
    if (whole >= 0 && takesWholeNumbers(column, role)) {
      return BigDecimal.valueOf(whole);
    }
    BigDecimal value = parse(column, row, role);
    if (value.signum() < 0 && role != Role.DUE && role != Role.OBJECTIVE && role != Role.STARTED) {
      throw table.refuse(column, row, "is negative; give 0 or more");
    } else if (value.signum() != 0 && value.precision() - value.scale() > MAX_DIGITS) {
      throw table.refuse(column, row, "overflows 64-bit arithmetic; use a larger unit");
    }
    return value;
  }

  /** Returns whether a whole number in this column is no date, and in the model's unit. */
  boolean takesWholeNumbers(TextColumn column, Role role) {
    Unit own = unitOf(column, role);
    return (own == null || own == unit) && (dates == null || !isMoment(role));
  }

  private BigDecimal parse(TextColumn column, int row, Role role) {
    String text = column.get(row);
    Moment moment = dates != null && isMoment(role) ? dates.read(column, row, numbers) : null;
    if (moment != null) {
      return since(moment, column, row, role);
    }
    BigDecimal number = numbers.parse(text, column, row);
    Unit own = unitOf(column, role);
    if (number != null) {
      boolean converted = own != null && own != unit;
      if (own != null && converted && number.scale() <= PLACES) {
        return inUnit(number.multiply(seconds(own, role)), column, row, role);
      } else if (own != null && converted) {
        number = number.multiply(seconds(own, role)).divide(unitSeconds(), MathContext.DECIMAL128);
      }
      return rounded(number, column, row);
    }
    BigDecimal seconds = isTime(role) ? seconds(column, row, role) : null;
    if (seconds == null) {
      throw table.refuse(column, row, whyNot(text, role));
    } else if (unit == null) {
      throw UnitChoice.ask(
          table.place(column, row)
              + ": "
              + Table.quote(text)
              + " is a duration, but the unit of --setup and of the results is not known.");
    }

    return inUnit(seconds, column, row, role);
  }

  /**
   * Returns the times in a cell such as 3|4.5, which has one for each machine. Null stands for a
   * gap.
   */
  public List<@Nullable BigDecimal> readList(TextColumn column, int row, Role role) {
    List<@Nullable BigDecimal> times = new ArrayList<>();
    if (!column.get(row).contains("|")) {
      times.add(column.isEmpty(row) ? null : read(column, row, role));
      return times;
    }
    Unit own = unitOf(column, role);
    for (String part : column.get(row).split("\\|", -1)) {
      BigDecimal time = Numbers.parse(part.strip());
      if (time == null ? !part.isBlank() : time.signum() < 0) {
        throw table.refuse(column, row, "is no list of times; write it like 3|4.5");
      }
      times.add(
          time == null
              ? null
              : own == null
                  ? rounded(time, column, row)
                  : inUnit(time.multiply(seconds(own, role)), column, row, role));
    }
    return times;
  }

  public Clock clock() {
    return clock;
  }

  /** Returns null if the cell is no plain number. */
  @Nullable BigDecimal number(TextColumn column, int row) {
    return numbers.parse(column.get(row), column, row);
  }

  /** Refuses what {@link #read} refuses, but does not round a number, and so does not warn. */
  void check(TextColumn column, int row, Role role) {
    BigDecimal number = number(column, row);
    if (number == null || number.signum() < 0) {
      read(column, row, role);
    }
  }

  @Nullable BigDecimal seconds(TextColumn column, int row, Role role) {
    return DurationText.seconds(
        column.get(row),
        column.header.minutesFirst(),
        part -> numbers.parse(part, column, row),
        clockFor(role));
  }

  @Nullable Unit unitOf(TextColumn column, Role role) {
    return !isTime(role) ? null : column.header.unit() != null ? column.header.unit() : bare;
  }

  BigDecimal seconds(Unit length, Role role) {
    return clockFor(role).seconds(length);
  }

  /** Waiting goes on through the night, and work does not. */
  private Clock clockFor(Role role) {
    return isMoment(role) || role == Role.WAIT || role == Role.MAX_WAIT ? clock : work;
  }

  private BigDecimal since(Moment moment, TextColumn column, int row, Role role) {
    BigDecimal seconds =
        clock.secondsUntil(
            role == Role.RELEASE || role == Role.STARTED ? moment.begin() : moment.end());
    if (role == Role.RELEASE) {
      seconds = seconds.max(BigDecimal.ZERO);
    } else if (role == Role.DEADLINE && seconds.signum() < 0) {
      throw table.refuse(
          column,
          row,
          "has passed at --start, so no plan can meet it; move it, or make it a due date");
    } else if (role != Role.STARTED && LocalTime.MIDNIGHT.equals(moment.time())) {
      note(
          "midnight",
          column,
          row,
          "is the start of that day; a date with no time would be its end");
    }
    return inUnit(seconds, column, row, role);
  }

  private String whyNot(String text, Role role) {
    if (text.equals(RawRow.UNCALCULATED)) {
      return "stands for a formula with no stored value; open the workbook in a spreadsheet and save it";
    } else if (CellCounts.isSpreadsheetError(text)) {
      return "is a spreadsheet error; repair the formula, or type the value";
    } else if (Numbers.parse(text) != null) {
      return "does not have the decimal mark that --decimal names; correct one of them";
    } else if (isMoment(role) && dates == null && DateText.parse(text) != null) {
      return "is a date; give --start and --unit, such as --start \"2027-01-04 08:00\" --unit minutes";
    } else if (isMoment(role)) {
      return "is not a number or a date; write it like 90 or 2027-01-31, or leave it empty";
    }
    return "is not a number; write it like 12 or 1.5"
        + (role == Role.MACHINE ? ", or --ignore the column if it is no machine" : "");
  }

  private BigDecimal rounded(BigDecimal number, TextColumn column, int row) {
    if (number.scale() <= PLACES) {
      return number;
    }
    BigDecimal near = number.setScale(PLACES, RoundingMode.HALF_UP);
    if (near.compareTo(number) != 0) {
      note("places", column, row, "is rounded to 6 decimal places, as are any others like it");
    }
    return near;
  }

  /**
   * 0:40 is no exact decimal of an hour. Work is rounded down and limits up, so that three such
   * jobs still meet a deadline of 2:00.
   */
  private BigDecimal inUnit(BigDecimal seconds, TextColumn column, int row, Role role) {
    boolean limit =
        role == Role.DUE || role == Role.DEADLINE || role == Role.MAX_TIME || role == Role.MAX_WAIT;
    BigDecimal value =
        seconds.divide(unitSeconds(), PLACES, limit ? RoundingMode.CEILING : RoundingMode.FLOOR);
    if (value.multiply(unitSeconds()).compareTo(seconds) != 0) {
      note("unit", column, row, inexact());
    }
    return value;
  }

  private String inexact() {
    return "is no exact decimal in "
        + unit
        + ", so such times are rounded to 6 places, in the job's favour; in a smaller --unit they are exact";
  }

  BigDecimal unitSeconds() {
    return clock.seconds(Objects.requireNonNull(unit));
  }

  /** Reads an option's stretch of calendar time. */
  public BigDecimal span(String name, String text) {
    return option(name, text, Role.WAIT);
  }

  /** Reads an option's number. A time may be a duration. */
  public BigDecimal option(String name, String text, boolean isTime) {
    return option(name, text, isTime ? Role.SETUP : Role.SIZE);
  }

  private BigDecimal option(String name, String text, Role role) {
    String subject = name + " " + Table.quote(text);
    BigDecimal value =
        text.contains(",") && Numbers.isAmbiguous(text) ? null : Numbers.parse(text.strip());
    BigDecimal seconds =
        !isTime(role)
            ? null
            : value == null
                ? DurationText.seconds(text.strip(), false, Numbers::parse, clockFor(role))
                : bare != null && bare != unit ? value.multiply(seconds(bare, role)) : null;
    if (seconds != null) {
      if (unit == null) {
        throw UnitChoice.ask(
            subject + " is a duration, but the unit of the file's times is not known.");
      }
      value = seconds.divide(unitSeconds(), PLACES, RoundingMode.FLOOR);
      if (value.multiply(unitSeconds()).compareTo(seconds) != 0) {
        notes.putIfAbsent("unit", subject + " " + inexact() + ".");
      }
    }
    if (value == null || value.signum() < 0) {
      throw new InputException(subject + " is not a number of 0 or more; write it like 12 or 1.5.");
    } else if (value.stripTrailingZeros().scale() > PLACES) {
      notes.putIfAbsent("places", subject + " is rounded to 6 decimal places.");
      return value.setScale(PLACES, RoundingMode.HALF_UP);
    }
    return value;
  }

  void note(String kind, TextColumn column, int row, String what) {
    if (!notes.containsKey(kind)) {
      notes.put(
          kind, table.place(column, row) + ": " + Table.quote(column.get(row)) + " " + what + ".");
    }
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(notes.values());
    Optional<String> thousands = numbers.warning();
    if (thousands.isPresent()) {
      warnings.add(thousands.get());
    }
    return warnings;
  }

  /** Returns a cell that {@link #read} has accepted, in the spelling of a saved plan. */
  Cell cell(TextColumn column, int row, Role role) {
    Moment moment = dates != null && isMoment(role) ? dates.read(column, row, numbers) : null;
    if (moment != null) {
      return moment.toCell();
    }
    String text = column.get(row);
    long whole = column.whole(row);
    BigDecimal number = whole >= 0 ? BigDecimal.valueOf(whole) : numbers.parse(text, column, row);
    if (number != null) {
      return new Cell(Cell.Kind.NUMBER, whole >= 0 ? Long.toString(whole) : Numbers.plain(number));
    }
    BigDecimal seconds = Objects.requireNonNull(seconds(column, row, role));
    if (text.contains(":") && seconds.stripTrailingZeros().scale() <= 0) {
      boolean withSeconds =
          column.header.minutesFirst() || text.indexOf(':') != text.lastIndexOf(':');
      return new Cell(Cell.Kind.DURATION, DurationText.format(seconds.longValue(), withSeconds));
    }
    // "1,500 h" would change its meaning with the file's separator.
    boolean marked = text.contains(",") || text.contains(".");
    return new Cell(Cell.Kind.TEXT, marked ? Numbers.plain(seconds) + " s" : text);
  }

  public static boolean isMoment(Role role) {
    return role == Role.DUE
        || role == Role.DEADLINE
        || role == Role.RELEASE
        || role == Role.STARTED;
  }

  public static boolean isTime(Role role) {
    return role == Role.MACHINE
        || role == Role.EXTRA_TIME
        || role == Role.WAIT
        || role == Role.MAX_WAIT
        || role == Role.SETUP
        || role == Role.MAX_TIME
        || isMoment(role);
  }

  public static boolean isNumber(Role role) {
    return isTime(role)
        || role == Role.QUANTITY
        || role == Role.LOT_SIZE
        || role == Role.DONE
        || role == Role.CAVITIES
        || role == Role.WEIGHT
        || role == Role.SIZE
        || role == Role.OBJECTIVE;
  }
}
