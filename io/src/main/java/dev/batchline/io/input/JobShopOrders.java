package dev.batchline.io.input;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.InputException;
import dev.batchline.Problem;
import dev.batchline.StepException;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.jobshop.StepReader;
import dev.batchline.io.input.jobshop.StepWriter;
import dev.batchline.io.input.rows.RowFilter;
import dev.batchline.io.input.rows.RowGroups;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.shop.ShopReader;
import dev.batchline.io.input.shop.ShopTable;
import dev.batchline.io.input.shop.WorkCentres;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.ColumnCells;
import dev.batchline.io.input.values.TableValues;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a job shop's tables into a problem. */
final class JobShopOrders {
  private static final int MAX_LISTED = 12;

  private final ReadOptions options;
  private final ShopOptions shop;
  private final List<String> warnings;
  private final Problem.Builder problem = Problem.jobShop();

  JobShopOrders(ReadOptions options, List<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    shop = options.shop();
    String lacking =
        shop.minBatchSize() > 1
            ? "--min-batch-size"
            : shop.handover() == Handover.JOB
                ? "--handover job"
                : !shop.forcedCuts().isEmpty()
                    ? "--force-cut"
                    : !shop.forbiddenCuts().isEmpty() ? "--forbid-cut" : null;
    if (lacking != null) {
      throw new InputException(
          "A job shop has no "
              + lacking
              + "; leave it out"
              + (shop.handover() == Handover.JOB
                  ? ", and give the machine the batching 'campaign'."
                  : "."));
    }
  }

  /** Reads {@code table}, whose columns have their meanings. */
  OrderFile read(String name, Table table, Layout layout, RowFilter chosen, ShopTable.Cache cache) {
    TextColumn family = layout.get("family");
    if (family != null) {
      FamilyCheck.apply(table, layout, options, family, warnings);
    }
    ShopReader tables = new ShopReader(table, layout, options, cache, warnings);
    Values values = TableValues.of(table, layout, options, tables.times(), warnings);
    WorkCentres centres = tables.workCentres(problem, values);
    if ((shop.capacity() != null || tables.hasCapacities())
        && layout.get("size") == null
        && layout.isNew()) {
      throw layout.whichNumbers(
          "A machine's capacity needs a 'size' column; name one with --column size=HEADER, or limit the number of steps in a batch with max-batch-size.",
          "size");
    }
    boolean saved = StepTable.isSavedPlan(table);
    Table steps =
        saved
            ? table
            : new StepWriter(table, layout, chosen.over(), options, values, centres, warnings)
                .write();
    if (steps.rows() == 0) {
      throw new InputException("Every step is over, so nothing is left to plan.");
    }
    Layout plain = saved ? layout : StepTable.layout(steps, options, warnings);

    Values cells =
        saved
            ? values
            : values.forTable(
                steps,
                columns(steps, plain, Values::isNumber),
                columns(steps, plain, Values::isMoment));
    StepReader reader = new StepReader(steps, plain, cells, centres);
    rules(values, reader.rows(), Objects.requireNonNull(plain.get("step")));
    reader.addTo(problem);
    tables.read(
        problem,
        centres,
        centres.described().isEmpty()
            && (!chosen.notes().isEmpty() || shop.tables().routings() != null || saved),
        values);
    layout.unread().ask();
    Problem built;
    try {
      built = problem.build();
    } catch (StepException e) {
      throw reader.placed(e);
    }
    Stream.of(values.warnings(), cells.warnings(), reader.rows().warnings())
        .flatMap(Collection::stream)
        .distinct()
        .forEach(warnings::add);
    List<String> notes =
        new ArrayList<>(ReadingNotes.of(table, layout, options.rows(), chosen.notes(), false));
    if (!centres.described().isEmpty() && !centres.undescribed().isEmpty()) {
      notes.add(
          "Not in the table of machines, so they take one step at a time: "
              + Table.list(centres.undescribed(), MAX_LISTED));
    }
    List<int[]> rows = reader.rows().all();
    OrderFile file =
        new OrderFile(
            name,
            built,
            shown(steps, plain, cells, rows),
            values.clock(),
            List.copyOf(warnings),
            notes,
            job -> rows.get(job).clone(),
            tables.downtime(),
            true,
            steps.lines()::get,
            tables::initialFamily,
            List.of(),
            tables.all().stream()
                .filter(own -> own.source.file().equals(name))
                .map(own -> sheet(own, values))
                .toList());
    return new NextDay(file, options, values).inJobShop(layout.get("job"));
  }

  private static List<TextColumn> columns(Table table, Layout layout, Predicate<Role> kind) {
    return table.columns().stream().filter(column -> kind.test(layout.role(column))).toList();
  }

  private void rules(Values values, RowGroups orders, TextColumn step) {
    problem
        .anticipatorySetup(shop.anticipatorySetup())
        .maxBatchSize(shop.maxBatchSize())
        .setup(
            shop.setup() == null ? BigDecimal.ZERO : values.option("--setup", shop.setup(), true));
    if (shop.batchingChosen()
        && shop.batching() != Batching.NONE
        && orders.all().stream()
            .anyMatch(rows -> Arrays.stream(rows).mapToObj(step::get).distinct().count() > 1)) {
      throw new InputException(
          "--batching would hold for every machine of the job shop; leave it out, and give each machine's in a 'batching' column of --machines.");
    } else if (shop.batchingChosen()) {
      problem.batching(shop.batching());
    }
    if (shop.tables().breaks() != null) {
      problem.breaks(shop.tables().breaks());
    }
    if (values.clock().hasDates()) {
      problem.hours(options.calendar().workingHours("", values.clock()));
    }
  }

  private static List<OrderColumn> shown(
      Table steps, Layout layout, Values values, List<int[]> rows) {
    List<OrderColumn> columns = new ArrayList<>();
    for (TextColumn column : steps.columns()) {
      ColumnCells cells = new ColumnCells(column, layout.role(column), values);
      columns.add(
          new OrderColumn(
              column.name(),
              layout.role(column),
              job ->
                  Arrays.stream(rows.get(job))
                      .filter(row -> !column.isEmpty(row))
                      .mapToObj(cells)
                      .findFirst()
                      .orElse(Cell.EMPTY),
              cells));
    }
    return List.copyOf(columns);
  }

  private static OrderFile.Sheet sheet(ShopTable own, Values values) {
    List<TextColumn> columns = own.table.columns();
    return new OrderFile.Sheet(
        ShopSheets.savedName(own.source.option()),
        columns.stream().map(TextColumn::name).toList(),
        IntStream.range(0, own.table.rows())
            .mapToObj(
                row ->
                    columns.stream()
                        .map(column -> new ColumnCells(column, Role.CARRIED, values).apply(row))
                        .toList())
            .toList());
  }
}
