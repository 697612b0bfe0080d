package dev.batchline.workbench.session;

import dev.batchline.Batch;
import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.io.output.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The edits to orders. Each returns the next step, or refuses. An instance serves one edit. */
public final class OrderEdits {
  /** The heading that is offered for due dates where the table has none. */
  public static final String NEW_DUE_COLUMN = "due";

  private final DraftReader reader;
  private final Step base;
  private final OrderFile file;
  private final OrderTable table;
  private final JobMachines machines;
  private Draft draft;

  OrderEdits(DraftReader reader, Step base) {
    this.reader = reader;
    this.base = base;
    base.solvable();
    file = base.inspection().settled();
    table = new OrderTable(file);
    draft = base.draft();
    machines = new JobMachines(file, draft);
  }

  /** Returns whether a column's cells can be typed over. */
  public static boolean isEditable(OrderFile file, Role role) {
    boolean operations = file.column(Role.OPERATION).isPresent();
    return role != Role.JOB
        && role != Role.BATCH_MACHINE
        && role != Role.OPERATION
        && !(operations && (role == Role.MACHINE || role == Role.UNIT || role.isCarried()));
  }

  /** Moves a job to just before another, or with "" to the end of a machine's jobs. */
  public Step move(String name, String machine, String before) {
    int from = unfrozen(name);
    int to = before.isEmpty() ? endOf(machine, from) : unfrozen(before);
    String target = before.isEmpty() ? machine : machines.of(to);
    boolean elsewhere = !target.isEmpty() && !target.equals(machines.of(from));
    if (!elsewhere && (to == from || to == from + 1)) {
      return base;
    }
    OrderTable.Job job = table.jobs.remove(from);
    table.jobs.add(to > from ? to - 1 : to, job);
    if (elsewhere) {
      putOn(target, job, from);
    }
    String place = before.isEmpty() ? (elsewhere ? ", last" : " to the end") : " before " + before;
    return finish("Moved " + name + (elsewhere ? " to " + target : "") + place);
  }

  /** Returns the place after a machine's last job. On an idle machine, the job keeps its own. */
  private int endOf(String machine, int own) {
    int end = table.jobs.size();
    while (end > 0 && !machines.of(end - 1).equals(machine)) {
      end--;
    }
    return end == 0 ? own : Math.max(end, draft.frozen().size());
  }

  /**
   * A cell that names one machine is an assignment, which the planner may change. A list is what
   * the job can run on, and stays.
   */
  private void putOn(String machine, OrderTable.Job job, int original) {
    List<String> allowed = machines.allowed(original);
    if (!file.problem().batchMachines().contains(machine)) {
      throw new InputException(
          "There is no machine " + Table.quote(machine) + "; reload the page.");
    } else if (allowed.contains(machine)) {
      draft = draft.assigning(job.name(), machine);
    } else if (allowed.size() == 1) {
      table.set(job, table.column(Role.BATCH_MACHINE), machine);
    } else {
      throw new InputException(
          job.name()
              + " cannot run on "
              + machine
              + "; its machines are "
              + String.join(", ", allowed)
              + ".");
    }
  }

  /** Sets some of a job's cells, by heading. */
  public Step set(String name, Map<String, String> cells) {
    setCells(table.jobs.get(table.indexOf(name)), cells);
    List<String> changes = new ArrayList<>();
    cells.forEach(
        (header, text) -> changes.add(header + " to " + (text.isBlank() ? "nothing" : text)));
    return finish("Changed " + name + ": " + String.join(", ", changes));
  }

  private void setCells(OrderTable.Job job, Map<String, String> cells) {
    List<OrderColumn> columns = SavedPlan.ownColumns(file);
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      int column = table.headers.indexOf(cell.getKey());
      if (column < 0 && cell.getKey().equals(NEW_DUE_COLUMN)) {
        column = table.addColumn(NEW_DUE_COLUMN, Role.DUE);
      } else if (column < 0 || !isEditable(file, columns.get(column).role())) {
        throw new InputException(
            "The column " + Table.quote(cell.getKey()) + " cannot be edited; reload the page.");
      }
      table.set(job, column, cell.getValue());
    }
  }

  /** Adds a job that is like another but for some cells, ahead of all that have not begun. */
  public Step rush(String typedName, String model, String machine, Map<String, String> cells) {
    String name = typedName.strip();
    if (name.isEmpty() || table.jobs.stream().anyMatch(job -> job.name().equals(name))) {
      throw new InputException("The rush order needs a name that no other order has.");
    }
    int original = table.indexOf(model);
    OrderTable.Job job = table.copy(table.jobs.get(original), name);
    table.jobs.add(draft.frozen().size(), job);
    setCells(job, cells);
    String target = machine.isEmpty() ? machines.of(original) : machine;
    if (!target.isEmpty()) {
      putOn(target, job, original);
    }
    return finish("Added the rush order " + name);
  }

  public Step remove(String name) {
    table.jobs.remove(unfrozen(name));
    if (table.jobs.isEmpty()) {
      throw new InputException("A plan needs an order, so the last one cannot be removed.");
    }
    draft = draft.with(draft.inputs().withCuts(Map.of(name, Order.Cut.FREE)));
    return finish("Removed " + name);
  }

  /** Forces, forbids or frees the cut between a job and the one before it on its machine. */
  public Step cut(String name, Order.Cut cut) {
    unfrozen(name);
    String verb =
        switch (cut) {
          case FORCED -> "Forced a";
          case FORBIDDEN -> "Forbade a";
          case FREE -> "Freed the";
        };
    return reader.read(
        verb + " cut before " + name, draft.with(draft.inputs().withCuts(Map.of(name, cut))));
  }

  /** Freezes every batch that starts no later than this job's. */
  public Step freeze(String name) {
    Answer answer = base.scheduled().answer();
    Schedule schedule = answer.plan();
    Batch last = schedule.batches().get(schedule.batchOf(table.indexOf(name)));
    BitSet begun = begun(schedule, last.start());
    Map<String, Order.Cut> frozen = new HashMap<>();
    Map<String, String> assignment = new HashMap<>(draft.assignment());
    List<OrderTable.Job> first = new ArrayList<>();
    for (int job : begun.stream().toArray()) {
      boolean leads = schedule.batches().get(schedule.batchOf(job)).jobs().get(0) == job;
      frozen.put(table.jobs.get(job).name(), leads ? Order.Cut.FORCED : Order.Cut.FORBIDDEN);
      String machine = machines.of(job);
      assignment.compute(answer.name(job), (key, old) -> machine.isEmpty() ? null : machine);
      first.add(table.jobs.get(job));
    }
    table.jobs.removeIf(job -> frozen.containsKey(job.name()));
    table.jobs.addAll(0, first);
    draft = new Draft(draft.inputs(), assignment, frozen);
    String time = answer.times.start(last.start(), last.end());
    return finish("Froze " + Words.count(frozen.size(), "order") + " begun by " + time);
  }

  /**
   * Batch machines alone do not care how their jobs interleave in the table. Other machines follow
   * the rows, so there all rows up to the last begun one have begun too, with their whole batches.
   */
  private BitSet begun(Schedule schedule, BigDecimal time) {
    BitSet begun = new BitSet();
    for (Batch batch : schedule.batches()) {
      if (batch.start().compareTo(time) <= 0) {
        batch.jobs().forEach(begun::set);
      }
    }
    for (int job = 0; file.problem().machines().size() > 1 && job < begun.length(); job++) {
      if (!begun.get(job)) {
        schedule.batches().get(schedule.batchOf(job)).jobs().forEach(begun::set);
      }
    }
    return begun;
  }

  public Step unfreeze() {
    return reader.read(
        "Unfroze all orders", new Draft(draft.inputs(), draft.assignment(), Map.of()));
  }

  private int unfrozen(String name) {
    if (draft.frozen().containsKey(name)) {
      throw new InputException(
          name + " has begun and is frozen; choose a later place, or unfreeze it.");
    }
    return table.indexOf(name);
  }

  private Step finish(String label) {
    try {
      return reader.read(label, draft, table, base);
    } catch (InputException e) {
      // The planner sees orders, not the rows of the edited table.
      throw new InputException(String.valueOf(e.getMessage()).replaceFirst("^Row \\d+, c", "C"));
    }
  }
}
