package dev.batchline.io.input.file;

import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.InputException;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.Table;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table from CSV, TSV, .xlsx or .xls. The content tells which, not the name. Its messages
 * do not name the file.
 *
 * @param sheet the workbook's sheet, or null to find it
 * @param encoding the text's encoding, or null to find it
 * @param search recognises the header of the kind of table that is wanted
 * @param warnings takes what the user should know about the file
 */
public record TableReader(
    @Nullable String sheet,
    @Nullable Charset encoding,
    HeaderSearch search,
    List<String> warnings) {
  private static final String ZIP_OR_OLD_OFFICE = "504b0304|d0cf11e0";
  private static final String GZIP_OR_PDF = "1f8b08.*|25504446";

  /** Reads a stream, which is left open, or without one the file {@code name}. */
  public Table read(String name, @Nullable InputStream in) {
    return read(in == null ? TableFiles.open(new File(name)) : CloseShieldInputStream.wrap(in));
  }

  /** Reads the table that an option names. Only here do messages begin with its title. */
  public static Table read(
      TableSource source, @Nullable Charset encoding, HeaderSearch search, List<String> warnings) {
    TableReader reader = new TableReader(source.sheet(), encoding, search, warnings);
    return source.titled(() -> reader.read(source.files().open(source.file())));
  }

  private Table read(InputStream source) {
    try (InputStream in = new BufferedInputStream(source)) {
      String magic = magic(in);
      if (magic.matches(GZIP_OR_PDF)) {
        throw refusal("This is a compressed file or a PDF; give CSV, TSV or a workbook.");
      } else if (!magic.matches(ZIP_OR_OLD_OFFICE)) {
        return readText(in);
      } else if (encoding != null && search.isForOrders()) {
        warnings.add("--encoding has no effect on a workbook.");
      }
      return WorkbookFile.open(in, book -> WorkbookFile.read(book, sheet, search, warnings));
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(e);
    }
  }

  /**
   * Returns the names of a workbook's visible sheets that hold this kind of table, and closes it.
   */
  public static List<String> sheetsHolding(InputStream source, HeaderSearch search) {
    try (InputStream in = new BufferedInputStream(source)) {
      return magic(in).matches(ZIP_OR_OLD_OFFICE)
          ? WorkbookFile.open(in, book -> WorkbookFile.sheetsHolding(book, search))
          : List.of();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private Table readText(InputStream in) throws IOException {
    if (sheet != null) {
      warnings.add(
          (search.isForOrders() ? "--sheet" : "A sheet's name") + " has no effect on a text file.");
    }
    TextFile text = TextFile.of(in, encoding);
    if (encoding == null && !text.isUnicode()) {
      warnings.add(
          "The text is read as %s; if names look wrong, save it as CSV UTF-8, or give --encoding."
              .formatted(text.encoding()));
    }
    try {
      Table table = CsvFile.read(text.reader(), search, warnings);
      if (!text.isUnicode()) {
        table.notes().add("Read as " + text.encoding());
      }
      return table;
    } catch (CharacterCodingException e) {
      throw refusal(
          "This is not %s text; save it as CSV UTF-8, or name its code page with --encoding, such as windows-1252, windows-1251, GBK or Shift_JIS.",
          text.encoding());
    }
  }

  /** Returns the first four bytes in hexadecimal, and leaves them to be read again. */
  private static String magic(InputStream in) throws IOException {
    in.mark(4);
    byte[] magic = in.readNBytes(4);
    in.reset();
    return HexFormat.of().formatHex(magic);
  }

  public static InputException unreadable(Exception e) {
    return new InputException(
        "The file cannot be read (" + e.getMessage() + "); check it and try again.");
  }
}
