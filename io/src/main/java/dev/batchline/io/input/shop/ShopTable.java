package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.headings.HeadingHints;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of changeovers, machines or downtime, whose messages name its option and file. */
public final class ShopTable {
  public final TableSource source;
  public final Table table;
  final ShopTableKind kind;
  final List<String> warnings = new ArrayList<>();
  private final Layout orders;
  private @Nullable Values values;

  ShopTable(TableSource source, ShopTableKind kind, TableCache cache, Layout orders) {
    this.source = source;
    this.kind = kind;
    this.orders = orders;
    table = cache.get(source, kind, orders.options, warnings);
  }

  /** Runs a reader of this table, and puts the table's name before all that it has to say. */
  void read(Consumer<ShopTable> reader) {
    source.titled(
        () -> {
          reader.accept(this);
          return this;
        });
    if (values != null) {
      warnings.addAll(values.warnings());
    }
    warnings.forEach(warning -> orders.warn(source.title() + ": " + warning));
  }

  /** Returns a reader of this table's numbers and dates: see {@link Values#forTable}. */
  Values values(Values ofOrders, List<TextColumn> numeric, List<TextColumn> moments) {
    values = ofOrders.forTable(table, numeric, moments);
    return values;
  }

  /** Returns those of the named columns that the table has. */
  List<TextColumn> columns(String... names) {
    return Stream.of(names).map(this::column).filter(Objects::nonNull).toList();
  }

  /** Returns the column with this name. Its own name wins over a synonym. */
  @Nullable TextColumn column(String name) {
    // A table of work centres alone lists each as one machine.
    if (kind == ShopTableKind.MACHINES && meaning("machine").isEmpty()) {
      return name.equals("group") ? null : headed(name.equals("machine") ? "group" : name);
    }
    return headed(name);
  }

  private List<TextColumn> meaning(String name) {
    return table.columns(column -> kind.meaning(column.header).equals(name));
  }

  private @Nullable TextColumn headed(String name) {
    List<TextColumn> exact = table.columns(own -> own.header.key().equals(name.replace("-", "")));
    List<TextColumn> found = exact.isEmpty() ? meaning(name) : exact;
    // Of "Machine ID" and "Machine name", the first stands for both.
    boolean alike =
        name.equals("machine")
            && found.stream().map(own -> own.header.stem()).distinct().count() == 1;
    if (found.size() > 1 && !alike) {
      throw refusal(
          "Both %s and %s could be '%s'; rename or remove one.", found.get(0), found.get(1), name);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  TextColumn required(String name) {
    TextColumn column = column(name);
    if (column == null) {
      throw refusal(
          "There is no '%s' column among %s; give the table a header such as %s.",
          name, table.headings(), kind.contents().example());
    }
    return column;
  }

  /** Refuses a misspelt heading, and asks about any other but a note's, so that no rule is lost. */
  void checkUnreadColumns() {
    List<String> absent = kind.names().stream().filter(name -> column(name) == null).toList();
    for (TextColumn column : meaning("")) {
      if (column.isEmpty()) {
        continue;
      }
      for (String name : absent) {
        int slips = HeadingHints.distance(column.header.key(), name.replace("-", ""));
        if (slips <= (name.length() > 6 ? 2 : 1)) {
          throw refusal(
              "The %s looks like a misspelt '%s'; correct the heading, or remove the column.",
              column, name);
        }
      }
      doubt(column, absent.isEmpty() ? "" : ", which may also have " + String.join(", ", absent));
    }
  }

  void doubt(TextColumn column, String hint) {
    if (!column.header.mentions("remarks")) {
      orders.unread.addOfTable(
          column, quote(column.heading()) + " is not known in " + source.title() + hint);
    }
  }
}
