package dev.batchline.io.input.file;

import dev.batchline.InputException;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.Table;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.List;

/** Reads a table from CSV, TSV, .xlsx or .xls. The content tells which, not the name. */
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

  /**
   * Returns the names of a workbook's visible sheets that hold this kind of table, and none for a
   * text file. The stream is left open.
   */
  public static List<String> sheetsHolding(InputStream source, HeaderSearch search) {
    try {
      InputStream in = new BufferedInputStream(source);
      return isWorkbook(magic(in)) ? WorkbookFile.sheetsHolding(in, search) : List.of();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static Table readByContent(InputStream source, FileOptions options, List<String> warnings)
      throws IOException {
    InputStream in = new BufferedInputStream(source);
    byte[] magic = magic(in);
    if (isWorkbook(magic)) {
      if (options.encoding() != null && options.search().isForOrders()) {
        warnings.add("--encoding has no effect on a workbook.");
      }
      return WorkbookFile.read(in, options, warnings);
    } else if (startsWith(magic, GZIP) || startsWith(magic, PDF)) {
      throw new InputException("This is a compressed file or a PDF; give CSV, TSV or a workbook.");
    } else if (options.sheet() != null) {
      warnings.add(
          (options.search().isForOrders() ? "--sheet" : "A sheet's name")
              + " has no effect on a text file.");
    }
    TextFile text = TextFile.of(in, options.encoding());
    try {
      if (options.encoding() == null && !text.isUnicode()) {
        warnings.add(
            "The text is read as "
                + text.encoding()
                + "; if names look wrong, save it as CSV UTF-8, or give --encoding.");
      }
      Table table = CsvFile.read(text.reader(), options.search(), warnings);
      return text.isUnicode() ? table : table.withNote("Read as " + text.encoding());
    } catch (CharacterCodingException e) {
      throw new InputException(
          "This is not "
              + text.encoding()
              + " text; save it as CSV UTF-8, or name its code page with --encoding, such as"
              + " windows-1252, windows-1251, GBK or Shift_JIS.");
    }
  }

  private static byte[] magic(InputStream in) throws IOException {
    in.mark(ZIP.length);
    byte[] magic = in.readNBytes(ZIP.length);
    in.reset();
    return magic;
  }

  private static boolean isWorkbook(byte[] magic) {
    return startsWith(magic, ZIP) || startsWith(magic, OLD_OFFICE);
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
