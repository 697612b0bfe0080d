package dev.batchline.cli.input.table;

import dev.batchline.InputException;
import dev.batchline.cli.input.headings.Header;
import java.util.List;
import java.util.StringJoiner;

/**
 * The clean table: one heading a column and one row a job, with none of the file's decoration.
 *
 * @param lines each row's number in the file
 * @param commaSeparated whether commas part the fields, so that they hardly mark decimals
 * @param plan where the columns of a saved plan are
 */
public record Table(
    List<TextColumn> columns, IntList lines, boolean commaSeparated, PlanColumns plan) {
  private static final int MAX_QUOTED = 40;
  private static final int MAX_LISTED = 20;

  public int rows() {
    return lines.size();
  }

  /** Returns the start of a message about a cell. */
  public String place(TextColumn column, int row) {
    return "Row " + lines.get(row) + ", " + title(column);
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
    String name = column.name();
    return Header.words(name).size() == 1 && name.equalsIgnoreCase(column.header.key())
        ? name
        : "\"" + name.replace('\n', ' ') + "\"";
  }

  public String headings() {
    StringJoiner list = new StringJoiner(", ");
    for (TextColumn column : columns.subList(0, Math.min(MAX_LISTED, columns.size()))) {
      list.add(quote(column.name()));
    }
    return list + (columns.size() > MAX_LISTED ? ", ..." : "");
  }
}
