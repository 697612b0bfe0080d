package dev.batchline.io.input.jobshop;

import dev.batchline.InputException;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.StepColumns;
import dev.batchline.io.input.headings.ExportNames;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.shop.MachineNames;
import dev.batchline.io.input.shop.ShopTable;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.PlanColumns;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins orders with their products' routings, into one table with a row for each step of each
 * order.
 */
public final class Routings {
  /** What a routing's cell, where it is filled, says better than the order's. */
  private static final Set<String> OF_STEP = Set.of("family", "size", "setup", "max-time");

  private static final long MAX_CELLS = 50_000_000;
  private static final int MAX_LISTED = 6;

  private final Table orders;
  private final Table steps;
  private final String title;
  private final ReadOptions options;
  private final IntList orderRows = new IntList();
  private final IntList stepRows = new IntList();

  public Routings(Table orders, ShopTable routings, ReadOptions options) {
    this.orders = orders;
    this.options = options;
    steps = routings.table;
    title = routings.source.title();
  }

  public Table join() {
    StepColumns own = new StepColumns(orders, options);
    TextColumn product = own.product();
    TextColumn routed = routedProduct();
    if (product == null) {
      Set<String> known = new HashSet<>(routed.distinct(Integer.MAX_VALUE));
      throw Layout.which(
          title
              + " needs each order's product, but there is no 'product' column among "
              + orders.headings()
              + ".",
          "product",
          orders.columns().stream()
              .filter(column -> !Collections.disjoint(known, column.distinct(Integer.MAX_VALUE)))
              .toList());
    }
    TextColumn job = own.order();
    if (job != null && job.firstRepeat() >= 0 && !job.isEmpty(job.firstRepeat())) {
      OpenQuestion question =
          new OpenQuestion(
              orders.place(job, job.firstRepeat())
                  + ": "
                  + Table.quote(job.get(job.firstRepeat()))
                  + " is on an earlier row too; rename one, or say what the rows are.");
      throw options.columns().header("job") != null
          ? question
          : question.choice("each row is an order of its own", "--ignore", job.heading());
    }
    match(product, routed);
    List<TextColumn> columns = new ArrayList<>();
    if (job == null) {
      TextColumn names =
          new TextColumn(new ColumnFinder(orders).hasHeading("job") ? "job no" : "job", 0);
      columns.add(names);
      for (int row = 0; row < orderRows.size(); row++) {
        names.add("J" + (orderRows.get(row) + 1), false);
      }
    }
    List<TextColumn> ofSteps = new ArrayList<>(steps.columns());
    ofSteps.remove(routed);
    for (TextColumn column : orders.columns()) {
      TextColumn better =
          ofSteps.stream().filter(other -> isSameRule(column, other)).findFirst().orElse(null);
      ofSteps.remove(better);
      if (!orders.plan().contains(column)) {
        columns.add(copy(column, column.name(), columns.size(), orderRows, better));
      }
    }
    TextColumn.Origin origin = new TextColumn.Origin(title, lines(steps, stepRows));
    for (TextColumn column : ofSteps) {
      boolean taken = new ColumnFinder(orders).hasHeading(column.heading());
      TextColumn copy =
          copy(
              column,
              taken ? "Routing " + column.name() : column.name(),
              columns.size(),
              stepRows,
              null);
      copy.origin = origin;
      columns.add(copy);
    }
    return new Table(
        columns,
        lines(orders, orderRows),
        orders.commaSeparated() && steps.commaSeparated(),
        new PlanColumns(null, List.of()),
        orders.notes(),
        new BitSet());
  }

  private TextColumn routedProduct() {
    TextColumn chosen = new StepColumns(steps, options).product();
    return Stream.concat(
            Stream.ofNullable(chosen),
            steps.columns().stream().filter(column -> ExportNames.isProduct(column.header)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    title
                        + ": There is no 'product' column among "
                        + steps.headings()
                        + "; give the table a header such as product,step,machine,time."));
  }

  private void match(TextColumn product, TextColumn routed) {
    List<String> known = routed.distinct(Integer.MAX_VALUE);
    MachineNames names = new MachineNames(known);
    Map<Integer, IntList> routes = new HashMap<>();
    for (int row = 0; row < steps.rows(); row++) {
      if (routed.isEmpty(row)) {
        throw new InputException(
            title
                + ": "
                + steps.place(routed, row)
                + ": the step has no product; repeat the product on each of its rows.");
      }
      routes.computeIfAbsent(names.indexOf(routed.get(row)), key -> new IntList()).add(row);
    }
    for (int row = 0; row < orders.rows(); row++) {
      IntList route = routes.get(names.indexOf(product.get(row)));
      if (route == null) {
        throw orders.refuse(
            product,
            row,
            "has no routing in "
                + title
                + "; add its steps there, or name one of "
                + Table.list(known, MAX_LISTED));
      } else if ((long) (orderRows.size() + route.size())
              * (orders.columns().size() + steps.columns().size())
          > MAX_CELLS) {
        throw orders.error(
            product,
            row,
            "the orders' steps pass the limit of 50,000,000 cells; plan fewer orders at once");
      }
      for (int step : route.toArray()) {
        orderRows.add(row);
        stepRows.add(step);
      }
    }
  }

  private static boolean isSameRule(TextColumn column, TextColumn other) {
    KnownNames.Match match = KnownNames.match(column.header);
    KnownNames.Match its = KnownNames.match(other.header);
    return match != null
        && its != null
        && OF_STEP.contains(match.name())
        && match.name().equals(its.name())
        && column.header.unit() == other.header.unit();
  }

  private TextColumn copy(
      TextColumn column, String heading, int position, IntList rows, @Nullable TextColumn better) {
    TextColumn copy = new TextColumn(heading, position);
    copy.hidden = column.hidden;
    for (int row = 0; row < rows.size(); row++) {
      if (better != null && !better.isEmpty(stepRows.get(row))) {
        copy.add(better.get(stepRows.get(row)), better.isTyped(stepRows.get(row)));
      } else {
        copy.add(column.get(rows.get(row)), column.isTyped(rows.get(row)));
      }
    }
    return copy;
  }

  private static IntList lines(Table table, IntList rows) {
    IntList lines = new IntList();
    for (int row : rows.toArray()) {
      lines.add(table.lines().get(row));
    }
    return lines;
  }
}
