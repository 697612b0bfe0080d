package dev.batchline.cli.output.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.batchline.cli.notation.Cell;
import dev.batchline.cli.notation.PlanText;
import dev.batchline.cli.output.text.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes cells as CSV in which no text is taken for a formula. */
public final class Csv {
  private final CsvWriter csv;
  private final boolean terminal;

  public Csv(OutputStream out, boolean terminal) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    this.terminal = terminal;
  }

  public void texts(List<String> texts) {
    row(texts.stream().map(text -> new Cell(Cell.Kind.TEXT, text)).toList());
  }

  public void row(List<Cell> cells) {
    String[] fields = new String[cells.size()];
    for (int column = 0; column < fields.length; column++) {
      Cell cell = cells.get(column);
      String field = cell.kind() == Cell.Kind.TEXT ? PlanText.toCsv(cell.text()) : cell.text();
      fields[column] = terminal ? Terminal.safe(field) : field;
    }
    csv.writeRecord(fields);
  }

  public void flush() throws IOException {
    csv.flush();
  }
}
