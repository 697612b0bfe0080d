package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds a family that is spelt differently in two places. A wildcard would otherwise give it the
 * time of any other family, and the plan would be optimal for the wrong shop.
 */
final class FamilySpellings {
  /** Bounds the search for slips, which compares names in pairs. */
  private static final long MAX_COMPARISONS = 200_000;

  private static final int MAX_WARNINGS = 5;

  private final Set<String> known;
  private final String where;
  private final Map<String, String> byBareName = new LinkedHashMap<>();
  private final List<String> warnings;
  private long comparisons;
  private int warned;

  /** Takes the families that are named in one place, such as "the orders". */
  FamilySpellings(Set<String> known, String where, List<String> warnings) {
    this.known = known;
    this.where = where;
    this.warnings = warnings;
    known.forEach(name -> byBareName.putIfAbsent(Spelling.bare(name), name));
  }

  /** Refuses a name that differs from a known one in case or spaces alone, and warns of a slip. */
  void check(String name, String place) {
    if (name.isEmpty() || known.contains(name)) {
      return;
    }
    String bare = Spelling.bare(name);

    String twin = byBareName.get(bare);
    if (twin != null) {
      throw refusal(
          "%s: %s is spelt %s in %s; spell them alike, or name both there if they are two families.",
          place, quote(name), quote(twin), where);
    }
    for (Map.Entry<String, String> other : byBareName.entrySet()) {
      if (warned == MAX_WARNINGS || ++comparisons > MAX_COMPARISONS) {
        return;
      } else if (Spelling.isSlip(bare, other.getKey())) {
        warned++;
        String warning = "%s: %s is not in %s, but %s is; spell them alike if they are one family.";
        warnings.add(warning.formatted(place, quote(name), where, quote(other.getValue())));
        return;
      }
    }
  }
}
