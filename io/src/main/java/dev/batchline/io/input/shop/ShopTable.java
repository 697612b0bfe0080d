package dev.batchline.io.input.shop;

import dev.batchline.InputException;
import dev.batchline.io.input.columns.UnreadColumns;
import dev.batchline.io.input.file.FileOptions;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table of changeovers, machines or downtime, whose messages name its option and file. */
public final class ShopTable {
  public final TableSource source;
  public final Table table;
  private final ShopTableKind kind;
  private final List<String> fileWarnings;

  private ShopTable(TableSource source, ShopTableKind kind, Table table, List<String> warnings) {
    this.source = source;
    this.kind = kind;
    this.table = table;
    fileWarnings = warnings;
  }

  /** Keeps the last table of each kind, since the orders are read again after every question. */
  public static final class Cache {
    private final Map<ShopTableKind, ShopTable> loaded = new HashMap<>();

    /** Returns the table, with headings of its own to change. */
    public synchronized ShopTable get(
        TableSource source, ShopTableKind kind, @Nullable Charset encoding) {
      ShopTable last = loaded.get(kind);
      if (last == null || !last.source.equals(source)) {
        last = load(source, kind, encoding);
        loaded.put(kind, last);
      }
      return new ShopTable(source, kind, last.table.copy(), last.fileWarnings);
    }
  }

  private static ShopTable load(
      TableSource source, ShopTableKind kind, @Nullable Charset encoding) {
    FileOptions options = new FileOptions(source.sheet(), encoding, kind);
    List<String> warnings = new ArrayList<>();
    try {
      InputStream in = source.files().open(source.file());
      Table table =
          in == null
              ? TableReader.read(source.file(), options, warnings)
              : TableReader.read(in, options, warnings);
      return new ShopTable(source, kind, table, warnings);
    } catch (InputException e) {
      throw new InputException(source.title() + ": " + e.getMessage());
    }
  }

  /** Runs a reader of this table, and puts the table's name before all that it has to say. */
  public void read(List<String> warnings, Consumer<List<String>> reader) {
    String prefix = source.title() + ": ";
    List<String> own = new ArrayList<>(fileWarnings);
    try {
      reader.accept(own);
    } catch (InputException e) {
      throw new InputException(prefix + e.getMessage());
    } catch (OpenQuestion question) {
      throw question.after(prefix);
    }
    own.forEach(warning -> warnings.add(prefix + warning));
  }

  /** Returns the column with this name. Its own name wins over a synonym. */
  @Nullable TextColumn column(String name) {
    // A table of work centres alone lists each as one machine.
    if (kind == ShopTableKind.MACHINES
        && table.columns().stream()
            .noneMatch(column -> kind.meaning(column.header).equals("machine"))) {
      return name.equals("group") ? null : headed(name.equals("machine") ? "group" : name);
    }
    return headed(name);
  }

  private @Nullable TextColumn headed(String name) {
    List<TextColumn> found = new ArrayList<>();
    for (TextColumn column : table.columns()) {
      if (kind.meaning(column.header).equals(name)) {
        found.add(column);
      }
    }
    if (found.stream().anyMatch(column -> isNamed(column, name))) {
      found.removeIf(column -> !isNamed(column, name));
    }
    if (name.equals("machine")
        && found.stream().map(column -> ExportNames.stem(column.header)).distinct().count() == 1) {
      // Of "Machine ID" and "Machine name", the first stands for both.
      return found.get(0);
    } else if (found.size() > 1) {
      throw new InputException(
          "Both "
              + Table.title(found.get(0))
              + " and "
              + Table.title(found.get(1))
              + " could be '"
              + name
              + "'; rename or remove one.");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private static boolean isNamed(TextColumn column, String name) {
    return column.header.key().equals(name.replace("-", ""));
  }

  TextColumn required(String name) {
    TextColumn column = column(name);
    if (column == null) {
      throw new InputException(
          "There is no '"
              + name
              + "' column among "
              + table.headings()
              + "; give the table a header such as "
              + kind.example()
              + ".");
    }
    return column;
  }

  /**
   * Refuses a misspelt heading, and has any other that is no note asked about, so that no rule is
   * lost silently.
   */
  void checkUnreadColumns(UnreadColumns unread) {
    List<String> absent = kind.names().stream().filter(name -> column(name) == null).toList();
    for (TextColumn column : table.columns()) {
      String meaning = kind.meaning(column.header);
      if (column.isEmpty() || !meaning.isEmpty()) {
        continue;
      }
      for (String name : absent) {
        if (HeadingHints.distance(column.header.key(), name.replace("-", ""))
            <= (name.length() > 6 ? 2 : 1)) {
          throw new InputException(
              "The "
                  + Table.title(column)
                  + " looks like a misspelt '"
                  + name
                  + "'; correct the heading, or remove the column.");
        }
      }
      doubt(
          column,
          absent.isEmpty() ? "" : ", which may also have " + String.join(", ", absent),
          unread);
    }
  }

  void doubt(TextColumn column, String hint, UnreadColumns unread) {
    if (!ExportNames.isRemark(column.header)) {
      unread.addOfTable(
          column, Table.quote(column.heading()) + " is not known in " + source.title() + hint);
    }
  }

  /** Returns a cell that must be filled. */
  String text(TextColumn column, int row, String remedy) {
    if (column.isEmpty(row)) {
      throw table.error(column, row, "the cell is empty; " + remedy);
    }
    return column.get(row);
  }
}
