package dev.batchline.io.output.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.PlanText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Rows of cells under their headers, for CSV, a workbook or a {@link TextTable}. */
public record CellTable(List<String> headers, List<List<Cell>> rows) {
  /** Returns the table for a terminal: an empty line, then aligned columns. No rows, no lines. */
  public List<String> lines() {
    List<String> lines = new TextTable(this).lines();
    lines.add(0, "");
    return rows.isEmpty() ? List.of() : lines;
  }

  public List<Cell> headerCells() {
    return Lists.map(headers, Cells::text);
  }

  /**
   * Writes CSV in which no text is taken for a formula, and leaves the stream open.
   *
   * @param terminal whether to spell control characters out
   */
  public void writeCsv(OutputStream out, boolean terminal) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(fields(headerCells(), terminal));
    rows.forEach(row -> csv.writeRecord(fields(row, terminal)));
    csv.flush();
  }

  public void writeCsvFile(OutputStream out) throws IOException {
    // Without a byte-order mark, Excel reads the file in the local code page.
    out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    writeCsv(out, false);
  }

  private static String[] fields(List<Cell> row, boolean terminal) {
    String[] fields = new String[row.size()];
    for (int at = 0; at < fields.length; at++) {
      Cell cell = row.get(at);
      String text = cell.kind() == Cell.Kind.TEXT ? PlanText.toCsv(cell.text()) : cell.text();
      fields[at] = terminal ? Terminal.safe(text) : text;
    }
    return fields;
  }
}
