package dev.batchline.io.input.rows;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.input.headings.Header;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.DateCells;
import dev.batchline.io.input.values.NumberCells;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One {@code --where}, such as Machine=P2 or Qty>=100. */
record Condition(TextColumn column, String operator, String value) {
  private static final Pattern OPERATOR = Pattern.compile("!=|<>|<=|>=|==|[=<>]");

  /** Reads a condition. Its heading and its value may hold signs of their own. */
  static Condition parse(String text, ColumnFinder finder) {
    Matcher sign = OPERATOR.matcher(text);
    int from = -1;
    int to = -1;
    while (sign.find()) {
      if (from < 0
          || (finder.hasHeading(text.substring(0, sign.start())) && sign.end() < text.length())) {
        from = sign.start();
        to = sign.end();
      }
    }
    if (from < 0) {
      throw refusal(
          "--where %s is not of the form HEADER=VALUE; write it like Machine=P2, or compare with !=, <, <=, > or >=.",
          quote(text));
    }
    return new Condition(
        finder.find(text.substring(0, from), "--where"),
        text.substring(from, to).replace("==", "=").replace("<>", "!="),
        Header.oneLine(RawRow.trim(text.substring(to))));
  }

  boolean isEquality() {
    return operator.equals("=");
  }

  /**
   * Returns the rows that meet the condition. An empty cell is neither less nor more than a value.
   */
  BitSet rows(Table table, ReadOptions options, List<String> warnings) {
    BitSet rows = new BitSet();
    if (operator.startsWith("<") || operator.startsWith(">")) {
      IntUnaryOperator order = column.hasDates() ? byDate(options) : byNumber(table, options);
      for (int row : column.filled().toArray()) {
        int sign = order.applyAsInt(row);
        rows.set(row, operator.contains(sign < 0 ? "<" : sign > 0 ? ">" : "="));
      }
      return rows;
    }
    for (int row = 0; row < table.rows(); row++) {
      String cell = Header.oneLine(column.get(row));
      // A data frame writes 7 as 7.0 in a column that has gaps.
      rows.set(row, cell.equalsIgnoreCase(value) || cell.equals(value + ".0"));
    }
    if (rows.isEmpty()) {
      String values = Table.list(column.distinct(Table.MAX_LISTED + 1));
      String absent =
          "--where names %s, but no row has it in %s; its values are %s."
              .formatted(quote(value), column, values);
      if (isEquality()) {
        throw new InputException(absent);
      }
      warnings.add(absent);
    }
    if (!isEquality()) {
      rows.flip(0, table.rows());
    }
    return rows;
  }

  private IntUnaryOperator byNumber(Table table, ReadOptions options) {
    BigDecimal limit = limit(Numbers.parse(value), "number; write it like 100");
    NumberCells numbers = new NumberCells(table, List.of(column), options.decimalMark());
    return row -> cell(numbers.parse(column, row), row, "number").compareTo(limit);
  }

  /** A bare date is its whole day. */
  private IntUnaryOperator byDate(ReadOptions options) {
    DateForm form = DateCells.orderOf(column, options.calendar());
    Moment limit = limit(DateText.read(value, form), "date; write it like 2027-01-31");
    return row -> {
      Moment moment = cell(DateText.read(column.get(row), form), row, "date");
      return moment.time() == null || limit.time() == null
          ? moment.date().compareTo(limit.date())
          : moment.begin().compareTo(limit.begin());
    };
  }

  private <T> T cell(@Nullable T read, int row, String kind) {
    if (read == null) {
      throw column.refuse(
          row, "is not a %s, so --where cannot compare it; correct it, or leave it empty", kind);
    }
    return read;
  }

  private <T> T limit(@Nullable T read, String kind) {
    if (read == null) {
      throw refusal("--where compares %s with %s, which is no %s.", column, quote(value), kind);
    }
    return read;
  }
}
