package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.OrderReader;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.spi.Criterion;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads drafts with the commands' reader. It is given bytes alone, and so opens no file. */
final class DraftReader {
  /** Past this, a page is no longer quick. */
  static final int MAX_ORDERS = 50_000;

  private final Objectives objectives;

  DraftReader(Objectives objectives) {
    this.objectives = objectives;
  }

  /**
   * Reads a draft. Its open questions and any fault in its cells are part of the result.
   *
   * @throws InputException if an option is bad, or the file holds no table
   */
  Step read(String label, Draft draft) {
    Inputs inputs = draft.inputs();
    Step.Goal goal = goal(inputs.arguments());
    Settings.solver(inputs.arguments()).build();
    Inspection inspection = inspect(inputs, goal);
    OrderFile file = inspection.orders();
    if (file == null || !inspection.questions().isEmpty()) {
      return new Step(label, draft, inspection, null, null);
    } else if (file.problem().jobCount() > MAX_ORDERS) {
      throw new InputException(
          "The workbench takes up to "
              + MAX_ORDERS
              + " orders, and there are "
              + file.problem().jobCount()
              + "; plan them with 'batchline solve'.");
    }
    boolean assigned = file.machineChoice() && !draft.assignment().isEmpty();
    if (assigned || !draft.frozen().isEmpty()) {
      JobMachines machines = new JobMachines(file, draft);
      inputs =
          (assigned ? withMachines(inputs, file, machines) : inputs)
              .withCuts(frozenCuts(draft, file, machines));
      OrderFile plain = inspect(inputs, goal).settled();
      requireSameReading(file, plain);
      file = plain;
    }
    return new Step(label, draft, inspection, new Step.Solvable(inputs, file, goal), null);
  }

  /**
   * Reads a draft with an edited table in place of the one that {@code base} has.
   *
   * @throws InputException unless the table's orders and columns mean what they did
   */
  Step read(String label, Draft draft, OrderTable table, Step base) {
    OrderFile before = base.inspection().settled();
    Inputs inputs = draft.inputs().withEdited(table.toFile(draft.inputs().orders()));
    Step step = read(label, draft.with(inputs));
    if (step.task() == null || !readsAlike(before, step.inspection().settled())) {
      // Some meanings are guessed from the cells or their order, so say them outright.
      step = read(label, draft.with(spellingOut(before, inputs)));
    }
    OrderFile after = step.inspection().settled();
    requireSameReading(before, after);
    for (int job = 0; job < table.jobs.size(); job++) {
      String name = table.jobs.get(job).name();
      if (job >= after.problem().jobCount() || !after.problem().job(job).name().equals(name)) {
        throw new InputException(
            "The order "
                + Table.quote(name)
                + " would no longer be read as one; give it another name or other values.");
      }
    }
    return step;
  }

  private Step.Goal goal(Arguments args) {
    Map<String, String> parameters = args.pairs(Flag.PARAM);
    Objectives all = parameters.isEmpty() ? objectives : objectives.withParameters(parameters);
    String then = args.text(Flag.THEN);
    return new Step.Goal(
        all,
        all.parse(
            Objects.requireNonNullElse(args.text(Flag.OBJECTIVE), Settings.DEFAULT_OBJECTIVE)),
        then == null ? null : all.parse(then));
  }

  private static Inspection inspect(Inputs inputs, Step.Goal goal) {
    List<Criterion> chosen =
        goal.then() == null ? List.of(goal.objective()) : List.of(goal.objective(), goal.then());
    TableFiles tables = TableFiles.of(inputs.tables());
    ReadOptions options = Settings.reading(inputs.arguments(), goal.all(), chosen, tables);
    if (!inputs.hasOrders()) {
      return new Inspection("", List.of(), List.of(), null, null);
    }
    return OrderReader.open(
            inputs.orders().name, new ByteArrayInputStream(inputs.orders().bytes), options)
        .inspect(
            answers ->
                Settings.reading(inputs.arguments().with(answers), goal.all(), chosen, tables));
  }

  private static Inputs withMachines(Inputs inputs, OrderFile file, JobMachines machines) {
    OrderTable table = new OrderTable(file);
    Inputs named = withMachineList(inputs, file);
    int column = table.column(Role.BATCH_MACHINE);
    if (column < 0) {
      boolean taken = table.headers.stream().anyMatch("machine"::equalsIgnoreCase);
      column = table.addColumn(taken ? "assigned machine" : "machine", Role.BATCH_MACHINE);
      named = taken ? named.answered(List.of(meaning("machine", "assigned machine"))) : named;
    }
    for (int job = 0; job < table.jobs.size(); job++) {
      if (!machines.of(job).isEmpty()) {
        table.set(table.jobs.get(job), column, machines.of(job));
      }
    }
    return named.withEdited(table.toFile(named.orders()));
  }

  /** Machines that only the cells name would vanish with their last order. */
  private static Inputs withMachineList(Inputs inputs, OrderFile file) {
    if (inputs.arguments().has(Flag.MACHINES) || file.problem().batchMachines().isEmpty()) {
      return inputs;
    }
    Csv list = new Csv(false);
    list.texts(List.of("machine"));
    // No spreadsheet needs this file, and its names must be read back as they are.
    file.problem()
        .batchMachines()
        .forEach(name -> list.row(List.of(new Cell(Cell.Kind.NUMBER, name))));
    return inputs.withTable(
        Flag.MACHINES, OrderTable.toFile(inputs.orders().stem() + "-machines.csv", list));
  }

  /** Keeps the frozen batches whole, and closes the last of them on each machine. */
  private static Map<String, Order.Cut> frozenCuts(
      Draft draft, OrderFile file, JobMachines machines) {
    Map<String, Order.Cut> cuts = new LinkedHashMap<>();
    Set<String> open = new HashSet<>();
    for (int job = 0; job < file.problem().jobCount(); job++) {
      String name = file.problem().job(job).name();
      Order.Cut cut = draft.frozen().get(name);
      if ((cut != null) != (job < draft.frozen().size())) {
        throw new InputException(
            "This would move or drop orders that are frozen; unfreeze them first.");
      } else if (cut != null
          && !machines.of(job).equals(draft.assignment().getOrDefault(name, ""))) {
        throw new InputException(
            "This would put " + name + ", which is frozen, on another machine; unfreeze it first.");
      } else if (cut != null) {
        cuts.put(name, cut);
        open.add(machines.of(job));
      } else if (open.remove(machines.of(job))) {
        cuts.put(name, Order.Cut.FORCED);
      }
    }
    return cuts;
  }

  private static Inputs spellingOut(OrderFile file, Inputs inputs) {
    List<OptionValue> meanings = new ArrayList<>();
    for (OrderColumn column : SavedPlan.ownColumns(file)) {
      if (column.role() == Role.CARRIED) {
        meanings.add(new OptionValue(Flag.IGNORE.toString(), column.header(), false));
      } else if (column.role() == Role.JOB) {
        meanings.add(meaning("job", column.header()));
      }
    }
    return withMachineList(inputs.answered(meanings), file);
  }

  static OptionValue meaning(String name, String header) {
    return new OptionValue(Flag.COLUMN.toString(), name + "=" + header, false);
  }

  private static boolean readsAlike(OrderFile before, OrderFile after) {
    List<OrderColumn> old = SavedPlan.ownColumns(before);
    List<OrderColumn> now = SavedPlan.ownColumns(after);
    for (int at = 0; at < old.size(); at++) {
      Role role = old.get(at).role();
      if (at >= now.size()
          || (role != now.get(at).role()
              && !(role.isCarried() && now.get(at).role().isCarried()))) {
        return false;
      }
    }
    return before.clock().unit().equals(after.clock().unit())
        && before.problem().batchMachines().equals(after.problem().batchMachines());
  }

  private static void requireSameReading(OrderFile before, OrderFile after) {
    if (!readsAlike(before, after)) {
      throw new InputException(
          "This would change how the columns are read; give each its meaning under Orders, and try again.");
    }
  }
}
