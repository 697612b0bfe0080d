package dev.batchline.io.input;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds slips in the family column, which would make a family of their own and split batches. */
final class FamilyCheck {
  private FamilyCheck() {}

  /** Asks about families that differ only in case, spaces or a full stop, or spells them alike. */
  static void apply(Layout layout) {
    TextColumn family = layout.get("family");
    if (family == null || family.isEmpty()) {
      return;
    }
    Boolean loose = layout.options.columns().looseFamilies();
    Map<String, String> spellings = new HashMap<>();
    Map<String, String> merged = new HashMap<>();
    Set<String> seen = new HashSet<>();
    boolean warned = false;
    for (int row = 0; row < family.size(); row++) {
      String name = family.get(row);
      if (!seen.add(name)) {
        continue;
      }
      String key = Numbers.toAscii(name).toLowerCase(Locale.ROOT).replaceAll(" |[.,;]$", "");
      String other = spellings.putIfAbsent(key, name);
      if (name.isEmpty() && !layout.hasSteps()) {
        layout.warn(
            "%s is empty; jobs with no family are batched only with each other.",
            family.place(row));
      } else if (other != null && loose == null && !warned) {
        warned = true;
        String both = family.cite(row) + " and " + Table.quote(other);
        // A table of changeovers says for itself which spellings are families.
        if (layout.isNew() && layout.shop.tables().changeovers() == null) {
          throw new OpenQuestion(both + " are spelt almost alike.")
              .choice("they are one family", "--family-spelling", "loose")
              .choice("they are two", "--family-spelling", "exact");
        }
        layout.warn(both + " count as two families; give --family-spelling loose if they are one.");
      } else if (other != null && loose != null && loose) {
        merged.put(name, other);
      }
    }
    if (!merged.isEmpty()) {
      TextColumn alike = new TextColumn(family, layout.table.lines());
      for (int row = 0; row < family.size(); row++) {
        alike.add(merged.getOrDefault(family.get(row), family.get(row)), family.isTyped(row));
      }
      family.takeCellsOf(alike);
    }
  }
}
