package dev.batchline.io.input.values;

import dev.batchline.InputException;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.headings.Urgency;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.ShellWords;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns priorities into weights: the least urgent value weighs 1, the next 2, and so on. */
public final class Priorities {
  private final TextColumn column;
  private final Map<String, Integer> weights = new HashMap<>();

  /** Returns the weights that --priority gives, or null without it. */
  public static @Nullable Priorities of(
      Table table, Layout layout, ReadOptions options, List<String> warnings) {
    TextColumn priority = layout.get("priority");
    String urgent = options.columns().priority();
    return priority == null || urgent == null
        ? null
        : new Priorities(table, priority, urgent, warnings);
  }

  /** Reads the column as {@code order}, the value of --priority, says. */
  private Priorities(Table table, TextColumn column, String order, List<String> warnings) {
    this.column = column;
    List<String> values = column.distinct(Integer.MAX_VALUE);
    boolean smallestFirst = order.strip().equalsIgnoreCase(Urgency.SMALLEST_FIRST);
    boolean ranks = smallestFirst || order.strip().equalsIgnoreCase(Urgency.LARGEST_FIRST);
    if (ranks) {
      weighNumbers(values, smallestFirst);
    } else {
      weighWords(values, order);
    }
    boolean warned = false;
    for (int row = 0; row < column.size(); row++) {
      if (column.isEmpty(row) && !warned) {
        warned = true;
        warnings.add(
            table.place(column, row)
                + " is empty; a job with no priority weighs 1, as the least urgent do.");
      } else if (!column.isEmpty(row) && !weights.containsKey(column.get(row))) {
        throw table.refuse(
            column,
            row,
            (ranks ? "is not a number" : "is not in --priority")
                + "; list every value, the most urgent first, like --priority "
                + ShellWords.quote(
                    String.join(",", Urgency.likelyOrder(column.distinct(Urgency.MAX_WORDS)))));
      }
    }
  }

  private void weighNumbers(List<String> values, boolean smallestFirst) {
    Map<BigDecimal, List<String>> levels =
        new TreeMap<>(
            smallestFirst
                ? Comparator.<BigDecimal>reverseOrder()
                : Comparator.<BigDecimal>naturalOrder());
    for (String value : values) {
      BigDecimal number = Urgency.number(value);
      if (number != null) {
        levels.computeIfAbsent(number, key -> new ArrayList<>()).add(value);
      }
    }
    int weight = 0;
    for (List<String> level : levels.values()) {
      weight++;
      for (String value : level) {
        weights.put(value, weight);
      }
    }
  }

  private void weighWords(List<String> values, String order) {
    Map<String, Integer> listed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    String[] words = order.split(",", -1);
    for (int at = 0; at < words.length; at++) {
      if (words[at].isBlank() || listed.put(RawRow.trim(words[at]), words.length - at) != null) {
        throw new InputException(
            "--priority "
                + Table.quote(order)
                + " has a gap or a repeat; give smallest-first, largest-first, or each value once, like High,Normal,Low.");
      }
    }
    for (String value : values) {
      Integer weight = listed.get(value);
      if (weight != null) {
        weights.put(value, weight);
      }
    }
  }

  /** Returns the weight of a row whose cell is not empty. */
  public BigDecimal weight(int row) {
    return BigDecimal.valueOf(Objects.requireNonNull(weights.get(column.get(row))));
  }
}
