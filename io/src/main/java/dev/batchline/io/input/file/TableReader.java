package dev.batchline.io.input.file;

import dev.batchline.InputException;
import dev.batchline.io.input.table.Table;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** Reads a table from CSV, TSV or .xlsx. The content tells which, not the name. */
public final class TableReader {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
  private static final byte[] GZIP = {0x1F, (byte) 0x8B, 8};
  private static final byte[] PDF = {'%', 'P', 'D', 'F'};

  private TableReader() {}

  /**
   * Reads a file, and adds to {@code warnings} what the user should know about it.
   *
   * @throws InputException with a message that does not name the file
   */
  public static Table read(String name, FileOptions options, List<String> warnings) {
    File file = new File(name);
    if (file.isDirectory()) {
      throw new InputException("This is a folder; give the files in it.");
    }
    try (InputStream in = new FileInputStream(file)) {
      return readByContent(in, options, warnings);
    } catch (FileNotFoundException e) {
      throw new InputException(
          file.exists()
              ? "The file cannot be opened; check its permissions, or close it in the spreadsheet."
              : "There is no such file; check the name and the folder.");
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(e);
    }
  }

  /**
   * Reads a stream as {@link #read(String, FileOptions, List)} reads a file, and leaves it open.
   */
  public static Table read(InputStream in, FileOptions options, List<String> warnings) {
    try {
      return readByContent(in, options, warnings);
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(e);
    }
  }

  private static Table readByContent(InputStream source, FileOptions options, List<String> warnings)
      throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(ZIP.length);
    byte[] magic = in.readNBytes(ZIP.length);
    in.reset();
    Table table;
    if (startsWith(magic, ZIP)) {
      if (options.encoding() != null && options.search().isForOrders()) {
        warnings.add("--encoding has no effect on a workbook.");
      }
      table = WorkbookFile.read(in, options, warnings);
    } else if (startsWith(magic, OLD_OFFICE)) {
      throw new InputException(
          "This is an old .xls workbook, or one with a password; save it as .xlsx with no password, or as CSV.");
    } else if (startsWith(magic, GZIP) || startsWith(magic, PDF)) {
      throw new InputException("This is a compressed file or a PDF; give CSV, TSV or .xlsx.");
    } else {
      if (options.sheet() != null) {
        warnings.add(
            (options.search().isForOrders() ? "--sheet" : "A sheet's name")
                + " has no effect on a text file.");
      }
      table = CsvFile.read(in, options, warnings);
    }
    return table;
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  private static InputException unreadable(Exception e) {
    return new InputException(
        "The file cannot be read (" + e.getMessage() + "); check it and try again.");
  }
}
