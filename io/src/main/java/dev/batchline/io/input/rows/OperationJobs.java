package dev.batchline.io.input.rows;

import dev.batchline.Batching;
import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.WorkTimes;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A job for each order of a list that has a row for each operation. */
public final class OperationJobs implements Jobs {
  private static final long MAX_TIMES = 50_000_000;

  private final Table table;
  private final Layout layout;
  private final WorkTimes times;
  private final Line line;
  private final RowGroups groups;
  private final TextColumn work;
  private final List<int[]> rows;
  private final List<String> machines;
  private final int[] machineOf;

  public OperationJobs(
      Table table, Layout layout, ReadOptions options, WorkTimes times, List<String> warnings) {
    this.table = table;
    this.layout = layout;
    this.times = times;
    line = options.shop().line();
    TextColumn names = Objects.requireNonNull(layout.get("job"));
    work = layout.machines().get(0);
    TextColumn operation = Objects.requireNonNull(layout.get("operation"));
    groups = new RowGroups(table, layout, times, names);
    rows = groups.all();
    for (int row = 0; row < table.rows(); row++) {
      if (operation.isEmpty(row)) {
        throw table.error(
            operation, row, "the operation has no machine; name one, or delete the row");
      }
    }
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
    for (int[] order : layout.isNew() ? rows : List.<int[]>of()) {
      String misfit = misfit(order, routes.step, options.shop().batching());
      if (misfit != null) {
        throw new OpenQuestion(
                "Row "
                    + table.lines().get(order[0])
                    + ": the order "
                    + Table.quote(names.get(order[0]))
                    + " "
                    + misfit
                    + ".")
            .choice("plan each step on its own", "--line", "job-shop");
      }
    }
  }

  /** Returns what a line would get wrong about an order, if anything. */
  private @Nullable String misfit(int[] order, @Nullable TextColumn step, Batching batching) {
    Set<String> steps = new HashSet<>();
    Set<Integer> visited = new HashSet<>();
    Set<String> setups = new HashSet<>();
    TextColumn setup = layout.get("setup");
    for (int at = 0; at < order.length; at++) {
      int machine = machineOf[order[at]];
      boolean again = !visited.add(machine);
      if (step != null && !steps.add(step.get(order[at])) && !again && line == Line.FLOW) {
        return "has a choice of machines for one step, and a line would visit them all";
      } else if (again
          && runsBatches(machine)
          && (batching == Batching.PARALLEL || machineOf[order[at - 1]] != machine)) {
        return "comes back to "
            + Table.quote(machines.get(machine))
            + ", and a line would join its visits into one";
      }
      setups.add(setup == null ? "" : setup.get(order[at]));
    }
    return line != Line.FLOW
        ? null
        : visited.size() < machines.size()
            ? "skips a machine, where a flow line would make it wait for a setup and a batch"
            : setups.size() > 1
                ? "has a setup for each step, and a flow line would charge the longest on every machine"
                : null;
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
        groups.warnings.putIfAbsent(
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
    int[] own = rows.get(job);
    return groups.row(
        column,
        layout.role(column) == Role.SETUP
            ? Arrays.stream(own).filter(row -> runsBatches(machineOf[row])).toArray()
            : own);
  }

  @Override
  public int[] rows(int job) {
    return rows.get(job).clone();
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(groups.warnings());
  }
}
