package dev.batchline.io.input.values;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the unit of the model's times, which is also that of the results and of bare numbers. */
final class UnitChoice {
  private static final Set<String> OTHER_UNITS =
      Set.of("ms", "w", "wk", "wks", "week", "weeks", "month", "months", "shifts");

  private UnitChoice() {}

  /**
   * Returns the unit that the user chose, or else the one that the table shows, if any.
   *
   * @param bareElsewhere whether an option or another table has a time with no unit
   */
  static @Nullable Unit of(
      List<TextColumn> times, @Nullable Unit chosen, boolean bareElsewhere, boolean rowsDiffer) {
    if (chosen == null && rowsDiffer && hasBareNumber(times, bareElsewhere)) {
      throw ask("The rows have different units. Which one is for --setup and the results?");
    }
    Unit unit = chosen != null ? chosen : shown(times, bareElsewhere);
    refuseOtherUnits(times, unit);
    return unit;
  }

  static void refuseOtherUnits(List<TextColumn> times, @Nullable Unit unit) {
    for (TextColumn column : times) {
      if (unit != null && OTHER_UNITS.contains(column.header.remark())) {
        throw refusal(
            "The %s cannot be converted to %s; give it in seconds, minutes, hours or days.",
            column, unit);
      }
    }
  }

  private static @Nullable Unit shown(List<TextColumn> times, boolean bareElsewhere) {
    Map<Unit, TextColumn> firsts = new LinkedHashMap<>();
    times.forEach(column -> firsts.putIfAbsent(column.header.unit(), column));
    firsts.remove(null);
    if (firsts.isEmpty()) {
      boolean durations = times.stream().anyMatch(UnitChoice::hasDuration);
      return durations && !hasBareNumber(times, bareElsewhere) ? Unit.MINUTES : null;
    }
    Unit smallest = Collections.min(firsts.keySet());
    if (firsts.size() > 1 && hasBareNumber(times, bareElsewhere)) {
      String text =
          "The %s and the %s have different units. Which one is for --setup, the results and any column without one?";
      throw ask(text.formatted(firsts.values().toArray()), smallest);
    }
    return smallest;
  }

  /** Looks at the first time alone: any bare number further down settles it too. */
  private static boolean hasDuration(TextColumn column) {
    return column
        .filled()
        .filter(row -> column.whole(row) != 0)
        .limit(1)
        .anyMatch(row -> DurationText.roughly(column.get(row)) != null);
  }

  /** Returns whether some time means nothing until the unit is known. Zero is zero in any. */
  static boolean hasBareNumber(List<TextColumn> times, boolean bareElsewhere) {
    for (TextColumn column : times) {
      for (int row = 0; column.header.unit() == null && row < column.size(); row++) {
        if (column.whole(row) != 0 && Numbers.parse(column.get(row)) != null) {
          return true;
        }
      }
    }
    return bareElsewhere;
  }

  /** Returns whether an option's time means nothing until the unit is known. */
  static boolean isBare(@Nullable String time) {
    return time != null && !time.strip().equals("0") && Numbers.parse(time.strip()) != null;
  }

  static OpenQuestion ask(String text) {
    return ask(text, Unit.MINUTES);
  }

  static OpenQuestion ask(String text, Unit likeliest) {
    Set<Unit> units =
        new LinkedHashSet<>(List.of(likeliest == Unit.SECONDS ? Unit.MINUTES : likeliest));
    units.addAll(List.of(Unit.MINUTES, Unit.HOURS, Unit.SECONDS, Unit.DAYS));
    OpenQuestion question = new OpenQuestion(text);
    for (Unit unit : units) {
      question.choice("bare times are " + unit, "--unit", unit.toString());
    }
    return question;
  }
}
