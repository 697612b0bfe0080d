package dev.batchline.io.output.data;

import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.PlanText;
import dev.batchline.io.output.text.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Gathers rows as CSV in which no text is taken for a formula. It spells whole numbers straight
 * into UTF-8, since a CSV library would need a string for each of a plan's millions.
 */
public final class Csv implements RowSink {
  private static final int LONG_DIGITS = 19;

  private final boolean terminal;
  private byte[] bytes = new byte[1 << 12];
  private int length;
  private boolean inRow;

  /** With {@code terminal}, control characters are spelt out. */
  public Csv(boolean terminal) {
    this.terminal = terminal;
  }

  public void texts(List<String> texts) {
    row(texts.stream().map(text -> new Cell(Cell.Kind.TEXT, text)).toList());
  }

  public void row(List<Cell> cells) {
    cells.forEach(this::cell);
    endRow();
  }

  @Override
  public void cell(Cell cell) {
    String text = cell.kind() == Cell.Kind.TEXT ? PlanText.toCsv(cell.text()) : cell.text();
    text = terminal ? Terminal.safe(text) : text;
    if (needsQuotes(text)) {
      text = '"' + text.replace("\"", "\"\"") + '"';
    }
    byte[] spelt = text.getBytes(StandardCharsets.UTF_8);
    openCell(spelt.length);
    System.arraycopy(spelt, 0, bytes, length, spelt.length);
    length += spelt.length;
  }

  private boolean needsQuotes(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ',' || c == '"' || c == '\n' || c == '\r') {
        return true;
      }
    }
    // Some readers take a line that starts with # for a comment.
    return !inRow && text.startsWith("#");
  }

  @Override
  public void number(BigDecimal number) {
    if (number.scale() == 0 && number.precision() < LONG_DIGITS) {
      number(number.longValue());
    } else {
      cell(new Cell(Cell.Kind.NUMBER, Numbers.plain(number)));
    }
  }

  @Override
  public void number(long number) {
    if (number == Long.MIN_VALUE) {
      // It alone has no positive.
      cell(new Cell(Cell.Kind.NUMBER, Long.toString(number)));
      return;
    }
    openCell(1 + Digits.ROOM);
    bytes[length] = '-';
    length = Digits.write(Math.abs(number), bytes, length + (number < 0 ? 1 : 0));
  }

  /** Begins a cell, with room for this many bytes and the end of the line. */
  private void openCell(int size) {
    if (length + size + 2 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + size + 2));
    }
    if (inRow) {
      bytes[length++] = ',';
    }
    inRow = true;
  }

  /** Ends a row of at least one cell. */
  void endRow() {
    bytes[length++] = '\n';
    inRow = false;
  }

  /** Writes the rows gathered so far, and forgets them. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
    length = 0;
  }
}
