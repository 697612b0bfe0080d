package dev.batchline.io.input.columns;

import dev.batchline.InputException;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the units of times that an export states in its own way: in a column, or as in "min/pc".
 */
final class UnitColumns {
  private static final int MAX_SPELLINGS = 20;

  /** The value of --unit-of that stands for a heading such as "Run (min/pc)". */
  static final String PER_PIECE = "per-piece";

  /** The one for a heading such as "Total time". */
  static final String PER_ORDER = "per-order";

  private static final Pattern COLON = Pattern.compile("(?!0+:00)[0-9]+:[0-9]{2}");

  private UnitColumns() {}

  static void apply(Layout layout) {
    layout
        .options
        .columns()
        .units()
        .forEach(
            (heading, unit) -> takeChoice(layout.finder.find(heading, "--unit-of"), unit.strip()));
    List<TextColumn> work = new ArrayList<>();
    List<TextColumn> units = new ArrayList<>();
    for (TextColumn column : layout.table.columns()) {
      Role role = layout.role(column);
      boolean isWork =
          role == Role.MACHINE
              || role == Role.EXTRA_TIME
              || role == Role.SETUP
              || role == Role.MAX_TIME
              || role == Role.WAIT
              || role == Role.MAX_WAIT;
      boolean moment = role == Role.DUE || role == Role.RELEASE || role == Role.DEADLINE;
      if ((isWork || moment) && (layout.list || layout.timeRule(column) != null)) {
        takeFromHeading(column, moment);
      }
      if (isWork && layout.isNew()) {
        askAboutColons(layout, column);
      }
      if (isWork && column.header.unit() == null) {
        work.add(column);
      } else if (role == Role.CARRIED && !layout.ignored.contains(column) && holdsUnits(column)) {
        units.add(column);
      }
    }
    for (TextColumn column : work) {
      TextColumn own = unitsOf(column, units, layout);
      TimeRule rule = layout.timeRules.getOrDefault(column, TimeRule.PLAIN);
      if (own != null) {
        take(layout, column, own, rule);
      } else if (rule.basis() == TimeHeading.Basis.RATE && layout.isNew()) {
        OpenQuestion question =
            new OpenQuestion("In what time are the pieces of " + Table.title(column) + " made?");
        for (Unit unit : List.of(Unit.HOURS, Unit.MINUTES, Unit.SECONDS, Unit.DAYS)) {
          question.choice("in one of the " + unit, "--unit-of", column.heading() + "=" + unit);
        }
        throw question;
      }
    }
  }

  private static void takeChoice(TextColumn column, String typed) {
    Unit unit = Unit.named(typed);
    if (unit != null) {
      column.header = column.header.withUnit(unit);
    } else if (typed.equals("h:mm") || typed.equals("mm:ss")) {
      column.header = column.header.withSpelling(typed);
    } else if (!typed.equals(PER_PIECE) && !typed.equals(PER_ORDER)) {
      throw new InputException(
          "--unit-of "
              + Table.quote(typed)
              + " is not known; give seconds, minutes, hours, days, h:mm, mm:ss, per-piece or per-order.");
    }
  }

  /** Under a heading in minutes, or as the time of one piece, 1:30 may well be 90 seconds. */
  private static void askAboutColons(Layout layout, TextColumn column) {
    Unit unit = column.header.unit();
    TimeRule rule = layout.timeRule(column);
    boolean perPiece = rule != null && rule.usesQuantity();
    if (column.header.remark().contains(":")
        || !(perPiece || unit == Unit.MINUTES || unit == Unit.SECONDS)) {
      return;
    }
    for (int row = 0; row < column.size(); row++) {
      if (column.whole(row) < 0
          && !column.isTyped(row)
          && COLON.matcher(column.get(row)).matches()) {
        OpenQuestion question =
            new OpenQuestion(
                layout.table.place(column, row)
                    + ": "
                    + Table.quote(column.get(row))
                    + " could be hours and minutes, or minutes and seconds.");
        for (String spelling :
            perPiece || unit == Unit.SECONDS
                ? List.of("mm:ss", "h:mm")
                : List.of("h:mm", "mm:ss")) {
          question.choice(
              spelling.equals("h:mm") ? "hours and minutes" : "minutes and seconds",
              "--unit-of",
              column.heading() + "=" + spelling);
        }
        throw question;
      }
    }
  }

  private static void takeFromHeading(TextColumn column, boolean moment) {
    TimeHeading heading = TimeHeading.of(column.header);
    boolean perSomething =
        heading.basis() == TimeHeading.Basis.RATE || heading.basis() == TimeHeading.Basis.PER_UNIT;
    if (heading.unit() != null
        && (column.header.unit() == null
            ? !(moment && column.hasDates())
            : perSomething && column.header.remark().isEmpty())) {
      column.header = column.header.withUnit(heading.unit());
    }
  }

  /** Returns whether most of the spellings are units of time. "M" alone is more likely metres. */
  private static boolean holdsUnits(TextColumn column) {
    List<String> spellings = column.distinct(MAX_SPELLINGS);
    int times = 0;
    for (String spelling : spellings) {
      times += !spelling.equalsIgnoreCase("m") && TimeHeading.unitNamed(spelling) != null ? 1 : 0;
    }
    // Under any other heading, S and D may be sizes or grades.
    return HeadingHints.namesUnits(column.header)
        ? times > 0 && 2 * times >= spellings.size()
        : times == spellings.size()
            && spellings.stream()
                .anyMatch(
                    spelling ->
                        spelling.length() > 1
                            && !spelling.equalsIgnoreCase("day")
                            && !spelling.equalsIgnoreCase("std"));
  }

  /** Returns the column named after the times, or else the one for all, or else the next one. */
  private static @Nullable TextColumn unitsOf(
      TextColumn times, List<TextColumn> units, Layout layout) {
    List<TextColumn> general = new ArrayList<>(units);
    for (TextColumn column : units) {
      if (column.header.key().contains(times.header.key())) {
        return column;
      }
      for (TextColumn other : layout.table.columns()) {
        if (other.header.key().length() > 1
            && column.header.key().contains(other.header.key())
            && layout.counts(other).isNumeric()) {
          general.remove(column);
        }
      }
    }
    for (TextColumn column : general) {
      if (general.size() == 1 || column.position > times.position) {
        return column;
      }
    }
    return null;
  }

  private static void take(Layout layout, TextColumn times, TextColumn units, TimeRule rule) {
    Unit smallest = null;
    boolean mixed = units.hasEmptyCell();
    for (String spelling : units.distinct(MAX_SPELLINGS)) {
      Unit unit = TimeHeading.unitNamed(spelling);
      mixed |= unit == null || (smallest != null && unit != smallest);
      smallest =
          smallest == null || (unit != null && unit.compareTo(smallest) < 0) ? unit : smallest;
    }
    times.header = times.header.withUnit(Objects.requireNonNull(smallest));
    if (mixed) {
      layout.timeRules.put(
          times, new TimeRule(rule.basis(), rule.pieces(), units, rule.cavities()));
    }
    layout.set(units, Role.UNIT, "its cells are units of time");
    layout.explain(times, "in the unit that " + Table.quote(units.name()) + " gives");
  }
}
