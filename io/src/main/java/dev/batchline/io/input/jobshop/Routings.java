package dev.batchline.io.input.jobshop;

import static dev.batchline.io.notation.Refusals.refusal;
import static java.util.Objects.requireNonNull;

import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.StepColumns;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.shop.TableCache;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins orders with their products' routings, into one table with a row for each step of each
 * order.
 */
public final class Routings {
  /** What a routing's cell, where it is filled, says better than the order's. */
  private static final Set<String> OF_STEP = Set.of("family", "size", "setup", "max-time");

  private static final int MAX_LISTED = 6;

  private final Table orders;
  private final Table steps;
  private final String title;
  private final ReadOptions options;
  private final IntList orderRows = new IntList();
  private final IntList stepRows = new IntList();

  /** Loads the routings of --routings, and adds their file's warnings. */
  public Routings(Table orders, ReadOptions options, TableCache cache, List<String> warnings) {
    this.orders = orders;
    this.options = options;
    TableSource source = requireNonNull(options.shop().tables().routings());
    title = source.title();
    List<String> own = new ArrayList<>();
    steps = cache.get(source, ShopTableKind.ROUTINGS, options, own);
    own.forEach(warning -> warnings.add(source.title() + ": " + warning));
  }

  public Table join() {
    StepColumns own = new StepColumns(orders, options);
    TextColumn product = own.product();
    TextColumn routed = routedProduct();
    if (product == null) {
      Set<String> known = new HashSet<>(routed.distinct());
      throw Layout.which(
          "product",
          orders.columns(column -> !Collections.disjoint(known, column.distinct())),
          "%s needs each order's product, but there is no 'product' column among %s.",
          title,
          orders.headings());
    }
    TextColumn job = own.order();
    if (job != null && job.repeats()) {
      OpenQuestion question =
          job.ask(
              job.firstRepeat(), "is on an earlier row too; rename one, or say what the rows are");
      throw options.columns().header("job") != null
          ? question
          : question.choice("each row is an order of its own", "--ignore", job.heading());
    }
    match(product, routed);
    IntList lines = orders.lines().select(orderRows.toArray());
    ColumnFinder taken = new ColumnFinder(orders);
    List<TextColumn> columns = new ArrayList<>();
    if (job == null) {
      TextColumn names = new TextColumn(taken.hasHeading("job") ? "job no" : "job", 0, lines);
      Arrays.stream(orderRows.toArray()).forEach(row -> names.add("J" + (row + 1), false));
      columns.add(names);
    }
    List<TextColumn> ofSteps = new ArrayList<>(steps.columns(column -> column != routed));
    for (TextColumn column : orders.ownColumns()) {
      TextColumn better =
          ofSteps.stream().filter(other -> isSameRule(column, other)).findFirst().orElse(null);
      ofSteps.remove(better);
      columns.add(
          fill(new TextColumn(column.name(), columns.size(), lines), column, orderRows, better));
    }
    TextColumn.JoinedFrom origin =
        new TextColumn.JoinedFrom(title, steps.lines().select(stepRows.toArray()));
    for (TextColumn column : ofSteps) {
      String heading = (taken.hasHeading(column.heading()) ? "Routing " : "") + column.name();
      TextColumn joined = new TextColumn(heading, columns.size(), lines);
      joined.origin = origin;
      columns.add(fill(joined, column, stepRows, null));
    }
    return new Table(
        columns, lines, orders.commaSeparated() && steps.commaSeparated(), orders.notes());
  }

  private TextColumn routedProduct() {
    TextColumn chosen = new StepColumns(steps, options).product();
    TextColumn product =
        chosen != null ? chosen : steps.first(column -> ExportNames.isProduct(column.header));
    if (product == null) {
      throw refusal(
          "%s: There is no 'product' column among %s; give the table a header such as product,step,machine,time.",
          title, steps.headings());
    }
    return product;
  }

  private void match(TextColumn product, TextColumn routed) {
    int empty = routed.rows().filter(routed::isEmpty).findFirst().orElse(-1);
    if (empty >= 0) {
      throw refusal(
          "%s: %s: the step has no product; repeat the product on each of its rows.",
          title, routed.place(empty));
    }
    MachineNames names = new MachineNames(routed.distinct());
    Map<Integer, int[]> routes =
        IntList.group(routed.rows(), row -> names.indexOf(routed.get(row)));
    long width = (long) orders.columns().size() + steps.columns().size();
    for (int row = 0; row < orders.rows(); row++) {
      int[] route = routes.get(names.indexOf(product.get(row)));
      if (route == null) {
        throw product.refuse(
            row,
            "has no routing in %s; add its steps there, or name one of %s",
            title,
            Table.list(routed.distinct(), MAX_LISTED));
      } else if ((orderRows.size() + route.length) * width > RawRow.MAX_CELLS) {
        throw product.error(
            row, "the orders' steps pass the limit of 50,000,000 cells; plan fewer orders at once");
      }
      for (int step : route) {
        orderRows.add(row);
        stepRows.add(step);
      }
    }
  }

  private static boolean isSameRule(TextColumn column, TextColumn other) {
    String name = KnownNames.of(column.header);
    return OF_STEP.contains(name)
        && name.equals(KnownNames.of(other.header))
        && column.header.unit() == other.header.unit();
  }

  private TextColumn fill(
      TextColumn joined, TextColumn column, IntList rows, @Nullable TextColumn better) {
    joined.hidden = column.hidden;
    for (int row = 0; row < rows.size(); row++) {
      if (better != null && !better.isEmpty(stepRows.get(row))) {
        joined.addCellOf(better, stepRows.get(row));
      } else {
        joined.addCellOf(column, rows.get(row));
      }
    }
    return joined;
  }
}
