package dev.batchline.io.input.columns;

import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.headings.TimeHeading;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the units of times that an export states in its own way: in a column, or as in "min/pc".
 */
final class UnitColumns {
  private static final int MAX_SPELLINGS = 20;

  private UnitColumns() {}

  static void apply(Layout layout) {
    List<TextColumn> work = new ArrayList<>();
    List<TextColumn> units = new ArrayList<>();
    for (TextColumn column : layout.table.columns()) {
      Role role = layout.role(column);
      boolean isWork = role == Role.MACHINE || role == Role.SETUP || role == Role.MAX_TIME;
      boolean moment = role == Role.DUE || role == Role.RELEASE || role == Role.DEADLINE;
      if ((isWork || moment) && (layout.list || layout.timeRule(column) != null)) {
        takeFromHeading(column, moment);
      }
      if (isWork && column.header.unit() == null) {
        work.add(column);
      } else if (role == Role.CARRIED
          && !layout.ignored.contains(column)
          && HeadingHints.namesUnits(column.header)
          && holdsUnits(column)) {
        units.add(column);
      }
    }
    for (TextColumn column : work) {
      TextColumn own = unitsOf(column, units, work);
      TimeRule rule = layout.timeRules.getOrDefault(column, TimeRule.PLAIN);
      if (own != null) {
        take(layout, column, own, rule);
      } else if (rule.basis() == TimeHeading.Basis.RATE) {
        layout.warnings.add(
            "The "
                + Table.title(column)
                + " is read as pieces in one unit of time, that of --setup and the results; if that is wrong, end its heading like (pcs/h).");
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
    return times > 0 && 2 * times >= spellings.size();
  }

  /** Returns the column named after the times, or else the one for all, or else the next one. */
  private static @Nullable TextColumn unitsOf(
      TextColumn times, List<TextColumn> units, List<TextColumn> work) {
    List<TextColumn> general = new ArrayList<>(units);
    for (TextColumn column : units) {
      if (column.header.key().contains(times.header.key())) {
        return column;
      }
      for (TextColumn other : work) {
        if (column.header.key().contains(other.header.key())) {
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
      layout.timeRules.put(times, new TimeRule(rule.basis(), rule.pieces(), units));
    }
    layout.set(units, Role.UNIT, "its cells are units of time");
    layout.explain(times, "in the unit that " + Table.quote(units.name()) + " gives");
  }
}
