package dev.batchline.io.output.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Rows of text for people, in a terminal or on a page. Every cell is made safe on entry. */
public final class TextTable {
  private static final String GAP = "  ";

  public final List<String> headers = new ArrayList<>();
  public final List<List<String>> rows = new ArrayList<>();
  private final BitSet numeric = new BitSet();

  public TextTable text(String header) {
    return column(header, false);
  }

  public TextTable number(String header) {
    return column(header, true);
  }

  /** Adds a column, which is set to the right if it holds numbers. */
  public TextTable column(String header, boolean numbers) {
    numeric.set(headers.size(), numbers);
    headers.add(Terminal.safe(header));
    return this;
  }

  public boolean isNumeric(int column) {
    return numeric.get(column);
  }

  public void add(String... cells) {
    add(List.of(cells));
  }

  /** Adds a row, which may stop short of the last column. */
  public void add(List<String> cells) {
    List<String> row = new ArrayList<>(cells.size());
    for (String cell : cells) {
      row.add(Terminal.safe(cell));
    }
    rows.add(row);
  }

  /** Prints the table after an empty line. */
  public void printApart(Writer out) throws IOException {
    out.write('\n');
    print(out);
  }

  /** Prints aligned columns; the header line only if it has any text. */
  public void print(Writer out) throws IOException {
    int[] widths = new int[headers.size()];
    List<List<String>> lines = new ArrayList<>(rows);
    if (!String.join("", headers).isEmpty()) {
      lines.add(0, headers);
    }
    for (List<String> line : lines) {
      for (int column = 0; column < line.size(); column++) {
        widths[column] = Math.max(widths[column], Terminal.width(line.get(column)));
      }
    }
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < line.size(); column++) {
        String cell = line.get(column);
        String padding = " ".repeat(widths[column] - Terminal.width(cell));
        text.append(isNumeric(column) ? padding + cell : cell + padding).append(GAP);
      }
      out.write(text.toString().stripTrailing());
      out.write('\n');
    }
  }
}
