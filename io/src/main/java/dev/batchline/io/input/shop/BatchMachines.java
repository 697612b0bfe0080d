package dev.batchline.io.input.shop;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.DowntimePeriod;
import dev.batchline.InputException;
import dev.batchline.Machine;
import dev.batchline.WorkingHours;
import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.UnreadColumns;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.TableValues;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The batch machines that work side by side, if there are any, and which each job may use. */
final class BatchMachines {
  /** Empty for a line's own batch machines. */
  MachineNames names = new MachineNames(List.of());

  /** Whether the orders' cells alone name the machines, so that the shop may have others too. */
  boolean fromCells;

  /** Each machine's own capacity. */
  final Map<String, BigDecimal> capacities = new HashMap<>();

  /** Each machine's own initial family, with the place of its cell. */
  final Map<String, String> initialFamilies = new LinkedHashMap<>();

  /** The same families, by machine. */
  final Map<String, String> initialFamilyOf = new HashMap<>();

  /** The machines of each group. */
  final Map<String, List<String>> groups = new LinkedHashMap<>();

  /** Each machine's own way of batching. */
  final Map<String, Batching> batchings = new HashMap<>();

  /** The time before each machine that is not there from the start. */
  final List<DowntimePeriod> unavailable = new ArrayList<>();

  private final List<Machine> machines = new ArrayList<>();
  private final Table orders;
  private final @Nullable TextColumn column;
  private final Map<String, List<String>> listsByCell = new HashMap<>();

  /** Takes the orders' machine column, if they have one. */
  BatchMachines(Table orders, @Nullable TextColumn column) {
    this.orders = orders;
    this.column = column;
  }

  void number(int count) {
    name(new MachineNames(IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList()));
  }

  void takeFrom(TextColumn cells) {
    name(MachineNames.in(orders, cells));
    fromCells = true;
  }

  private void name(MachineNames all) {
    names = all;
    all.all().forEach(name -> machines.add(Machine.named(name)));
  }

  void read(
      ShopTable source,
      ReadOptions options,
      Values orderValues,
      UnreadColumns unread,
      List<String> warnings) {
    Table table = source.table;
    TextColumn name = source.required("machine");
    TextColumn capacity = source.column("capacity");
    TextColumn most = source.column("max-batch-size");
    TextColumn family = source.column("initial-family");
    TextColumn available = source.column("available-from");
    TextColumn setup = source.column("setup");
    if (!options.shop().isJobShop()) {
      askForJobShop(source, options);
    }
    source.checkUnreadColumns(unread);
    Values values =
        orderValues.forTable(
            table,
            Stream.of(capacity, available, options.shop().isJobShop() ? setup : null)
                .filter(Objects::nonNull)
                .toList(),
            Stream.ofNullable(available).toList());
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      String text = source.text(name, row, "name the machine, or delete the row");
      Integer twin = rows.putIfAbsent(Spelling.bare(text), row);
      if (twin != null) {
        throw table.refuse(
            name,
            row,
            "is listed in row " + table.lines().get(twin) + " too; keep one, or rename one");
      }
      Machine machine = Machine.named(text);
      if (capacity != null && !capacity.isEmpty(row)) {
        BigDecimal room = values.read(capacity, row, Role.SIZE);
        capacities.put(text, room);
        machine = machine.withCapacity(room);
      }
      if (most != null && !most.isEmpty(row)) {
        machine = machine.withMaxBatchSize(jobCount(table, most, row));
      }
      if (family != null && !family.isEmpty(row)) {
        initialFamilies.putIfAbsent(
            family.get(row), source.source.title() + ": " + table.place(family, row));
        initialFamilyOf.put(text, family.get(row));
        machine = machine.withInitialFamily(family.get(row));
      }
      BigDecimal opening =
          available == null || available.isEmpty(row)
              ? BigDecimal.ZERO
              : values.read(available, row, Role.RELEASE);
      if (opening.signum() > 0) {
        unavailable.add(
            new DowntimePeriod(Optional.of(text), BigDecimal.ZERO, Optional.of(opening)));
      }
      machines.add(
          options.shop().isJobShop()
              ? withOwnRules(machine, source, row, values, options.calendar())
              : machine);
    }
    names = new MachineNames(machines.stream().map(Machine::toString).toList());
    warnings.addAll(values.warnings());
  }

  private static void askForJobShop(ShopTable source, ReadOptions options) {
    for (String name :
        options.columns().carryRest()
            ? List.of("batching", "hours", "breaks")
            : List.of("batching", "hours", "breaks", "setup", "group")) {
      TextColumn column = source.column(name);
      if (column != null && !column.isEmpty()) {
        throw new OpenQuestion(
                "The "
                    + Table.title(column)
                    + " gives each machine its own "
                    + name
                    + ", which a line's machines cannot have.")
            .choice("plan a job shop", "--line", "job-shop");
      }
    }
  }

  /** Adds what only a job shop's machines have. */
  private Machine withOwnRules(
      Machine plain, ShopTable source, int row, Values values, Calendar calendar) {
    Machine machine = plain;
    Table table = source.table;
    for (String name : List.of("group", "batching", "setup", "hours", "breaks")) {
      TextColumn column = source.column(name);
      if (column == null || column.isEmpty(row)) {
        continue;
      }
      switch (name) {
        case "group" -> {
          String group =
              groups.keySet().stream()
                  .filter(known -> Spelling.bare(known).equals(Spelling.bare(column.get(row))))
                  .findFirst()
                  .orElse(column.get(row));
          groups.computeIfAbsent(group, key -> new ArrayList<>()).add(plain.toString());
          machine = machine.withGroup(group);
        }
        case "batching" -> {
          Batching batching = choice(Batching.values(), table, column, row);
          batchings.put(plain.toString(), batching);
          machine = machine.withBatching(batching);
        }
        case "setup" -> machine = machine.withSetup(values.read(column, row, Role.SETUP));
        case "breaks" -> machine = machine.withBreaks(choice(Breaks.values(), table, column, row));
        default -> machine = machine.withHours(hours(table, column, row, values.clock(), calendar));
      }
    }
    return machine;
  }

  private static WorkingHours hours(
      Table table, TextColumn column, int row, Clock clock, Calendar calendar) {
    if (!clock.hasDates()) {
      throw TableValues.askForStart("The machines' hours need a start.");
    }
    try {
      return calendar.workingHours(column.get(row), clock);
    } catch (InputException e) {
      throw new InputException(
          table.place(column, row)
              + ":"
              + String.valueOf(e.getMessage()).replaceFirst("^--hours", ""));
    }
  }

  private static <E extends Enum<E>> E choice(
      E[] choices, Table table, TextColumn column, int row) {
    List<String> words =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int chosen = words.indexOf(column.get(row).toLowerCase(Locale.ROOT));
    if (chosen < 0) {
      throw table.refuse(column, row, "is not known; give one of " + String.join(", ", words));
    }
    return choices[chosen];
  }

  private static int jobCount(Table table, TextColumn column, int row) {
    BigDecimal count = Numbers.parse(column.get(row));
    if (count == null || count.signum() <= 0 || count.stripTrailingZeros().scale() > 0) {
      throw table.refuse(
          column, row, "is no number of jobs; give a whole number of 1 or more, or leave it empty");
    }
    return count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
  }

  List<Machine> all() {
    return machines;
  }

  /** Returns the machines that a job may use; none stands for any. */
  List<String> of(Jobs jobs, int job) {
    int row = column == null ? -1 : jobs.row(column, job);
    if (column == null || row < 0) {
      return List.of();
    }
    List<String> known = listsByCell.get(column.get(row));
    if (known == null) {
      Set<String> list = new LinkedHashSet<>();
      for (String name : names.split(column.get(row))) {
        if (names.indexOf(name) < 0) {
          throw orders.error(column, row, names.unknown(name) + ", or add it to --machines");
        }
        list.add(machines.get(names.indexOf(name)).toString());
      }
      known = List.copyOf(list);
      listsByCell.put(column.get(row), known);
    }
    return known;
  }
}
