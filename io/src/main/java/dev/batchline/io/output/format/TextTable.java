package dev.batchline.io.output.format;

import dev.batchline.io.notation.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** A table as people read it, in a terminal or on a page. All its text is safe to print. */
public final class TextTable {
  private static final String GAP = "  ";

  public final List<String> headers;
  public final List<List<String>> rows = new ArrayList<>();
  private final BitSet wordy = new BitSet();

  public TextTable(CellTable table) {
    headers = table.headers().stream().map(Terminal::safe).toList();
    for (List<Cell> row : table.rows()) {
      rows.add(row.stream().map(cell -> Terminal.safe(Cells.shown(cell))).toList());
      for (int at = 0; at < row.size(); at++) {
        if (row.get(at).kind() == Cell.Kind.TEXT || Cells.isDate(row.get(at))) {
          wordy.set(at);
        }
      }
    }
  }

  /** Returns whether a column holds neither text nor dates, and so is set to the right. */
  public boolean isNumeric(int column) {
    return !wordy.get(column);
  }

  /** Returns aligned columns; the header line only if it has any text. */
  public List<String> lines() {
    List<List<String>> all = new ArrayList<>(rows);
    if (!String.join("", headers).isEmpty()) {
      all.add(0, headers);
    }
    int[] widths = new int[headers.size()];
    for (List<String> row : all) {
      Arrays.setAll(widths, at -> Math.max(widths[at], Terminal.width(row.get(at))));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : all) {
      StringJoiner line = new StringJoiner(GAP);
      for (int at = 0; at < widths.length; at++) {
        String padding = " ".repeat(widths[at] - Terminal.width(row.get(at)));
        line.add(isNumeric(at) ? padding + row.get(at) : row.get(at) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
