package dev.batchline.io.input;

import dev.batchline.Freeze.FrozenBatch;
import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.jobshop.StepReader;
import dev.batchline.io.input.rows.JobSorter;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.rows.OperationJobs;
import dev.batchline.io.input.rows.RowJobs;
import dev.batchline.io.input.shop.JobFit;
import dev.batchline.io.input.shop.NamedCuts;
import dev.batchline.io.input.shop.ShopReader;
import dev.batchline.io.input.shop.TableCache;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.ColumnCells;
import dev.batchline.io.input.values.Priorities;
import dev.batchline.io.input.values.WorkTimes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a line's table, whose columns have their meanings, into a problem, job by job. */
final class Orders {
  private static final Set<Role> OPTIONAL =
      EnumSet.of(
          Role.DUE, Role.WEIGHT, Role.RELEASE, Role.DEADLINE, Role.SETUP, Role.SIZE, Role.MAX_TIME);

  /** A column of numbers that an order may have. */
  private record Figures(TextColumn column, Role role, IntFunction<Number> read) {}

  private final Layout layout;
  private final ShopReader tables;
  private final WorkTimes times;
  private final Jobs jobs;
  private final LineRules rules;
  private final @Nullable Priorities priorities;
  private final List<Figures> optional = new ArrayList<>();

  /** The column of sizes, if a capacity needs every job's. */
  private final @Nullable TextColumn sizes;

  private boolean machineChoice;

  Orders(Layout layout, TableCache cache) {
    this.layout = layout;
    FamilyCheck.apply(layout);
    tables = new ShopReader(layout, cache);
    times = new WorkTimes(layout, tables.values);
    for (TextColumn column : layout.columns(OPTIONAL::contains)) {
      Role role = layout.role(column);
      optional.add(new Figures(column, role, times.reader(column, role)));
    }
    jobs = layout.has("operation") ? new OperationJobs(times) : new RowJobs(times);
    priorities = Priorities.of(layout);
    rules = new LineRules(times, tables, jobs);
    sizes = tables.hasCapacity() ? layout.get("size") : null;
  }

  /** Builds the problem. The notes say which of the file's rows were left out. */
  OrderFile toFile(String name, List<String> leftOut) {
    // The rows of a plan that is to be scored are in the order that it runs in.
    boolean sorted =
        !layout.options.rows().sortBy().isEmpty()
            && (layout.isNew() || !layout.options.goal().evaluates());
    int[] order = sorted ? new JobSorter(times, jobs, priorities).sort() : null;
    IntUnaryOperator jobAt = place -> order == null ? place : order[place];
    TextColumn names = layout.jobNames();
    Problem problem = build(names, jobAt);
    new JobFit(layout, tables).check(problem, jobs, jobAt, rules::setupOf);
    layout.warnings.addAll(tables.values.warnings());
    layout.warnings.addAll(jobs.warnings());
    List<String> notes = ReadingNotes.of(layout, leftOut, sorted);
    NextDay day = new NextDay(problem, layout, tables.values);
    return new OrderFile(
        name,
        day.onLine(running(problem, jobAt), machineChoice, notes),
        columns(names, jobAt),
        tables.values.clock(),
        List.copyOf(layout.warnings),
        notes,
        place -> jobs.rows(jobAt.applyAsInt(place)),
        List.copyOf(tables.downtime),
        machineChoice,
        layout.table.lines()::get,
        tables::initialFamily,
        day.previous,
        List.of());
  }

  private Problem build(TextColumn names, IntUnaryOperator jobAt) {
    Map<Integer, Order.Cut> cuts = new NamedCuts(jobs, names).find(layout.shop);
    int machines = jobs.machines().size();
    rules.problem.expectJobs(jobs.count());
    for (int place = 0; place < jobs.count(); place++) {
      int job = jobAt.applyAsInt(place);
      Number[] work = new Number[machines];
      for (int machine = 0; machine < machines; machine++) {
        work[machine] = jobs.time(job, machine);
      }
      Order order = withOptionalCells(Order.of(names.get(jobs.row(names, job)), work), job);
      Order.Cut cut = cuts.isEmpty() ? null : cuts.get(job);
      try {
        rules.problem.add(cut == null ? order : order.withCutBefore(cut));
      } catch (InputException e) {
        throw layout.table.placed(jobs.row(names, job), e);
      }
    }
    return rules.problem.build();
  }

  private Order withOptionalCells(Order plain, int job) {
    Order order = plain;
    for (Figures figures : optional) {
      int row = jobs.row(figures.column, job);
      if (row >= 0) {
        order = with(order, figures.role, figures.read.apply(row));
      } else if (figures.column == sizes) {
        throw figures.column.error(
            jobs.rows(job)[0], "the cell is empty; give the job's size, or 0 if it takes no room");
      }
    }
    for (Map.Entry<String, TextColumn> entry : layout.objectiveColumns.entrySet()) {
      TextColumn column = entry.getValue();
      int row = jobs.row(column, job);
      BigDecimal value =
          row < 0 ? BigDecimal.ZERO : times.read(column, row, layout.numberRole(column));
      order = order.withColumn(entry.getKey(), value);
    }
    if (priorities != null) {
      int row = jobs.row(priorities.column, job);
      order = row < 0 ? order : order.withWeight(priorities.weight(row));
    }
    if (layout.has("family")) {
      order = order.withFamily(layout.text("family", jobs.row(layout.require("family"), job)));
    }
    List<String> allowed = tables.machines.of(jobs, job);
    machineChoice |= tables.machines.leaveChoice(allowed);
    return allowed.isEmpty() ? order : order.withMachines(allowed);
  }

  private static Order with(Order order, Role role, Number value) {
    return switch (role) {
      case DUE -> order.withDue(value);
      case WEIGHT -> order.withWeight(value);
      case RELEASE -> order.withRelease(value);
      case DEADLINE -> order.withDeadline(value);
      case SETUP -> order.withSetup(value);
      case SIZE -> order.withSize(value);
      default -> order.withMaxTime(value);
    };
  }

  /** Returns the batches that are under way. Jobs that began together on a machine are one. */
  private List<FrozenBatch> running(Problem problem, IntUnaryOperator jobAt) {
    record Begun(Optional<String> machine, BigDecimal since) {}
    TextColumn started = layout.get("started");
    Map<Begun, List<String>> orders = new LinkedHashMap<>();
    for (int place = 0; started != null && place < problem.jobCount(); place++) {
      int row = jobs.row(started, jobAt.applyAsInt(place));
      if (row >= 0) {
        Order order = problem.order(place);
        List<String> machines =
            order.machines().isEmpty() ? problem.batchMachines() : order.machines();
        BigDecimal since = StepReader.since(started, row, tables.values, machines);
        Begun start = new Begun(machines.stream().findFirst(), since.stripTrailingZeros());
        orders.computeIfAbsent(start, key -> new ArrayList<>()).add(order.name());
      }
    }
    List<FrozenBatch> batches = new ArrayList<>();
    orders.forEach(
        (own, names) -> batches.add(new FrozenBatch(names, own.machine, own.since, true)));
    batches.sort(Comparator.comparing(FrozenBatch::start));
    return batches;
  }

  private List<OrderColumn> columns(TextColumn names, IntUnaryOperator jobAt) {
    List<OrderColumn> columns = new ArrayList<>();
    if (!layout.has("job")) {
      boolean taken = layout.table.first(column -> column.name().equalsIgnoreCase("job")) != null;
      columns.add(column(taken ? "job id" : "job", names, Role.JOB, jobAt));
    }
    for (TextColumn column : layout.columns(role -> role != Role.SKIPPED)) {
      columns.add(column(column.name(), column, layout.role(column), jobAt));
    }
    return List.copyOf(columns);
  }

  private OrderColumn column(String header, TextColumn column, Role role, IntUnaryOperator jobAt) {
    ColumnCells cells = new ColumnCells(column, role, tables.values);
    return new OrderColumn(
        header, role, place -> cells.apply(jobs.row(column, jobAt.applyAsInt(place))), cells);
  }
}
