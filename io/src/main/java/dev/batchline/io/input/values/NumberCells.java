package dev.batchline.io.input.values;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers. One such as 1.234 is read as the file's other numbers show. */
public final class NumberCells {
  private final boolean commaSeparated;
  private final List<TextColumn> numeric;
  private final @Nullable DecimalMark chosen;
  private final @Nullable DecimalMark typed;
  private @Nullable DecimalMark shown;
  private String reason = "";
  @Nullable String warning;

  public NumberCells(Table table, List<TextColumn> numeric, @Nullable DecimalMark chosen) {
    commaSeparated = table.commaSeparated();
    this.numeric = numeric;
    typed = chosen;
    // A saved plan has points, though the options may still be those for the file it came from.
    this.chosen = table.plan().isSaved() && table.commaSeparated() ? null : chosen;
  }

  NumberCells forTable(Table other, List<TextColumn> columns) {
    return new NumberCells(other, columns, typed);
  }

  /** Returns a cell's number, or null if it is none. */
  public @Nullable BigDecimal parse(TextColumn column, int row) {
    return parse(column.get(row), column, row);
  }

  /** Returns the number that {@code text}, in this cell, spells; or null if it is none. */
  @Nullable BigDecimal parse(String text, TextColumn column, int row) {
    if (column.isTyped(row)) {
      return Numbers.parse(text, DecimalMark.POINT);
    } else if (chosen != null) {
      return Numbers.parse(text, chosen);
    } else if (shown == DecimalMark.POINT && text.indexOf(',') < 0) {
      return Numbers.parse(text);
    } else if (!Numbers.isAmbiguous(text)) {
      return Numbers.parse(text);
    }
    DecimalMark mark = shown != null ? shown : settle(column, row);
    BigDecimal value = Objects.requireNonNull(Numbers.parse(text, mark));
    if (warning == null && value.scale() == 0) {
      String other = mark == DecimalMark.POINT ? "comma" : "point";
      warning =
          "%s: %s is read as %s, since %s; if it is a fraction, give --decimal %s."
              .formatted(column.place(row), quote(text), value, reason, other);
    }
    return value;
  }

  /** Returns a cell's number, or the seconds of a duration, or null if it is neither. */
  public @Nullable BigDecimal amount(TextColumn column, int row) {
    BigDecimal number = parse(column, row);
    return number != null ? number : DurationText.roughly(column.get(row));
  }

  private DecimalMark settle(TextColumn asked, int askedRow) {
    Map<DecimalMark, String> proofs = new EnumMap<>(DecimalMark.class);
    for (TextColumn column : numeric) {
      for (int row = 0; row < column.size() && proofs.size() < 2; row++) {
        if (column.whole(row) < 0 && !column.isTyped(row)) {
          String text = column.get(row);
          boolean point = Numbers.parse(text, DecimalMark.POINT) != null;
          if (point != (Numbers.parse(text, DecimalMark.COMMA) != null)) {
            proofs.putIfAbsent(point ? DecimalMark.POINT : DecimalMark.COMMA, text);
          }
        }
      }
    }
    DecimalMark mark;
    if (proofs.size() == 1) {
      mark = proofs.keySet().iterator().next();
      reason = "the file also has " + Table.quote(proofs.values().iterator().next());
    } else if (proofs.isEmpty() && commaSeparated) {
      mark = DecimalMark.POINT;
      reason = "comma-separated files have decimal points";
    } else {
      throw asked
          .ask(askedRow, "could be a fraction or thousands")
          .choice("numbers are like 1.234,5", "--decimal", "comma")
          .choice("numbers are like 1,234.5", "--decimal", "point");
    }
    shown = mark;
    return mark;
  }
}
