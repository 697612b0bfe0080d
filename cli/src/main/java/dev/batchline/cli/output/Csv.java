package dev.batchline.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.batchline.cli.input.Cell;
import dev.batchline.cli.input.PlanText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes cells as CSV in which no text is taken for a formula. */
final class Csv {
  private final CsvWriter csv;
  private final boolean terminal;

  Csv(Writer out, boolean terminal) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    this.terminal = terminal;
  }

  void texts(List<String> texts) {
    row(texts.stream().map(text -> new Cell(Cell.Kind.TEXT, text)).toList());
  }

  void row(List<Cell> cells) {
    String[] fields = new String[cells.size()];
    for (int column = 0; column < fields.length; column++) {
      Cell cell = cells.get(column);
      String field = cell.kind() == Cell.Kind.TEXT ? PlanText.toCsv(cell.text()) : cell.text();
      fields[column] = terminal ? Terminal.safe(field) : field;
    }
    csv.writeRecord(fields);
  }

  void flush() throws IOException {
    csv.flush();
  }
}
