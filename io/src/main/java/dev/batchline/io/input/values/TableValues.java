package dev.batchline.io.input.values;

import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Settles the unit, the dates and the decimal mark of a table of orders, or asks about them. */
public record TableValues(Layout layout) {
  private static final int SAMPLE = 50;

  /** The bare numbers of {@code otherTimes}, which are in other tables, take the same unit. */
  public Values settle(List<TextColumn> otherTimes) {
    List<TextColumn> times = layout.columns(Role::isTime);
    List<TextColumn> moments = layout.columns(Role::isMoment);
    Calendar calendar = layout.options.calendar();
    if (calendar.start() == null) {
      requireStart(moments, calendar);
      if (calendar.dates() == DateForm.CLOCK) {
        throw askForStart("Times of day need a start.");
      } else if (calendar.dates() == null && layout.isNew()) {
        moments.forEach(this::askAboutTimesOfDay);
      }
    }
    boolean bareSetup = UnitChoice.isBare(layout.shop.setup());
    boolean bareOption = bareSetup || UnitChoice.isBare(layout.shop.tables().changeover());
    boolean mixed = layout.timeRules.values().stream().anyMatch(rule -> rule.units() != null);
    Unit unit =
        UnitChoice.of(
            times, calendar.unit(), UnitChoice.hasBareNumber(otherTimes, bareOption), mixed);
    if (unit == null && calendar.start() != null) {
      throw UnitChoice.ask("--start needs the unit of the file's times.", likelyUnit());
    }
    List<TextColumn> stated = times.stream().filter(own -> own.header.unit() != null).toList();
    if (calendar.unit() == null
        && layout.isNew()
        && !stated.isEmpty()
        && stated.stream().allMatch(this::hasUnitOfPieces)
        && UnitChoice.hasBareNumber(layout.columns(Role.SETUP::equals), bareSetup)) {
      String setup = layout.has("setup") ? "The setup" : "--setup " + layout.shop.setup();
      throw UnitChoice.ask(
          "%s has no unit, and only the times for one piece are in %s. Which unit is the setup's?"
              .formatted(setup, unit));
    }
    // A working day is no whole calendar day, so results cannot be in days.
    Clock clock =
        calendar.clock(unit == Unit.DAYS && !calendar.hours().isEmpty() ? Unit.HOURS : unit);
    DateCells dates =
        clock.hasDates()
            ? new DateCells(moments, calendar, clock.startAt(BigDecimal.ZERO).toLocalDate(), null)
            : null;
    NumberCells numbers =
        new NumberCells(layout.table, layout.columns(Role::isNumber), layout.options.decimalMark());
    return new Values(clock, calendar.forWork(clock), unit, numbers, dates);
  }

  /** Cycles are often in seconds and rates in hours, in a shop that counts all else in minutes. */
  private boolean hasUnitOfPieces(TextColumn column) {
    Basis basis = column.header.time().basis();
    return basis == Basis.RATE
        ? column.header.unit() != Unit.MINUTES
        : column.header.unit() == Unit.SECONDS
            && (basis == Basis.PER_UNIT || layout.timeRules.containsKey(column));
  }

  /** Beside work in plain numbers, a deadline of 11:30 is likelier on the clock than a duration. */
  private void askAboutTimesOfDay(TextColumn column) {
    int row = column.firstFilled();
    if (!column.isEmpty()
        && !column.header.promisesTimes()
        && column.distinct(SAMPLE).stream()
            .allMatch(cell -> cell.matches("(0?[5-9]|1[0-9]|2[0-3]):[0-9]{2}(:00)?"))
        && layout.machines().stream().noneMatch(work -> work.get(row).contains(":"))) {
      throw DateCells.clockOrElapsed(column, row, "it is a time of day");
    }
  }

  /**
   * Orders the answers: no setup is over in a few minutes, and few orders take fractions of one.
   */
  private Unit likelyUnit() {
    boolean setup = layout.has("setup");
    TextColumn column = setup ? layout.require("setup") : layout.machines().get(0);
    List<BigDecimal> times =
        column.distinct(SAMPLE).stream().map(Numbers::parse).filter(Objects::nonNull).toList();
    boolean small = times.stream().allMatch(time -> time.doubleValue() <= (setup ? 4 : 40));
    boolean fractions = times.stream().anyMatch(time -> time.stripTrailingZeros().scale() > 0);
    boolean hours = setup || (fractions && !layout.timeRules.containsKey(column));
    return small && hours ? Unit.HOURS : Unit.MINUTES;
  }

  private void requireStart(List<TextColumn> moments, Calendar calendar) {
    Map<TextColumn, LocalDate> earliest = new LinkedHashMap<>();
    for (TextColumn column : moments) {
      DateCells.earliest(column, layout.isList()).ifPresent(date -> earliest.put(column, date));
    }
    TextColumn dated = earliest.keySet().stream().findFirst().orElse(null);
    if (dated == null || (!dated.hasDates() && calendar.dates() == DateForm.ELAPSED)) {
      if (calendar.hasBreaks()) {
        throw askForStart("Working hours need a start.");
      }
      return;
    }
    OpenQuestion question = askForStart(dated, Collections.min(earliest.values()));
    if (!dated.hasDates()) {
      question.choice("the numbers are times since the start", "--dates", "elapsed");
    }
    List<String> unread =
        earliest.keySet().stream().filter(layout::mayIgnore).map(TextColumn::heading).toList();
    throw calendar.hasBreaks()
            || unread.isEmpty()
            || layout.options.goal().needingDueDates() != null
        ? question
        : question.choice("plan without the dates", "--ignore", unread);
  }

  /** Asks for the start where no date suggests one. */
  public static OpenQuestion askForStart(String cause) {
    return new OpenQuestion(cause + " When does work begin?")
        .example(
            "the plan's first moment", "--start", LocalDate.now(ZoneId.systemDefault()) + " 08:00");
  }

  static OpenQuestion askForStart(TextColumn dated, LocalDate earliest) {
    String verb = dated.hasDates() ? "is" : "looks like";
    return new OpenQuestion(
            "%s %s a date. When does work begin?", dated.cite(dated.firstFilled()), verb)
        .example("add --hours unless work goes on round the clock", "--start", earliest + " 08:00");
  }
}
