package dev.batchline.io.input.table;

import dev.batchline.InputException;
import dev.batchline.io.notation.ShellWords;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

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
  private static final int MAX_LISTED = 20;

  public int rows() {
    return lines.size();
  }

  /** Returns the start of a message about a cell. */
  public String place(TextColumn column, int row) {
    TextColumn.Origin origin = column.origin;
    return (origin == null || origin.lines().size() != rows()
            ? "Row " + lines.get(row)
            : origin.title() + ": Row " + origin.lines().get(row))
        + ", "
        + title(column);
  }

  public InputException error(TextColumn column, int row, String problem) {
    return new InputException(place(column, row) + ": " + problem + ".");
  }

  /** Returns an error whose text goes on from the cell's value. */
  public InputException refuse(TextColumn column, int row, String problem) {
    return error(column, row, quote(column.get(row)) + " " + problem);
  }

  public static String title(TextColumn column) {
    return column.named ? "column " + quote(column.name()) : column.name();
  }

  public static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  /** Returns a heading as it is typed after an option. */
  public static String argument(TextColumn column) {
    return ShellWords.quote(column.heading());
  }

  /** Returns the first {@code limit} texts, quoted. */
  public static String list(List<String> texts, int limit) {
    StringJoiner list = new StringJoiner(", ");
    for (String text : texts.subList(0, Math.min(limit, texts.size()))) {
      list.add(quote(text));
    }
    return list + (texts.size() > limit ? ", ..." : "");
  }

  /** Returns a table with the same cells, whose headings can change on their own. */
  public Table copy() {
    List<TextColumn> copies = new ArrayList<>();
    for (TextColumn column : columns) {
      copies.add(column.copy());
    }
    IntList numbers = new IntList();
    for (int row = 0; row < rows(); row++) {
      numbers.add(lines.get(row));
    }
    return withColumns(copies, numbers);
  }

  /** Returns a table of these rows alone. */
  public Table select(int[] rows) {
    List<TextColumn> chosen = new ArrayList<>();
    for (TextColumn column : columns) {
      chosen.add(column.select(rows));
    }
    IntList numbers = new IntList();
    for (int row : rows) {
      numbers.add(lines.get(row));
    }
    return withColumns(chosen, numbers);
  }

  private Table withColumns(List<TextColumn> others, IntList numbers) {
    List<TextColumn> results = new ArrayList<>();
    for (TextColumn result : plan.results()) {
      results.add(others.get(columns.indexOf(result)));
    }
    TextColumn batch = plan.batch() == null ? null : others.get(columns.indexOf(plan.batch()));
    return new Table(
        others, numbers, commaSeparated, new PlanColumns(batch, results), notes, hiddenLines);
  }

  public String headings() {
    return list(columns.stream().map(TextColumn::name).toList(), MAX_LISTED);
  }

  /** Marks the columns at these positions, from 0, as hidden. */
  public void hide(BitSet positions) {
    columns.forEach(column -> column.hidden = positions.get(column.position));
  }

  /** Marks the rows with these numbers in the file as hidden. */
  public void hideRows(BitSet numbers) {
    hiddenLines.or(numbers);
  }

  /** Returns this table with one more note. */
  public Table withNote(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new Table(columns, lines, commaSeparated, plan, more, hiddenLines);
  }
}
