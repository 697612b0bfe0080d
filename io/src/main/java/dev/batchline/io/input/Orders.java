package dev.batchline.io.input;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.Freeze;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.jobshop.StepReader;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.rows.JobRows;
import dev.batchline.io.input.rows.JobSorter;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.rows.OperationJobs;
import dev.batchline.io.input.rows.RowJobs;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.shop.NamedCuts;
import dev.batchline.io.input.shop.ShopReader;
import dev.batchline.io.input.shop.ShopTable;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.ColumnCells;
import dev.batchline.io.input.values.NumberColumn;
import dev.batchline.io.input.values.Priorities;
import dev.batchline.io.input.values.TableValues;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.input.values.WorkTimes;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a table whose columns have their meanings into a problem, job by job. */
final class Orders {
  private static final Set<Role> OPTIONAL =
      EnumSet.of(
          Role.DUE, Role.WEIGHT, Role.RELEASE, Role.DEADLINE, Role.SETUP, Role.SIZE, Role.MAX_TIME);

  private final Table table;
  private final Layout layout;
  private final ReadOptions options;
  private final ShopOptions shop;
  private final List<String> warnings;

  /** The columns of numbers that {@link #with} puts into an order. */
  private final List<NumberColumn> optional = new ArrayList<>();

  private final @Nullable TextColumn family;
  private final ShopReader tables;
  private final Values values;
  private final WorkTimes times;
  private final Jobs jobs;
  private final @Nullable Priorities priorities;
  private BigDecimal commonSetup = BigDecimal.ZERO;

  Orders(
      Table table,
      Layout layout,
      ReadOptions options,
      ShopTable.Cache cache,
      List<String> warnings) {
    this.table = table;
    this.layout = layout;
    this.options = options;
    this.warnings = warnings;
    shop = options.shop();
    family = layout.get("family");
    if (family != null) {
      FamilyCheck.apply(table, layout, options, family, warnings);
    }
    tables = new ShopReader(table, layout, options, cache, warnings);
    values = TableValues.of(table, layout, options, tables.times(), warnings);
    times = new WorkTimes(table, layout, values);
    for (TextColumn column : table.columns()) {
      Role role = layout.role(column);
      if (OPTIONAL.contains(role)) {
        optional.add(times.column(column, role));
      }
    }
    jobs =
        layout.get("operation") == null
            ? new RowJobs(table, layout, times, shop.line() == Line.FLOW)
            : new OperationJobs(table, layout, options, times, warnings);
    priorities = Priorities.of(table, layout, options, warnings);
  }

  /** Builds the problem. The notes say which of the file's rows were left out. */
  OrderFile toFile(String name, List<String> leftOut) {
    askAboutRules();
    List<String> machines = jobs.machines();
    Problem.Builder problem = rules(machines);
    // The rows of a plan that is to be scored are in the order that it runs in.
    boolean sorted =
        !options.rows().sortBy().isEmpty()
            && !(options.goal().evaluates() && table.plan().isSaved());
    int[] order =
        sorted ? new JobSorter(table, layout, options, times, jobs).sort(priorities) : null;
    TextColumn names = layout.jobNames();
    NamedCuts cuts = new NamedCuts(shop, table, jobs, names);
    IntUnaryOperator jobAt = place -> order == null ? place : order[place];
    problem.expectJobs(jobs.count());
    for (int place = 0; place < jobs.count(); place++) {
      int job = jobAt.applyAsInt(place);
      Order next = cuts.apply(order(job, names, machines.size()), job);
      try {
        problem.add(next);
      } catch (InputException e) {
        throw new InputException(
            "Row " + table.lines().get(jobs.row(names, job)) + ": " + e.getMessage());
      }
    }
    Problem built = tables.build(problem, jobs, jobAt, this::setupOf, values);
    warnings.addAll(values.warnings());
    warnings.addAll(jobs.warnings());

    JobRows rows = new JobRows(jobs, order);
    OrderFile file =
        new OrderFile(
            name,
            built,
            columns(names, rows),
            values.clock(),
            List.copyOf(warnings),
            ReadingNotes.of(table, layout, options.rows(), leftOut, sorted),
            rows,
            tables.downtime(),
            tables.hasChoice(),
            table.lines()::get,
            tables::initialFamily);
    return new NextDay(file, options, values).onLine(running(built, jobAt), layout.get("job"));
  }

  /** Returns the batches that are under way. Jobs that began together on a machine are one. */
  private List<Freeze.FrozenBatch> running(Problem problem, IntUnaryOperator jobAt) {
    TextColumn started = layout.get("started");
    Map<List<Object>, Freeze.FrozenBatch> batches = new LinkedHashMap<>();
    for (int place = 0; started != null && place < problem.jobCount(); place++) {
      int row = jobs.row(started, jobAt.applyAsInt(place));
      if (row < 0) {
        continue;
      }
      Order order = problem.order(place);
      List<String> machines =
          order.machines().isEmpty() ? problem.batchMachines() : order.machines();
      BigDecimal since =
          StepReader.since(table, started, row, values.read(started, row, Role.STARTED), machines)
              .stripTrailingZeros();
      batches.merge(
          List.of(machines, since),
          new Freeze.FrozenBatch(List.of(order.name()), machines.stream().findFirst(), since, true),
          (batch, one) ->
              new Freeze.FrozenBatch(
                  Stream.concat(batch.orders().stream(), one.orders().stream()).toList(),
                  batch.machine(),
                  since,
                  true));
    }
    return batches.values().stream()
        .sorted(Comparator.comparing(Freeze.FrozenBatch::start))
        .toList();
  }

  /** Asks where a line would get the shop's physics wrong. */
  private void askAboutRules() {
    Breaks breaks = shop.tables().breaks();
    boolean hours = !options.calendar().hours().isEmpty() || !options.calendar().closed().isEmpty();
    String lacking =
        shop.tables().routings() != null
            ? "--routings"
            : shop.lots().isAsked()
                ? "lots"
                : breaks == Breaks.UNATTENDED
                    ? "--breaks unattended"
                    : shop.batching() != Batching.SERIAL && shop.batching() != Batching.PARALLEL
                        ? "this --batching"
                        : null;
    if (lacking != null) {
      throw new OpenQuestion("Only a job shop has " + lacking + ".")
          .choice(
              "plan one: orders visit the columns from left to right, and machines batch only as --batching or --machines says",
              "--line",
              "job-shop");
    } else if (hours && breaks == null && shop.batching() == Batching.PARALLEL && layout.isNew()) {
      OpenQuestion question = new OpenQuestion("What does a load do when the working hours end?");
      if (jobs.machines().size() == 1 && shop.minBatchSize() == 1) {
        question.choice(
            "it runs on alone, as in a furnace", "--line", "job-shop", "--breaks", "unattended");
      }
      throw question
          .choice("it must have ended", "--breaks", "unbroken")
          .choice("it pauses, and goes on with the next shift", "--breaks", "pause");
    }
  }

  private Problem.Builder rules(List<String> machines) {

    Problem.Builder problem =
        Problem.builder(shop.line(), machines)
            .batching(shop.batching())
            .handover(shop.handover())
            .anticipatorySetup(shop.anticipatorySetup())
            .minBatchSize(shop.minBatchSize())
            .maxBatchSize(shop.maxBatchSize());
    setup(problem);
    WorkingHours hours =
        values.clock().hasDates()
            ? options.calendar().workingHours("", values.clock())
            : WorkingHours.ALWAYS;
    problem.hours(hours);
    if (shop.tables().breaks() != null) {
      problem.breaks(shop.tables().breaks());
    } else if (shop.batching() == Batching.PARALLEL && !hours.isAlways()) {
      // Only a saved plan comes here unasked, and it was made with pauses.
      problem.breaks(Breaks.PAUSE);
    }
    tables.read(problem, machines, values);
    TextColumn size = optional(Role.SIZE);
    if (hasCapacity() && size == null) {
      throw layout.whichNumbers(
          (shop.capacity() == null ? "A machine's capacity" : "--capacity")
              + " needs a 'size' column; name one with --column size=HEADER, or limit the number of jobs with --max-batch-size.",
          "size");
    } else if (shop.capacity() != null) {
      problem.capacity(values.option("--capacity", shop.capacity(), false));
    } else if (size != null
        && !hasCapacity()
        && shop.maxBatchSize() == Integer.MAX_VALUE
        && shop.tables().machines() == null
        && layout.isNew()
        && (shop.batching() == Batching.PARALLEL || !options.columns().carryRest())) {
      throw whatCapacity(size);
    } else if (size != null && !hasCapacity()) {
      warnings.add("The " + Table.title(size) + " limits no batch without --capacity.");
    }
    layout.unread().ask();
    return problem;
  }

  private OpenQuestion whatCapacity(TextColumn size) {
    BigDecimal largest = BigDecimal.ONE;
    for (int row = 0; row < table.rows(); row++) {
      largest = size.isEmpty(row) ? largest : largest.max(times.read(size, row, Role.SIZE));
    }
    OpenQuestion question =
        new OpenQuestion("The " + Table.title(size) + " gives sizes. How much does a batch hold?")
            .example(
                "the most in one batch; this is the largest order",
                "--capacity",
                Numbers.plain(largest));
    return layout.mayIgnore(size)
        ? question.choice("any amount", "--ignore", size.heading())
        : question;
  }

  private @Nullable TextColumn optional(Role role) {
    for (NumberColumn column : optional) {
      if (column.role == role) {
        return column.cells;
      }
    }
    return null;
  }

  private boolean hasCapacity() {
    return shop.capacity() != null || tables.hasCapacities();
  }

  private BigDecimal setupOf(int job) {
    TextColumn column = optional(Role.SETUP);
    int row = column == null ? -1 : jobs.row(column, job);
    return column == null || row < 0 ? commonSetup : times.read(column, row, Role.SETUP);
  }

  private void setup(Problem.Builder problem) {
    TextColumn column = optional(Role.SETUP);
    int job = 0;
    while (column != null && job < jobs.count() && jobs.row(column, job) >= 0) {
      job++;
    }
    Unit unit = values.clock().unit().orElse(null);
    String example =
        unit == Unit.HOURS || unit == Unit.DAYS ? "1" : unit == Unit.SECONDS ? "15min" : "15";
    String meaning =
        "the setup before each batch"
            + (unit == null || unit == Unit.SECONDS ? "" : ", in " + unit)
            + "; 0 for none";
    if (shop.setup() != null) {
      commonSetup = values.option("--setup", shop.setup(), true);
      problem.setup(commonSetup);
      if (job == jobs.count()) {
        warnings.add("--setup has no effect, since every job has a setup of its own.");
      }
    } else if (shop.tables().hasChangeovers()) {
      problem.setup(commonSetup);
    } else if (column == null) {
      throw new OpenQuestion("There is no setup time; give --setup TIME, or add a 'setup' column.")
          .example(meaning, "--setup", example);
    } else if (job < jobs.count()) {
      throw new OpenQuestion(
              table.place(column, jobs.rows(job)[0])
                  + ": the job has no setup; fill the cell, or give one for all such jobs.")
          .example(meaning, "--setup", example);
    }
  }

  private Order order(int job, TextColumn names, int machines) {
    Number[] work = new Number[machines];
    for (int machine = 0; machine < machines; machine++) {
      work[machine] = jobs.time(job, machine);
    }
    return withOptionalCells(Order.of(names.get(jobs.row(names, job)), work), job);
  }

  private Order withOptionalCells(Order plain, int job) {
    Order order = plain;
    for (NumberColumn column : optional) {
      int row = jobs.row(column.cells, job);
      if (row >= 0) {
        order = with(order, column.role, column.read(row));
      } else if (column.role == Role.SIZE && hasCapacity()) {
        throw table.error(
            column.cells,
            jobs.rows(job)[0],
            "the cell is empty; give the job's size, or 0 if it takes no room");
      }
    }
    for (Map.Entry<String, TextColumn> entry : layout.objectiveColumns().entrySet()) {
      TextColumn column = entry.getValue();
      Role role = Values.isNumber(layout.role(column)) ? layout.role(column) : Role.OBJECTIVE;
      int row = jobs.row(column, job);
      order =
          order.withColumn(
              entry.getKey(), row < 0 ? BigDecimal.ZERO : times.read(column, row, role));
    }
    if (priorities != null) {
      int row = jobs.row(Objects.requireNonNull(layout.get("priority")), job);
      order = row < 0 ? order : order.withWeight(priorities.weight(row));
    }
    if (family != null) {
      int row = jobs.row(family, job);
      order = order.withFamily(row < 0 ? "" : family.get(row));
    }
    return tables.withMachines(order, jobs, job);
  }

  private static Order with(Order order, Role role, Number value) {
    return switch (role) {
      case DUE -> order.withDue(value);
      case WEIGHT -> order.withWeight(value);
      case RELEASE -> order.withRelease(value);
      case DEADLINE -> order.withDeadline(value);
      case SETUP -> order.withSetup(value);
      case SIZE -> order.withSize(value);
      case MAX_TIME -> order.withMaxTime(value);
      default -> throw new IllegalArgumentException("An order has no " + role);
    };
  }

  private List<OrderColumn> columns(TextColumn names, JobRows rows) {
    List<OrderColumn> columns = new ArrayList<>();
    if (layout.get("job") == null) {
      boolean taken =
          table.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase("job"));
      columns.add(column(taken ? "job id" : "job", names, Role.JOB, rows));
    }
    for (TextColumn column : table.columns()) {
      if (layout.role(column) != Role.SKIPPED) {
        columns.add(column(column.name(), column, layout.role(column), rows));
      }
    }
    return List.copyOf(columns);
  }

  private OrderColumn column(String header, TextColumn column, Role role, JobRows rows) {
    ColumnCells cells = new ColumnCells(column, role, values);
    return new OrderColumn(header, role, rows.byJob(column, cells), cells);
  }
}
