package dev.batchline.io.output.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.PlanText;
import dev.batchline.io.output.text.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Gathers rows as CSV in which no text is taken for a formula. */
public final class Csv {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes);
  private final List<String> fields = new ArrayList<>();
  private final boolean terminal;

  /** With {@code terminal}, control characters are spelt out. */
  public Csv(boolean terminal) {
    this.terminal = terminal;
  }

  public void texts(List<String> texts) {
    row(texts.stream().map(text -> new Cell(Cell.Kind.TEXT, text)).toList());
  }

  /** Adds these cells, and ends the row. */
  public void row(List<Cell> cells) {
    cells.forEach(this::cell);
    writer.writeRecord(fields);
    fields.clear();
  }

  public void cell(Cell cell) {
    String text = cell.kind() == Cell.Kind.TEXT ? PlanText.toCsv(cell.text()) : cell.text();
    fields.add(terminal ? Terminal.safe(text) : text);
  }

  /** Writes the rows gathered so far, and forgets them. */
  public void drainTo(OutputStream out) throws IOException {
    writer.flush();
    bytes.writeTo(out);
    bytes.reset();
  }
}
