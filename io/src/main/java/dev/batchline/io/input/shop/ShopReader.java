package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.ShopTableKind.CHANGEOVERS;
import static dev.batchline.io.input.table.ShopTableKind.DOWNTIME;
import static dev.batchline.io.input.table.ShopTableKind.MACHINES;
import static java.util.Objects.requireNonNullElse;

import dev.batchline.DowntimePeriod;
import dev.batchline.Machine;
import dev.batchline.Problem;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.headings.KnownNames;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ShopTables;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.TableValues;
import dev.batchline.io.input.values.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the changeovers, the batch machines and the downtime into the problem of some orders. */
public final class ShopReader {
  /** Reads the orders' cells and the options, in the unit that all the tables have settled. */
  public final Values values;

  public final BatchMachines machines;
  public final List<DowntimePeriod> downtime = new ArrayList<>();

  private final Layout layout;
  private final ShopTables options;
  private final Map<ShopTableKind, ShopTable> tables = new EnumMap<>(ShopTableKind.class);

  /** Loads the tables. Their bare numbers are in the orders' unit, and so have a say in it. */
  public ShopReader(Layout layout, TableCache cache) {
    this.layout = layout;
    options = layout.shop.tables();
    load(options.changeovers(), CHANGEOVERS, cache);
    load(options.machines(), MACHINES, cache);
    load(options.downtime(), DOWNTIME, cache);
    List<TextColumn> times = new ArrayList<>();
    tables.values().forEach(table -> times.addAll(table.source.titled(() -> times(table))));
    values = new TableValues(layout).settle(times);
    machines = new BatchMachines(layout);
  }

  private void load(@Nullable TableSource source, ShopTableKind kind, TableCache cache) {
    if (source != null) {
      tables.put(kind, new ShopTable(source, kind, cache, layout));
    }
  }

  private void read(ShopTableKind kind, Consumer<ShopTable> reader) {
    Optional.ofNullable(tables.get(kind)).ifPresent(table -> table.read(reader));
  }

  /** Returns the tables that are given, in the order in which a saved workbook has them. */
  public Stream<ShopTable> all() {
    return Stream.of(MACHINES, CHANGEOVERS, DOWNTIME).map(tables::get).filter(Objects::nonNull);
  }

  private List<TextColumn> times(ShopTable table) {
    return switch (table.kind) {
      case CHANGEOVERS -> ChangeoverTable.times(table);
      case DOWNTIME -> List.of(table.required("from"), table.required("to"));
      default -> layout.shop.isJobShop() ? table.columns("setup") : List.of();
    };
  }

  /** Returns the value of --capacity, if it is given. */
  public @Nullable BigDecimal capacity() {
    String typed = layout.shop.capacity();
    return typed == null ? null : values.option("--capacity", typed, Role.SIZE);
  }

  /** Returns whether --capacity or some machine's own limits a batch. */
  public boolean hasCapacity() {
    return layout.shop.capacity() != null
        || machines.all().stream().anyMatch(machine -> machine.capacity().isPresent());
  }

  /** Reads the tables of a line that has these stages. */
  public void readLine(Problem.Builder problem, List<String> stages) {
    readMachines(problem);
    if (options.hasChangeovers()) {
      readChangeovers(new ChangeoverTable(problem, null, false), problem);
    } else if (options.initialFamily() != null || !machines.initialFamilies.isEmpty()) {
      layout.warn("An initial family has no effect without --changeovers or --changeover.");
    }
    List<String> names = new ArrayList<>(batchMachines(stages));
    // One machine's list is also known by the line's name for it, and by the name in its rows.
    boolean one = machines.all().isEmpty() && names.size() == 1;
    if (one) {
      names.addAll(KnownNames.machines(layout.shop.line()));
      Optional.ofNullable(layout.onlyMachine).ifPresent(names::add);
    }
    boolean partial = machines.fromCells || (one && layout.onlyMachine != null);
    List<DowntimePeriod> periods =
        readDowntime(new MachineNames(names.stream().distinct().toList()), partial);
    periods.addAll(machines.unavailable);
    add(periods, name -> List.of(one ? names.get(0) : name), problem);
  }

  /** Reads a job shop's machines, which its steps need before anything else. */
  public WorkCentres workCentres(Problem.Builder problem) {
    if (options.hasMachines()) {
      readMachines(problem);
    }
    Optional.ofNullable(capacity()).ifPresent(problem::capacity);
    return new WorkCentres(machines, capacity(), layout.shop.batching());
  }

  /**
   * Reads a job shop's changeovers and downtime, once its steps have named all machines.
   *
   * @param partial whether the shop may have machines that these orders do not use
   */
  public void readJobShop(Problem.Builder problem, WorkCentres centres, boolean partial) {
    if (options.hasChangeovers()) {
      readChangeovers(new ChangeoverTable(problem, centres.names, partial), problem);
    } else if (options.initialFamily() != null) {
      problem.initialFamily(options.initialFamily());
    }
    add(machines.unavailable, centres::members, problem);
    add(readDowntime(centres.names, partial), centres::members, problem);
  }

  /** Returns the family that a batch machine is set up for at time 0; empty if there is none. */
  public String initialFamily(String machine) {
    return machines
        .own(machine, Machine::initialFamily)
        .orElse(requireNonNullElse(options.initialFamily(), ""));
  }

  private void readMachines(Problem.Builder problem) {
    TextColumn planned = layout.table.plan().result("machine");
    if (options.machines() != null) {
      read(MACHINES, table -> machines.read(table, values));
    } else if (options.machineCount() > 0) {
      machines.number(options.machineCount());
    } else if (layout.has("machine")) {
      machines.takeFrom(layout.require("machine"));
    } else if (planned != null && layout.options.goal().evaluates()) {
      machines.takeFrom(planned);
      layout.warn(
          "The machines are taken from the plan, all alike; give --machines if they differ, or if there are more.");
    } else if (planned != null) {
      layout.warn(
          "The saved plan has several machines, but this one is for one; give --machines to keep them.");
    }
    if (!machines.all().isEmpty()) {
      problem.batchMachines(machines.all());
    }
  }

  private void readChangeovers(ChangeoverTable changes, Problem.Builder problem) {
    read(CHANGEOVERS, table -> changes.read(table, values));
    if (options.changeover() != null) {
      changes.addForAll(values.option("--changeover", options.changeover(), Role.SETUP));
    }
    TextColumn family = layout.get("family");
    if (family == null) {
      throw whichFamily(changes.families);
    }
    Set<String> used = new LinkedHashSet<>();
    String title = options.changeovers() == null ? "" : options.changeovers().title();
    FamilySpellings listed = new FamilySpellings(changes.families, title, layout.warnings);
    for (int row = 0; row < family.size(); row++) {
      if (used.add(family.get(row))) {
        listed.check(family.get(row), family.place(row));
      }
    }
    if (!changes.families.isEmpty() && Collections.disjoint(changes.families, used)) {
      layout.warn(
          "%s names none of the families in %s; check both, or choose another column with --column family=HEADER.",
          title, family);
    }
    Map<String, String> initial = new LinkedHashMap<>(machines.initialFamilies);
    if (options.initialFamily() != null) {
      problem.initialFamily(options.initialFamily());
      initial.put(options.initialFamily(), "--initial-family");
    }
    used.addAll(changes.families);
    initial.forEach(
        new FamilySpellings(used, "the orders or their changeovers", layout.warnings)::check);
  }

  /** Offers the columns that hold the changeovers' families, or else any whose words repeat. */
  private OpenQuestion whichFamily(Set<String> named) {
    List<TextColumn> likely = new ArrayList<>();
    List<TextColumn> repeating = new ArrayList<>();
    for (TextColumn column : layout.carried(column -> !column.hasDates())) {
      if (!Collections.disjoint(named, column.distinct(Problem.MAX_CHANGEOVER_FAMILIES))) {
        likely.add(column);
      } else if (!column.isEmpty() && !column.isNumeric() && !column.isUnique()) {
        repeating.add(column);
      }
    }
    return Layout.which(
        "family",
        likely.isEmpty() ? repeating : likely,
        "Changeovers need a 'family' column; add one, or name it with --column family=HEADER.");
  }

  private List<DowntimePeriod> readDowntime(MachineNames names, boolean partial) {
    List<DowntimePeriod> periods = new ArrayList<>();
    read(DOWNTIME, table -> periods.addAll(new DowntimeTable(table, values).read(names, partial)));
    return periods;
  }

  /** Adds periods, each for the machines that its name stands for. */
  private void add(
      List<DowntimePeriod> periods, Function<String, List<String>> named, Problem.Builder problem) {
    for (DowntimePeriod period : periods) {
      BigDecimal to = period.to().orElse(null);
      if (period.machine().isEmpty()) {
        downtime.add(period);
        problem.downtime(period.from(), to);
      }
      for (String machine : period.machine().map(named).orElse(List.of())) {
        downtime.add(new DowntimePeriod(Optional.of(machine), period.from(), period.to()));
        problem.downtime(machine, period.from(), to);
      }
    }
  }

  /** Returns the names of the machines that run batches, on a line with these stages. */
  List<String> batchMachines(List<String> stages) {
    if (!machines.all().isEmpty()) {
      return machines.names.all();
    }
    return switch (layout.shop.line()) {
      case FLOW, JOB_SHOP -> stages;
      case ASSEMBLY -> stages.subList(stages.size() - 1, stages.size());
      case DISASSEMBLY, FABRICATION -> stages.subList(0, 1);
    };
  }
}
