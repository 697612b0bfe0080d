package dev.batchline.cli.input;

import dev.batchline.cli.input.file.FileOptions;
import dev.batchline.cli.input.file.TableReader;
import dev.batchline.cli.input.table.HeaderSearch;
import dev.batchline.cli.input.table.Table;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads an order table from CSV, TSV or .xlsx. */
public final class OrderReader {
  private OrderReader() {}

  /**
   * Reads a file, which keeps the name that the user gave it.
   *
   * @throws dev.batchline.InputException with a message that does not name the file
   */
  public static OrderFile read(String name, ReadOptions options) {
    List<String> warnings = new ArrayList<>();
    Table table = TableReader.read(name, fileOptions(options), warnings);
    return new Orders(table, options, warnings).toFile(name);
  }

  /** Reads a stream as {@link #read(String, ReadOptions)} reads a file, and leaves it open. */
  public static OrderFile read(String name, InputStream in, ReadOptions options) {
    List<String> warnings = new ArrayList<>();
    Table table = TableReader.read(in, fileOptions(options), warnings);
    return new Orders(table, options, warnings).toFile(name);
  }

  private static FileOptions fileOptions(ReadOptions options) {
    return new FileOptions(
        options.sheet(),
        options.encoding(),
        new HeaderSearch(options.shop().line(), options.columns().headers()));
  }
}
