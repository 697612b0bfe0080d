package dev.batchline.io.input.shop;

import dev.batchline.DowntimePeriod;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.settings.ShopTables;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the changeovers, the batch machines and the downtime into the problem of some orders. */
public final class ShopReader {
  private final Table orders;
  private final Layout layout;
  private final ShopOptions rules;
  private final ShopTables options;
  private final List<String> warnings;
  private final @Nullable ShopTable changeoverTable;
  private final @Nullable ShopTable machineTable;
  private final @Nullable ShopTable downtimeTable;
  private final ReadOptions reading;
  private final BatchMachines machines;
  private final List<DowntimePeriod> downtime = new ArrayList<>();

  private boolean choice;

  /** Loads the tables, which are read once the orders have settled the unit. */
  public ShopReader(
      Table orders,
      Layout layout,
      ReadOptions reading,
      ShopTable.Cache cache,
      List<String> warnings) {
    this.orders = orders;
    this.layout = layout;
    this.warnings = warnings;
    rules = reading.shop();
    options = rules.tables();
    this.reading = reading;
    Charset encoding = reading.encoding();
    changeoverTable =
        options.changeovers() == null
            ? null
            : cache.get(options.changeovers(), ShopTableKind.CHANGEOVERS, encoding);
    machineTable =
        options.machines() == null
            ? null
            : cache.get(options.machines(), ShopTableKind.MACHINES, encoding);
    downtimeTable =
        options.downtime() == null
            ? null
            : cache.get(options.downtime(), ShopTableKind.DOWNTIME, encoding);
    machines = new BatchMachines(orders, layout.get("machine"));
  }

  /** Returns the tables that are given. */
  public List<ShopTable> all() {
    return Stream.of(machineTable, changeoverTable, downtimeTable)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the tables' columns of times, whose bare numbers are in the orders' unit. */
  public List<TextColumn> times() {
    List<TextColumn> times = new ArrayList<>();
    ShopTable changes = changeoverTable;
    if (changes != null) {
      changes.read(new ArrayList<>(), unused -> times.addAll(ChangeoverTable.times(changes)));
    }
    ShopTable own = machineTable;
    if (own != null && rules.isJobShop()) {
      own.read(
          new ArrayList<>(), unused -> Stream.ofNullable(own.column("setup")).forEach(times::add));
    }
    ShopTable stops = downtimeTable;
    if (stops != null) {
      stops.read(
          new ArrayList<>(),
          unused -> times.addAll(List.of(stops.required("from"), stops.required("to"))));
    }
    return times;
  }

  /** Reads the tables. The line has the machines {@code line}. */
  public void read(Problem.Builder problem, List<String> line, Values values) {
    readMachines(problem, values);
    if (options.hasChangeovers()) {
      readChangeovers(new ChangeoverTable(problem, null, false), problem, values);
    } else if (options.initialFamily() != null || !machines.initialFamilies.isEmpty()) {
      warnings.add("An initial family has no effect without --changeovers or --changeover.");
    }
    if (downtimeTable != null) {
      readDowntime(downtimeTable, line, values);
    }
    downtime.addAll(machines.unavailable);
    add(downtime, problem);
  }

  /** Reads a job shop's machines, which its steps need before anything else. */
  public WorkCentres workCentres(Problem.Builder problem, Values values) {
    if (options.hasMachines()) {
      readMachines(problem, values);
    }
    BigDecimal capacity =
        rules.capacity() == null ? null : values.option("--capacity", rules.capacity(), false);
    if (capacity != null) {
      problem.capacity(capacity);
    }
    return new WorkCentres(machines, capacity, rules.batching());
  }

  /**
   * Reads a job shop's changeovers and downtime, once its steps have named all machines.
   *
   * @param partial whether the shop may have machines that these orders do not use
   */
  public void read(Problem.Builder problem, WorkCentres centres, boolean partial, Values values) {
    if (options.hasChangeovers()) {
      readChangeovers(new ChangeoverTable(problem, centres, partial), problem, values);
    } else if (options.initialFamily() != null) {
      problem.initialFamily(options.initialFamily());
    }
    ShopTable table = downtimeTable;
    List<DowntimePeriod> periods = new ArrayList<>(machines.unavailable);
    if (table != null) {
      table.read(
          warnings,
          found ->
              periods.addAll(
                  new DowntimeTable(table, values, layout.unread(), found)
                      .read(centres.all(), centres.all(), partial)));
    }
    for (DowntimePeriod period : periods) {
      String name = period.machine().orElse(null);
      if (name == null) {
        downtime.add(period);
      } else {
        centres
            .members(name)
            .forEach(
                machine ->
                    downtime.add(
                        new DowntimePeriod(Optional.of(machine), period.from(), period.to())));
      }
    }
    add(downtime, problem);
  }

  /** Returns the family that a batch machine is set up for at time 0; empty if there is none. */
  public String initialFamily(String machine) {
    return machines.initialFamilyOf.getOrDefault(
        machine, Objects.requireNonNullElse(options.initialFamily(), ""));
  }

  private void readMachines(Problem.Builder problem, Values values) {
    ShopTable table = machineTable;
    TextColumn own = layout.get("machine");
    TextColumn planned = orders.plan().machine();
    if (table != null) {
      table.read(warnings, found -> machines.read(table, reading, values, layout.unread(), found));
    } else if (options.machineCount() > 0) {
      machines.number(options.machineCount());
    } else if (own != null) {
      machines.takeFrom(own);
    } else if (planned != null && reading.goal().evaluates()) {
      machines.takeFrom(planned);
      warnings.add(
          "The machines are taken from the plan, all alike; give --machines if they differ, or if there are more.");
    } else if (planned != null) {
      warnings.add(
          "The saved plan has several machines, but this one is for one; give --machines to keep them.");
    }
    if (!machines.all().isEmpty()) {
      problem.batchMachines(machines.all());
    }
  }

  private void readChangeovers(ChangeoverTable changes, Problem.Builder problem, Values values) {
    ShopTable table = changeoverTable;
    if (table != null) {
      table.read(warnings, found -> changes.read(table, values, layout.unread(), found));
    }
    if (options.changeover() != null) {
      changes.addForAll(values.option("--changeover", options.changeover(), true));
    }

    TextColumn family = layout.get("family");
    if (family == null) {
      throw layout.whichFamilies(changes.families);
    }
    Set<String> used = new LinkedHashSet<>();
    String title = table == null ? "" : table.source.title();
    FamilySpellings listed = new FamilySpellings(changes.families, title, warnings);
    for (int row = 0; row < orders.rows(); row++) {
      if (used.add(family.get(row))) {
        listed.check(family.get(row), orders.place(family, row));
      }
    }
    if (!changes.families.isEmpty() && Collections.disjoint(changes.families, used)) {
      warnings.add(
          title
              + " names none of the families in "
              + Table.title(family)
              + "; check both, or choose another column with --column family=HEADER.");
    }
    Map<String, String> initial = new LinkedHashMap<>(machines.initialFamilies);
    if (options.initialFamily() != null) {
      problem.initialFamily(options.initialFamily());
      initial.put(options.initialFamily(), "--initial-family");
    }
    used.addAll(changes.families);
    FamilySpellings all = new FamilySpellings(used, "the orders or their changeovers", warnings);
    initial.forEach(all::check);
  }

  private void readDowntime(ShopTable table, List<String> line, Values values) {
    List<String> inProblem = new ArrayList<>(batchMachines(line));
    List<String> accepted = new ArrayList<>(inProblem);
    // One machine's list is also known by the line's name for it, and by the name in its rows.
    String only = machines.all().isEmpty() && inProblem.size() == 1 ? layout.onlyMachine() : null;
    if (machines.all().isEmpty() && inProblem.size() == 1) {
      Set<String> aliases = new LinkedHashSet<>(KnownNames.machines(rules.line()));
      aliases.add(only == null ? inProblem.get(0) : only);
      aliases.remove(inProblem.get(0));
      accepted.addAll(aliases);
      inProblem.addAll(Collections.nCopies(aliases.size(), inProblem.get(0)));
    }
    boolean partial = machines.fromCells || only != null;
    table.read(
        warnings,
        found ->
            downtime.addAll(
                new DowntimeTable(table, values, layout.unread(), found)
                    .read(accepted, inProblem, partial)));
  }

  private List<String> batchMachines(List<String> line) {
    if (!machines.all().isEmpty()) {
      return machines.names.all();
    }
    return switch (rules.line()) {
      case FLOW, JOB_SHOP -> line;
      case ASSEMBLY -> line.subList(line.size() - 1, line.size());
      case DISASSEMBLY, FABRICATION -> line.subList(0, 1);
    };
  }

  private static void add(List<DowntimePeriod> periods, Problem.Builder problem) {
    for (DowntimePeriod period : periods) {
      BigDecimal to = period.to().orElse(null);
      period
          .machine()
          .ifPresentOrElse(
              machine -> problem.downtime(machine, period.from(), to),
              () -> problem.downtime(period.from(), to));
    }
  }

  /** Returns whether some machine has a capacity of its own. */
  public boolean hasCapacities() {
    return !machines.capacities.isEmpty();
  }

  /** Returns a job's order with the machines that it may use. */
  public Order withMachines(Order order, Jobs jobs, int job) {
    List<String> allowed = machines.of(jobs, job);
    choice |= (allowed.isEmpty() ? machines.all().size() : allowed.size()) > 1;
    return allowed.isEmpty() ? order : order.withMachines(allowed);
  }

  /** Returns whether some job read so far may use several machines. */
  public boolean hasChoice() {
    return choice;
  }

  /** Returns the downtime read so far. */
  public List<DowntimePeriod> downtime() {
    return List.copyOf(downtime);
  }

  /**
   * Builds the problem, once all jobs are in it, and warns of those that fit nowhere.
   *
   * @param jobAt the number in {@code jobs} of each of the problem's jobs
   * @param setupOf the setup of each of {@code jobs}
   */
  public Problem build(
      Problem.Builder builder,
      Jobs jobs,
      IntUnaryOperator jobAt,
      IntFunction<BigDecimal> setupOf,
      Values values) {
    Problem problem = builder.build();
    if (machines.all().isEmpty() && downtime.isEmpty() && rules.capacity() == null) {
      return problem;
    }
    Clock clock = values.clock();
    BigDecimal capacity =
        rules.capacity() == null ? null : values.option("--capacity", rules.capacity(), false);
    JobFit fit = new JobFit(machines.capacities, capacity, downtime, clock);

    List<String> all = batchMachines(problem.machines());

    boolean sideBySide = !machines.all().isEmpty();
    int column = rules.line() == Line.ASSEMBLY ? problem.machines().size() - 1 : 0;

    for (int place = 0; place < problem.jobCount(); place++) {
      int job = jobAt.applyAsInt(place);
      Job facts = problem.job(place);
      Supplier<String> subject =
          () -> "Row " + orders.lines().get(jobs.rows(job)[0]) + ": " + Table.quote(facts.name());
      List<String> allowed = machines.of(jobs, job).isEmpty() ? all : machines.of(jobs, job);
      fit.checkSize(subject, facts.size(), allowed);
      // A job that leaves on its own may follow another with no setup.
      BigDecimal setup = setupOf.apply(job);
      BigDecimal least = rules.handover() == Handover.JOB ? BigDecimal.ZERO : setup;
      for (int stage = 0; stage < (sideBySide ? 1 : all.size()); stage++) {
        BigDecimal time = problem.time(place, column + stage);
        List<String> able = sideBySide ? allowed : all.subList(stage, stage + 1);
        fit.checkRun(subject, time.add(least), able);
      }
    }
    fit.warn(warnings);
    return problem;
  }
}
