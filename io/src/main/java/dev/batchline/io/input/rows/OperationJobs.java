package dev.batchline.io.input.rows;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.IntList;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.Values;
import dev.batchline.io.input.values.WorkTimes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A job for each order of a list that has a row for each operation. */
public final class OperationJobs implements Jobs {
  private static final long MAX_TIMES = 50_000_000;

  private final Table table;
  private final Layout layout;
  private final WorkTimes times;
  private final Line line;
  private final TextColumn names;
  private final TextColumn work;
  private final List<int[]> rows = new ArrayList<>();
  private final List<String> machines;
  private final int[] machineOf;

  /** The first warning of each kind. */
  private final Map<String, String> warnings = new LinkedHashMap<>();

  public OperationJobs(
      Table table, Layout layout, ReadOptions options, WorkTimes times, List<String> warnings) {
    this.table = table;
    this.layout = layout;
    this.times = times;
    line = options.shop().line();
    names = Objects.requireNonNull(layout.get("job"));
    work = layout.machines().get(0);
    TextColumn operation = Objects.requireNonNull(layout.get("operation"));
    Map<String, IntList> orders = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      if (names.isEmpty(row)) {
        throw table.error(
            names, row, "the operation has no order; repeat the order on each of its rows");
      } else if (operation.isEmpty(row)) {
        throw table.error(
            operation, row, "the operation has no machine; name one, or delete the row");
      }
      orders.computeIfAbsent(names.get(row), name -> new IntList()).add(row);
    }
    orders.values().forEach(order -> rows.add(order.toArray()));
    LineRoutes routes = new LineRoutes(table, names, operation, rows);
    machines = routes.machines(options, warnings);
    if ((long) machines.size() * rows.size() > MAX_TIMES) {
      throw new InputException(
          rows.size()
              + " orders on "
              + machines.size()
              + " machines pass the limit of 50,000,000 cells; choose rows with --where.");
    }
    machineOf = routes.machineOfEachRow(machines);
  }

  @Override
  public int count() {
    return rows.size();
  }

  @Override
  public List<String> machines() {
    return machines;
  }

  @Override
  public BigDecimal time(int job, int machine) {
    TextColumn setup = layout.get("setup");
    BigDecimal sum = BigDecimal.ZERO;
    for (int row : rows.get(job)) {
      if (machineOf[row] != machine) {
        continue;
      }
      sum = sum.add(times.work(work, row));
      if (setup != null && !setup.isEmpty(row) && !runsBatches(machine)) {
        sum = sum.add(times.read(setup, row, Role.SETUP));
        warnings.putIfAbsent(
            "setup",
            table.place(setup, row)
                + " is added to its operation's time, as are all setups of machines that run no batches.");
      }
    }
    return sum;
  }

  private boolean runsBatches(int machine) {
    return line == Line.FLOW || machine == (line == Line.ASSEMBLY ? machines.size() - 1 : 0);
  }

  @Override
  public int row(TextColumn column, int job) {
    Role role = layout.role(column);
    int chosen = -1;
    for (int row : rows.get(job)) {
      if (column.isEmpty(row) || (role == Role.SETUP && !runsBatches(machineOf[row]))) {
        continue;
      }
      if (chosen < 0) {
        chosen = row;
      } else if (!column.get(row).equals(column.get(chosen))) {
        chosen = settle(column, role, chosen, row);
      }
    }
    return chosen;
  }

  /** Returns which of two rows of one order holds for it, where their cells differ. */
  private int settle(TextColumn column, Role role, int first, int second) {
    boolean time = role == Role.SETUP || role == Role.MAX_TIME || Values.isMoment(role);
    boolean number = role == Role.WEIGHT || role == Role.SIZE || role == Role.OBJECTIVE;
    boolean name =
        role == Role.FAMILY
            || role == Role.PRIORITY
            || role == Role.BATCH
            || role == Role.BATCH_MACHINE;
    if (!time && !number && !name) {
      return first;
    }
    int order =
        time || number
            ? times.read(column, second, role).compareTo(times.read(column, first, role))
            : 1;
    if (order == 0) {
      return first;
    } else if (!time) {
      throw table.refuse(
          column,
          second,
          "differs from row "
              + table.lines().get(first)
              + " of the same order, "
              + Table.quote(names.get(first))
              + "; make them agree, or --ignore the column");
    }
    String taken =
        switch (role) {
          case RELEASE -> "earliest";
          case SETUP -> "longest";
          case MAX_TIME -> "shortest";
          default -> "latest";
        };
    warnings.putIfAbsent(
        role.label(),
        table.place(column, second)
            + " differs from another row of its order; each order takes its "
            + taken
            + ".");
    return (order < 0) == (role == Role.RELEASE || role == Role.MAX_TIME) ? second : first;
  }

  @Override
  public int[] rows(int job) {
    return rows.get(job).clone();
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings.values());
  }
}
