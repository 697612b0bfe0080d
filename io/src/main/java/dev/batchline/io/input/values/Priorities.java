package dev.batchline.io.input.values;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;
import static java.util.Objects.requireNonNull;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.headings.Urgency;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.ShellWords;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns priorities into weights: the least urgent value weighs 1, the next 2, and so on. */
public final class Priorities {
  public final TextColumn column;
  private final Map<String, Integer> weights = new HashMap<>();

  /** Returns the weights that --priority gives, or null without it. */
  public static @Nullable Priorities of(Layout layout) {
    String order = layout.options.columns().priority();
    return order == null || !layout.has("priority") ? null : new Priorities(layout, order);
  }

  /** Reads the column as {@code order}, the value of --priority, says. */
  private Priorities(Layout layout, String order) {
    column = layout.require("priority");
    boolean smallestFirst = order.strip().equalsIgnoreCase(Urgency.SMALLEST_FIRST);
    boolean ranks = smallestFirst || order.strip().equalsIgnoreCase(Urgency.LARGEST_FIRST);
    if (ranks) {
      weighNumbers(smallestFirst);
    } else {
      weighWords(order);
    }
    int unknown =
        column.filled().filter(row -> !weights.containsKey(column.get(row))).min().orElse(-1);
    if (unknown >= 0) {
      String likely = ShellWords.quote(Urgency.likelyOrder(column.distinct(Urgency.MAX_WORDS)));
      String fault = ranks ? "is not a number" : "is not in --priority";
      throw column.refuse(
          unknown,
          "%s; list every value, the most urgent first, like --priority %s",
          fault,
          likely);
    }
    if (column.hasEmptyCell()) {
      int row = column.rows().filter(column::isEmpty).findFirst().orElseThrow();
      layout.warn(
          "%s is empty; a job with no priority weighs 1, as the least urgent do.",
          column.place(row));
    }
  }

  private void weighNumbers(boolean smallestFirst) {
    Map<String, BigDecimal> numbers = new HashMap<>();
    column.distinct().forEach(value -> numbers.computeIfAbsent(value, Urgency::number));
    List<BigDecimal> levels = List.copyOf(new TreeSet<>(numbers.values()));
    numbers.forEach(
        (value, number) -> {
          int level = Collections.binarySearch(levels, number);
          weights.put(value, smallestFirst ? levels.size() - level : level + 1);
        });
  }

  private void weighWords(String order) {
    Map<String, Integer> listed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    String[] words = order.split(",", -1);
    for (int at = 0; at < words.length; at++) {
      if (words[at].isBlank() || listed.put(RawRow.trim(words[at]), words.length - at) != null) {
        throw refusal(
            "--priority %s has a gap or a repeat; give smallest-first, largest-first, or each value once, like High,Normal,Low.",
            quote(order));
      }
    }
    column.distinct().forEach(value -> weights.computeIfAbsent(value, listed::get));
  }

  /** Returns the weight of a row whose cell is not empty. */
  public BigDecimal weight(int row) {
    return BigDecimal.valueOf(requireNonNull(weights.get(column.get(row))));
  }
}
