package dev.batchline.io.input.shop;

import dev.batchline.Machine;
import dev.batchline.io.calendar.DowntimePeriod;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.columns.UnreadColumns;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  void read(ShopTable source, Values orderValues, UnreadColumns unread, List<String> warnings) {
    Table table = source.table;
    TextColumn name = source.required("machine");
    TextColumn capacity = source.column("capacity");
    TextColumn most = source.column("max-batch-size");
    TextColumn family = source.column("initial-family");
    TextColumn available = source.column("available-from");
    source.checkUnreadColumns(unread);
    Values values =
        orderValues.forTable(
            table,
            Stream.of(capacity, available).filter(Objects::nonNull).toList(),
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
        unavailable.add(new DowntimePeriod(text, BigDecimal.ZERO, opening, false));
      }
      machines.add(machine);
    }
    names = new MachineNames(machines.stream().map(Machine::toString).toList());
    warnings.addAll(values.warnings());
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
