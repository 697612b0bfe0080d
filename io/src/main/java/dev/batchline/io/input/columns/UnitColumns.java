package dev.batchline.io.input.columns;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.headings.TimeHeading.Basis;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
        .choices
        .units()
        .forEach((name, unit) -> takeChoice(layout.finder.find(name, "--unit-of"), unit.strip()));
    for (TextColumn column : layout.columns(role -> role.isTime() && role != Role.STARTED)) {
      boolean moment = layout.role(column).isMoment();
      if (layout.list || layout.timeRules.containsKey(column)) {
        takeFromHeading(column, moment);
      }
      if (!moment && layout.isNew()) {
        askAboutColons(layout, column);
      }
    }
    List<TextColumn> units = layout.carried(UnitColumns::holdsUnits);
    for (TextColumn column : layout.columns(Role::isDuration)) {
      if (column.header.unit() != null) {
        continue;
      }
      TextColumn own = unitsOf(column, units, layout);
      TimeRule rule = layout.timeRules.getOrDefault(column, TimeRule.PLAIN);
      if (own != null) {
        take(layout, column, own, rule);
      } else if (rule.basis() == Basis.RATE && layout.isNew()) {
        OpenQuestion question = new OpenQuestion("In what time are the pieces of %s made?", column);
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
      throw refusal(
          "--unit-of %s is not known; give seconds, minutes, hours, days, h:mm, mm:ss, per-piece or per-order.",
          quote(typed));
    }
  }

  /** Under a heading in minutes, or as the time of one piece, 1:30 may well be 90 seconds. */
  private static void askAboutColons(Layout layout, TextColumn column) {
    Unit unit = column.header.unit();
    boolean brief =
        unit == Unit.SECONDS
            || layout.timeRules.getOrDefault(column, TimeRule.PLAIN).usesQuantity();
    if (column.header.remark().contains(":") || !(brief || unit == Unit.MINUTES)) {
      return;
    }
    for (int row = 0; row < column.size(); row++) {
      if (column.whole(row) < 0
          && !column.isTyped(row)
          && COLON.matcher(column.get(row)).matches()) {
        OpenQuestion question =
            column.ask(row, "could be hours and minutes, or minutes and seconds");
        for (String spelling : brief ? List.of("mm:ss", "h:mm") : List.of("h:mm", "mm:ss")) {
          String meaning = spelling.equals("h:mm") ? "hours and minutes" : "minutes and seconds";
          question.choice(meaning, "--unit-of", column.heading() + "=" + spelling);
        }
        throw question;
      }
    }
  }

  private static void takeFromHeading(TextColumn column, boolean moment) {
    TimeHeading heading = column.header.time();
    boolean perSomething = heading.basis() == Basis.RATE || heading.basis() == Basis.PER_UNIT;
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
    long times =
        spellings.stream()
            .filter(cell -> !cell.equalsIgnoreCase("m") && TimeHeading.unitNamed(cell) != null)
            .count();
    // Under any other heading, S and D may be sizes or grades.
    return HeadingHints.namesUnits(column.header)
        ? times > 0 && 2 * times >= spellings.size()
        : times == spellings.size()
            && spellings.stream().anyMatch(cell -> !cell.matches("(?i).|day|std"));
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
            && other.isNumeric()) {
          general.remove(column);
        }
      }
    }
    return general.stream()
        .filter(column -> general.size() == 1 || column.position > times.position)
        .findFirst()
        .orElse(null);
  }

  private static void take(Layout layout, TextColumn times, TextColumn units, TimeRule rule) {
    List<Unit> named = new ArrayList<>();
    units.distinct(MAX_SPELLINGS).forEach(cell -> named.add(TimeHeading.unitNamed(cell)));
    boolean unknown = named.removeIf(Objects::isNull);
    times.header = times.header.withUnit(Collections.min(named));
    if (unknown || units.hasEmptyCell() || Set.copyOf(named).size() > 1) {
      layout.timeRules.put(
          times, new TimeRule(rule.basis(), rule.pieces(), units, rule.cavities()));
    }
    layout.set(units, Role.UNIT, "its cells are units of time");
    layout.explain(times, "in the unit that " + Table.quote(units.name()) + " gives");
  }
}
