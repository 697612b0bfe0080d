package dev.batchline.io.input.table;

import dev.batchline.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The clean table: one heading a column and one row a job, with none of the file's decoration.
 *
 * @param lines each row's number in the file
 * @param commaSeparated whether commas part the fields, so that they hardly mark decimals
 * @param plan where the columns of a saved plan are
 * @param notes what the result should say about the file, such as its sheet
 * @param hiddenLines the numbers of the rows that the workbook hides
 */
public record Table(
    List<TextColumn> columns,
    IntList lines,
    boolean commaSeparated,
    PlanColumns plan,
    List<String> notes,
    BitSet hiddenLines) {
  private static final int MAX_QUOTED = 40;
  private static final int MAX_HEADINGS = 20;
  public static final int MAX_LISTED = 12;

  /** Creates a table that is no saved plan and hides no row. */
  public Table(List<TextColumn> columns, IntList lines, boolean commas, List<String> notes) {
    this(columns, lines, commas, PlanColumns.NONE, notes, new BitSet());
  }

  public int rows() {
    return lines.size();
  }

  public List<TextColumn> columns(Predicate<TextColumn> wanted) {
    return columns.stream().filter(wanted).toList();
  }

  /** Returns the columns less those that a saved plan has added. */
  public List<TextColumn> ownColumns() {
    return columns(column -> !plan.contains(column));
  }

  public @Nullable TextColumn first(Predicate<TextColumn> wanted) {
    return columns.stream().filter(wanted).findFirst().orElse(null);
  }

  /** Returns a fault that the problem has found in a job or a step, with its row. */
  public InputException placed(int row, InputException fault) {
    return new InputException("Row " + lines.get(row) + ": " + fault.getMessage());
  }

  public static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  /** Returns the first {@code limit} texts, quoted. */
  public static String list(List<String> texts, int limit) {
    return texts.stream().limit(limit).map(Table::quote).collect(Collectors.joining(", "))
        + (texts.size() > limit ? ", ..." : "");
  }

  /** Returns as many of the texts as a message usually lists, quoted. */
  public static String list(List<String> texts) {
    return list(texts, MAX_LISTED);
  }

  public String headings() {
    return list(columns.stream().map(TextColumn::name).toList(), MAX_HEADINGS);
  }

  /** Returns a table with the same cells, whose headings and rows can change on their own. */
  public Table copy() {
    IntList numbers = new IntList();
    numbers.setAll(lines.toArray());
    return with(numbers, column -> new TextColumn(column, numbers).takeCellsOf(column));
  }

  /** Returns a table of these rows alone. */
  public Table select(int[] rows) {
    IntList numbers = lines.select(rows);
    return with(numbers, column -> column.select(rows, numbers));
  }

  private Table with(IntList numbers, UnaryOperator<TextColumn> change) {
    List<TextColumn> others = new ArrayList<>(columns);
    others.replaceAll(change);
    UnaryOperator<TextColumn> twin = column -> others.get(columns.indexOf(column));
    TextColumn batch = plan.batch() == null ? null : twin.apply(plan.batch());
    PlanColumns same = new PlanColumns(batch, plan.results().stream().map(twin).toList());
    return new Table(others, numbers, commaSeparated, same, notes, hiddenLines);
  }
}
