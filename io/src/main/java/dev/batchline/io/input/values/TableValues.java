package dev.batchline.io.input.values;

import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Settles the unit, the dates and the decimal mark of a table of orders, or asks about them. */
public final class TableValues {
  private static final int SAMPLE = 50;

  private TableValues() {}

  /** The bare numbers of {@code otherTimes}, which are in other tables, take the same unit. */
  public static Values of(
      Table table,
      Layout layout,
      ReadOptions options,
      List<TextColumn> otherTimes,
      List<String> warnings) {
    List<TextColumn> numeric = new ArrayList<>();
    List<TextColumn> times = new ArrayList<>();
    List<TextColumn> moments = new ArrayList<>();
    for (TextColumn column : table.columns()) {
      Role role = layout.role(column);
      if (Values.isNumber(role)) {
        numeric.add(column);
      }
      if (Values.isTime(role)) {
        times.add(column);
      }
      if (Values.isMoment(role)) {
        moments.add(column);
      }
    }
    Calendar calendar = options.calendar();
    if (calendar.start() == null) {
      askForStart(table, layout, options, moments);
      askAboutTimesOfDay(table, layout, calendar, moments);
    }
    boolean bare =
        UnitChoice.hasBareNumber(
            otherTimes,
            UnitChoice.isBare(options.shop().setup())
                || UnitChoice.isBare(options.shop().tables().changeover()));
    Unit unit = UnitChoice.of(times, calendar.unit(), bare, layout.mixesUnits());
    if (unit == null && calendar.start() != null) {
      throw UnitChoice.ask("--start needs the unit of the file's times.", likelyUnit(layout));
    } else if (calendar.unit() == null
        && layout.isNew()
        && UnitChoice.hasBareNumber(
            Stream.ofNullable(layout.get("setup")).toList(),
            UnitChoice.isBare(options.shop().setup()))
        && onlyPiecesGiveUnit(times, layout)) {
      throw UnitChoice.ask(
          (layout.get("setup") == null ? "--setup " + options.shop().setup() : "The setup")
              + " has no unit, and only the times for one piece are in "
              + unit
              + ". Which unit is the setup's?");
    }
    // A working day is no whole calendar day, so results cannot be in days.
    Clock clock =
        calendar.clock(unit == Unit.DAYS && !calendar.hours().isEmpty() ? Unit.HOURS : unit);
    DateCells dates =
        clock.hasDates()
            ? new DateCells(table, moments, calendar, clock.startAt(BigDecimal.ZERO).toLocalDate())
            : null;
    return new Values(
        table,
        clock,
        calendar.forWork(clock),
        unit,
        new NumberCells(table, numeric, options.decimalMark()),
        dates);
  }

  /** Cycles are often in seconds and rates in hours, in a shop that counts all else in minutes. */
  private static boolean onlyPiecesGiveUnit(List<TextColumn> times, Layout layout) {
    List<TextColumn> stated =
        times.stream().filter(column -> column.header.unit() != null).toList();
    return !stated.isEmpty()
        && stated.stream()
            .allMatch(
                column -> {
                  TimeHeading.Basis basis = TimeHeading.of(column.header).basis();
                  return basis == TimeHeading.Basis.RATE
                      ? column.header.unit() != Unit.MINUTES
                      : column.header.unit() == Unit.SECONDS
                          && (basis == TimeHeading.Basis.PER_UNIT
                              || layout.timeRule(column) != null);
                });
  }

  /**
   * Beside work in plain numbers, a deadline of 11:30 is more likely on the clock than a duration.
   */
  private static void askAboutTimesOfDay(
      Table table, Layout layout, Calendar calendar, List<TextColumn> moments) {
    if (calendar.dates() == DateForm.CLOCK) {
      throw askForStart("Times of day need a start.");
    }
    for (TextColumn column :
        calendar.dates() == null && layout.isNew() ? moments : List.<TextColumn>of()) {
      int row = column.firstFilled();
      if (row < table.rows()
          && column.get(row).contains(":")
          && !column.header.promisesTimes()
          && column.distinct(SAMPLE).stream()
              .allMatch(cell -> cell.matches("(0?[5-9]|1[0-9]|2[0-3]):[0-9]{2}(:00)?"))
          && layout.machines().stream().noneMatch(work -> work.get(row).contains(":"))) {
        throw new OpenQuestion(
                table.place(column, row)
                    + ": "
                    + Table.quote(column.get(row))
                    + " could be a time of day or time since the start.")
            .choice("it is a time of day", "--dates", "clock")
            .choice("it is time since the start", "--dates", "elapsed");
      }
    }
  }

  /**
   * Orders the answers: no setup is over in a few minutes, and few orders take fractions of one.
   */
  private static Unit likelyUnit(Layout layout) {
    TextColumn setup = layout.get("setup");
    TextColumn work = layout.machines().get(0);
    List<BigDecimal> times =
        Objects.requireNonNullElse(setup, work).distinct(SAMPLE).stream()
            .map(Numbers::parse)
            .filter(Objects::nonNull)
            .toList();
    boolean small = times.stream().allMatch(time -> time.doubleValue() <= (setup != null ? 4 : 40));
    boolean fractions = times.stream().anyMatch(time -> time.stripTrailingZeros().scale() > 0);
    return small && (setup != null || (fractions && layout.timeRule(work) == null))
        ? Unit.HOURS
        : Unit.MINUTES;
  }

  private static void askForStart(
      Table table, Layout layout, ReadOptions options, List<TextColumn> moments) {
    LocalDate earliest = null;
    TextColumn dated = null;
    List<String> ignorable = new ArrayList<>();
    for (TextColumn column : moments) {
      LocalDate first = DateCells.earliest(column, layout.isList());
      if (first != null) {
        dated = dated == null ? column : dated;
        earliest = earliest == null || first.isBefore(earliest) ? first : earliest;
        if (layout.mayIgnore(column)) {
          ignorable.add(column.heading());
        }
      }
    }
    boolean hours = !options.calendar().hours().isEmpty() || !options.calendar().closed().isEmpty();
    if (dated == null || (!dated.hasDates() && options.calendar().dates() == DateForm.ELAPSED)) {
      if (hours) {
        throw askForStart("Working hours need a start.");
      }
      return;
    }
    OpenQuestion question = askForStart(table, dated, Objects.requireNonNull(earliest));
    if (!dated.hasDates()) {
      question.choice("the numbers are times since the start", "--dates", "elapsed");
    }
    throw hours || ignorable.isEmpty() || options.goal().needingDueDates() != null
        ? question
        : question.choice("plan without the dates", "--ignore", ignorable);
  }

  /** Asks for the start where no date suggests one. */
  public static OpenQuestion askForStart(String cause) {
    return new OpenQuestion(cause + " When does work begin?")
        .example(
            "the plan's first moment", "--start", LocalDate.now(ZoneId.systemDefault()) + " 08:00");
  }

  static OpenQuestion askForStart(Table table, TextColumn dated, LocalDate earliest) {
    int row = dated.firstFilled();
    return new OpenQuestion(
            table.place(dated, row)
                + ": "
                + Table.quote(dated.get(row))
                + (dated.hasDates() ? " is" : " looks like")
                + " a date. When does work begin?")
        .example("add --hours unless work goes on round the clock", "--start", earliest + " 08:00");
  }
}
