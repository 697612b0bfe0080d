package dev.batchline.io.input;

import static dev.batchline.io.notation.Refusals.refusal;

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
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.shop.ShopReader;
import dev.batchline.io.input.shop.ShopTable;
import dev.batchline.io.input.shop.TableCache;
import dev.batchline.io.input.shop.WorkCentres;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.ColumnCells;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Cell;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a job shop's tables into a problem. */
final class JobShopOrders {
  private final Layout layout;
  private final ShopOptions shop;
  private final ShopReader tables;
  private final Values values;
  private final Problem.Builder problem = Problem.jobShop();

  JobShopOrders(Layout layout, TableCache cache) {
    this.layout = layout;
    shop = layout.shop;
    refuse(shop.minBatchSize() > 1, "--min-batch-size", "");
    refuse(
        shop.handover() == Handover.JOB,
        "--handover job",
        ", and give the machine the batching 'campaign'");
    refuse(!shop.forcedCuts().isEmpty(), "--force-cut", "");
    refuse(!shop.forbiddenCuts().isEmpty(), "--forbid-cut", "");
    FamilyCheck.apply(layout);
    tables = new ShopReader(layout, cache);
    values = tables.values;
  }

  private static void refuse(boolean given, String option, String remedy) {
    if (given) {
      throw refusal("A job shop has no %s; leave it out%s.", option, remedy);
    }
  }

  OrderFile toFile(String name, RowFilter chosen) {
    WorkCentres centres = tables.workCentres(problem);
    if (tables.hasCapacity() && !layout.has("size") && layout.isNew()) {
      throw layout.whichSize("A machine's capacity", "steps in a batch with max-batch-size");
    }
    boolean saved = StepTable.isSavedPlan(layout.table);
    Table steps =
        saved ? layout.table : new StepWriter(layout, chosen.over(), values, centres).write();
    if (steps.rows() == 0) {
      throw new InputException("Every step is over, so nothing is left to plan.");
    }
    Layout plain = saved ? layout : StepTable.layout(steps, layout.options, layout.warnings);
    Values cells =
        saved
            ? values
            : values.forTable(steps, plain.columns(Role::isNumber), plain.columns(Role::isMoment));
    StepReader reader = new StepReader(plain, cells, centres);
    List<int[]> rows = reader.orders.all;
    rules(rows, plain.require("step"));
    reader.addTo(problem);
    boolean partial = !chosen.notes().isEmpty() || shop.tables().routings() != null || saved;
    tables.readJobShop(problem, centres, partial && centres.described().isEmpty());
    layout.unread.ask();
    Problem built;
    try {
      built = problem.build();
    } catch (StepException e) {
      throw reader.placed(e);
    }
    Stream.of(values.warnings(), cells.warnings(), reader.orders.warnings.values())
        .flatMap(Collection::stream)
        .distinct()
        .forEach(layout.warnings::add);
    List<String> notes = ReadingNotes.of(layout, chosen.notes(), false);
    if (!centres.described().isEmpty() && !centres.undescribed().isEmpty()) {
      notes.add(
          "Not in the table of machines, so they take one step at a time: "
              + Table.list(centres.undescribed()));
    }
    NextDay day = new NextDay(built, layout, values);
    return new OrderFile(
        name,
        day.inJobShop(),
        steps.columns().stream()
            .map(column -> shown(new ColumnCells(column, plain.role(column), cells), rows))
            .toList(),
        values.clock(),
        List.copyOf(layout.warnings),
        notes,
        job -> rows.get(job).clone(),
        List.copyOf(tables.downtime),
        true,
        steps.lines()::get,
        tables::initialFamily,
        day.previous,
        tables.all().filter(own -> own.source.file().equals(name)).map(this::sheet).toList());
  }

  private void rules(List<int[]> orders, TextColumn step) {
    problem.anticipatorySetup(shop.anticipatorySetup()).maxBatchSize(shop.maxBatchSize());
    problem.setup(
        shop.setup() == null
            ? BigDecimal.ZERO
            : values.option("--setup", shop.setup(), Role.SETUP));
    if (shop.batchingChosen()
        && shop.batching() != Batching.NONE
        && orders.stream()
            .anyMatch(rows -> Arrays.stream(rows).mapToObj(step::get).distinct().count() > 1)) {
      throw refusal(
          "--batching would hold for every machine of the job shop; leave it out, and give each machine's in a 'batching' column of --machines.");
    } else if (shop.batchingChosen()) {
      problem.batching(shop.batching());
    }
    Optional.ofNullable(shop.tables().breaks()).ifPresent(problem::breaks);
    if (values.clock().hasDates()) {
      problem.hours(layout.options.calendar().workingHours("", values.clock()));
    }
  }

  /** An order's cell is the first that its steps fill. */
  private static OrderColumn shown(ColumnCells cells, List<int[]> rows) {
    TextColumn column = cells.column();
    return new OrderColumn(
        column.name(), cells.role(), job -> cells.apply(column.firstFilled(rows.get(job))), cells);
  }

  private OrderFile.Sheet sheet(ShopTable own) {
    List<ColumnCells> columns =
        own.table.columns().stream()
            .map(column -> new ColumnCells(column, Role.CARRIED, values))
            .toList();
    IntFunction<List<Cell>> cells =
        row -> columns.stream().map(column -> column.apply(row)).toList();
    return new OrderFile.Sheet(
        ShopSheets.savedName(own.source.option()),
        own.table.columns().stream().map(TextColumn::name).toList(),
        IntStream.range(0, own.table.rows()).mapToObj(cells).toList());
  }
}
