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
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Settles the unit, the dates and the decimal mark of a table of orders, or asks about them. */
public final class TableValues {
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
    }
    boolean bare =
        UnitChoice.hasBareNumber(
            otherTimes,
            UnitChoice.isBare(options.shop().setup())
                || UnitChoice.isBare(options.shop().tables().changeover()));
    Unit unit = UnitChoice.of(times, calendar.unit(), bare, layout.mixesUnits());
    if (unit == null && calendar.start() != null) {
      throw UnitChoice.ask("--start needs the unit of the file's times.");
    } else if (calendar.unit() == null
        && layout.isNew()
        && UnitChoice.isBare(options.shop().setup())
        && onlyPiecesGiveUnit(times, layout)) {
      throw UnitChoice.ask(
          "--setup "
              + options.shop().setup()
              + " has no unit, and only the times for one piece are in "
              + unit
              + ". Which unit is the setup's?");
    }
    Clock clock = options.shop().isJobShop() ? calendar.wallClock(unit) : calendar.clock(unit);
    DateCells dates =
        clock.hasDates()
            ? new DateCells(table, moments, calendar, clock.startAt(BigDecimal.ZERO).toLocalDate())
            : null;
    return new Values(table, clock, new NumberCells(table, numeric, options.decimalMark()), dates);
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
