package dev.batchline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks, and edits their XML to get what other programs write. */
final class Books {
  static final String SHEET = "xl/worksheets/sheet1.xml";

  private Books() {}

  static byte[] of(Consumer<Workbook> contents) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      contents.accept(book);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns a workbook of one sheet with these comma-separated cells, then changed. */
  static byte[] of(String table, Consumer<Worksheet> change) {
    return of(book -> change.accept(fill(book.newWorksheet("Orders"), table)));
  }

  static Worksheet fill(Worksheet sheet, String table) {
    String[] rows = table.split("\n", -1);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?[\\d.]+")) {
          sheet.value(row, column, Double.valueOf(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  /** Replaces the XML of one cell, such as B2. */
  static byte[] withCell(byte[] book, String cell, String type, String contents) {
    String xml = "<c r=\"" + cell + "\" t=\"" + type + "\">" + contents + "</c>";
    return edit(book, SHEET, sheet -> sheet.replaceFirst("<c r=\"" + cell + "\".*?</c>", xml));
  }

  static byte[] edit(byte[] book, String part, UnaryOperator<String> change) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(book).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var entry : Collections.list(in.getEntries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        String changed = entry.getName().equals(part) ? change.apply(xml) : xml;
        if (entry.getName().equals(part) && changed.equals(xml)) {
          throw new AssertionError("The edit changes nothing in " + xml);
        }
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(changed.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
