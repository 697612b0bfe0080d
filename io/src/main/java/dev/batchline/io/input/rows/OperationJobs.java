package dev.batchline.io.input.rows;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.Line;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.table.RawRow;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.WorkTimes;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A job for each order of a list that has a row for each operation. */
public final class OperationJobs implements Jobs {
  private final Layout layout;
  private final WorkTimes times;
  private final Line line;
  private final RowGroups groups;
  private final TextColumn work;
  private final List<String> machines;
  private final int[] machineOf;

  public OperationJobs(WorkTimes times) {
    this.times = times;
    layout = times.layout();
    line = layout.shop.line();
    work = layout.machines().get(0);
    groups = new RowGroups(times);
    LineRoutes routes = new LineRoutes(layout, groups.all);
    machines = routes.machines();
    if ((long) machines.size() * count() > RawRow.MAX_CELLS) {
      throw refusal(
          "%s orders on %s machines pass the limit of 50,000,000 cells; choose rows with --where.",
          count(), machines.size());
    }
    machineOf = routes.machineOfEachRow(machines);
    for (int[] order : layout.isNew() ? groups.all : List.<int[]>of()) {
      String misfit = misfit(order, routes.step);
      if (misfit != null) {
        throw new OpenQuestion("%s %s.", routes.cite(order[0]), misfit)
            .jobShop("plan each step on its own");
      }
    }
  }

  /** Returns what a line would get wrong about an order, if anything. */
  private @Nullable String misfit(int[] order, @Nullable TextColumn step) {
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
          && (layout.shop.hasOvens() || machineOf[order[at - 1]] != machine)) {
        return "comes back to %s, and a line would join its visits into one"
            .formatted(quote(machines.get(machine)));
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
    return groups.all.size();
  }

  @Override
  public List<String> machines() {
    return machines;
  }

  @Override
  public BigDecimal time(int job, int machine) {
    TextColumn setup = layout.get("setup");
    BigDecimal sum = BigDecimal.ZERO;
    for (int row : groups.all.get(job)) {
      if (machineOf[row] != machine) {
        continue;
      }
      sum = sum.add(times.work(work, row));
      if (setup != null && !setup.isEmpty(row) && !runsBatches(machine)) {
        sum = sum.add(times.read(setup, row, Role.SETUP));
        groups.warnings.putIfAbsent(
            "setup",
            setup.place(row)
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
    int[] own = groups.all.get(job);
    return groups.row(
        column,
        layout.role(column) == Role.SETUP
            ? Arrays.stream(own).filter(row -> runsBatches(machineOf[row])).toArray()
            : own);
  }

  @Override
  public int[] rows(int job) {
    return groups.all.get(job).clone();
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(groups.warnings.values());
  }
}
