package dev.batchline.io.input;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds slips in the family column, which would make a family of their own and split batches. */
final class FamilyCheck {
  private FamilyCheck() {}

  /** Asks about families that differ only in case, spaces or a full stop, or spells them alike. */
  static void apply(
      Table table, Layout layout, ReadOptions options, TextColumn family, List<String> warnings) {
    Boolean loose = options.columns().looseFamilies();
    Map<String, String> spellings = new HashMap<>();
    Map<String, String> merged = new HashMap<>();
    Set<String> seen = new HashSet<>();
    boolean warned = false;
    boolean empty = family.isEmpty();
    for (int row = 0; row < table.rows() && !empty; row++) {
      String name = family.get(row);
      if (!seen.add(name)) {
        continue;
      }
      String other =
          spellings.putIfAbsent(
              Numbers.toAscii(name).toLowerCase(Locale.ROOT).replaceAll(" |[.,;]$", ""), name);
      if (name.isEmpty() && !layout.hasSteps()) {
        warnings.add(
            table.place(family, row)
                + " is empty; jobs with no family are batched only with each other.");
      } else if (other != null && loose == null && !warned) {
        warned = true;
        String both =
            table.place(family, row) + ": " + Table.quote(name) + " and " + Table.quote(other);
        // A table of changeovers says for itself which spellings are families.
        if (layout.isNew() && options.shop().tables().changeovers() == null) {
          throw new OpenQuestion(both + " are spelt almost alike.")
              .choice("they are one family", "--family-spelling", "loose")
              .choice("they are two", "--family-spelling", "exact");
        }
        warnings.add(
            both + " count as two families; give --family-spelling loose if they are one.");
      } else if (other != null && loose != null && loose) {
        merged.put(name, other);
      }
    }
    if (!merged.isEmpty()) {
      TextColumn alike = new TextColumn(family.name(), family.position);
      for (int row = 0; row < table.rows(); row++) {
        alike.add(merged.getOrDefault(family.get(row), family.get(row)), family.isTyped(row));
      }
      family.takeCellsOf(alike);
    }
  }
}
