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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns cells into the model's numbers: exact, in one unit, with at most 6 decimal places. */
public final class Values {
  static final int PLACES = 6;
  static final int MAX_DIGITS = 18;

  private final Clock clock;
  private final Clock work;
  private final @Nullable Unit unit;

  /** The unit of times that have none of their own. */
  private final @Nullable Unit bare;

  final NumberCells numbers;
  private final @Nullable DateCells dates;

  /** The first warning of each kind. Writing a plan reads cells again, perhaps on other threads. */
  private final Map<String, String> notes = new LinkedHashMap<>();

  Values(
      Clock clock,
      Clock work,
      @Nullable Unit bare,
      NumberCells numbers,
      @Nullable DateCells dates) {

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
        String text = "The %s is in %s, but the unit of the orders' times is not known.";
        throw UnitChoice.ask(text.formatted(column, column.header.unit()), column.header.unit());
      }
    }
    UnitChoice.refuseOtherUnits(numeric, unit);
    for (TextColumn column : dates == null ? moments : List.<TextColumn>of()) {
      Optional<LocalDate> earliest = DateCells.earliest(column, false);
      if (earliest.isPresent()) {
        throw TableValues.askForStart(column, earliest.get());
      }
    }
    DateCells own = dates == null ? null : dates.forTable(moments);
    return new Values(clock, work, bare, numbers.forTable(other, numeric), own);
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
      throw column.refuse(row, "is negative; give 0 or more");
    } else if (value.signum() != 0 && value.precision() - value.scale() > MAX_DIGITS) {
      throw column.refuse(row, "overflows 64-bit arithmetic; use a larger unit");
    }
    return value;
  }

  /** Returns whether a whole number in this column is no date, and in the model's unit. */
  boolean takesWholeNumbers(TextColumn column, Role role) {
    Unit own = unitOf(column, role);
    return (own == null || own == unit) && (dates == null || !role.isMoment());
  }

  private BigDecimal parse(TextColumn column, int row, Role role) {
    String text = column.get(row);
    Moment moment = role.isMoment() ? moment(column, row) : null;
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
    BigDecimal seconds = role.isTime() ? seconds(column, row, role) : null;
    if (seconds == null) {
      throw column.refuse(row, whyNot(text, role));
    } else if (unit == null) {
      throw UnitChoice.ask(
          column.cite(row)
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
        throw column.refuse(row, "is no list of times; write it like 3|4.5");
      }
      if (time != null && own != null) {
        times.add(inUnit(time.multiply(seconds(own, role)), column, row, role));
      } else {
        times.add(time == null ? null : rounded(time, column, row));
      }
    }
    return times;
  }

  public Clock clock() {
    return clock;
  }

  @Nullable BigDecimal seconds(TextColumn column, int row, Role role) {
    return DurationText.seconds(
        column.get(row),
        column.header.minutesFirst(),
        part -> numbers.parse(part, column, row),
        clockFor(role));
  }

  @Nullable Unit unitOf(TextColumn column, Role role) {
    return !role.isTime() ? null : column.header.unit() != null ? column.header.unit() : bare;
  }

  BigDecimal seconds(Unit length, Role role) {
    return clockFor(role).seconds(length);
  }

  /** Waiting goes on through the night, and work does not. */
  private Clock clockFor(Role role) {
    return role.isMoment() || role == Role.WAIT || role == Role.MAX_WAIT ? clock : work;
  }

  private BigDecimal since(Moment moment, TextColumn column, int row, Role role) {
    BigDecimal seconds =
        clock.secondsUntil(
            role == Role.RELEASE || role == Role.STARTED ? moment.begin() : moment.end());
    if (role == Role.RELEASE) {
      seconds = seconds.max(BigDecimal.ZERO);
    } else if (role == Role.DEADLINE && seconds.signum() < 0) {
      throw column.refuse(
          row, "has passed at --start, so no plan can meet it; move it, or make it a due date");
    } else if (role != Role.STARTED && LocalTime.MIDNIGHT.equals(moment.time())) {
      String what = "is the start of that day; a date with no time would be its end";
      note("midnight", column, row, what);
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
    } else if (role.isMoment() && dates == null && DateText.parse(text) != null) {
      return "is a date; give --start and --unit, such as --start \"2027-01-04 08:00\" --unit minutes";
    } else if (role.isMoment()) {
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
    return "is no exact decimal in %s, so such times are rounded to 6 places, in the job's favour; in a smaller --unit they are exact"
        .formatted(unit);
  }

  BigDecimal unitSeconds() {
    return clock.seconds(Objects.requireNonNull(unit));
  }

  /** Reads an option's value as a cell in this role is read. */
  public BigDecimal option(String name, String text, Role role) {
    String subject = name + " " + Table.quote(text);
    BigDecimal value =
        text.contains(",") && Numbers.isAmbiguous(text) ? null : Numbers.parse(text.strip());
    BigDecimal seconds =
        !role.isTime()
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
      notes.put(kind, column.cite(row) + " " + what + ".");
    }
  }

  public List<String> warnings() {
    return Stream.concat(notes.values().stream(), Stream.ofNullable(numbers.warning)).toList();
  }
}
