package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.OrderCells;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.StepName;
import dev.batchline.workbench.work.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The edits to orders. Each returns the next state, or refuses. */
public final class OrderEdits {
  /** What may change in an order that has begun, as it changes none of its work. */
  private static final Set<Role> FREE_WHEN_FROZEN =
      Set.of(
          Role.DUE,
          Role.DEADLINE,
          Role.WEIGHT,
          Role.PRIORITY,
          Role.OBJECTIVE,
          Role.CARRIED,
          Role.LOT);

  private final WorkState base;

  public OrderEdits(WorkState base) {
    this.base = base;
    base.file();
  }

  public WorkState move(StepName step, Planning.Destination to) {
    base.job(step.order());
    base.requireFree(step);
    if (to.before() != null) {
      base.requireFree(to.before());
    }
    return base.planning().move(base, step, to);
  }

  /** Sets some of a step's cells, by heading. */
  public WorkState set(StepName step, Map<String, String> cells) {
    List<String> changes = new ArrayList<>();
    cells.forEach(
        (header, text) -> changes.add(header + " to " + (text.isBlank() ? "nothing" : text)));
    return edited(
        "Changed " + step + ": " + String.join(", ", changes),
        typed(step, step.order(), cells, base.work().edits()));
  }

  /** Types over the cells that {@code model} shows, for the order {@code name}. */
  private CellEdits typed(StepName model, String name, Map<String, String> cells, CellEdits edits) {
    OrderCells shown = base.reading().editedCells();
    base.job(model.order());
    CellEdits all = edits;
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      String heading = cell.getKey();
      int column = Lists.map(shown.fields(), OrderCells.Field::heading).indexOf(heading);
      if (column < 0) {
        throw new InputException(
            "The column " + Table.quote(heading) + " cannot be edited; reload the page.");
      }
      OrderCells.Field field = shown.fields().get(column);
      String step = field.ofStep() ? model.step() : "";
      if (!FREE_WHEN_FROZEN.contains(field.role()) && hasBegun(name, step, field)) {
        throw new InputException(
            "%s has begun and is frozen, so %s cannot change; unfreeze it first."
                .formatted(name, Table.quote(heading)));
      }
      String was = shown.cell(field, model.order(), model.step()).text();
      String now = base.reading().entry(field).read(cell.getValue());
      all = all.with(new CellEdits.CellEdit(name, step, heading, was, now));
    }
    return all;
  }

  private boolean hasBegun(String order, String step, OrderCells.Field field) {
    KeptFreeze frozen = base.arrangement().frozen();
    List<KeptFreeze.BegunPart> parts = frozen == null ? List.of() : frozen.parts();
    return base.fixedSteps().stream()
            .filter(fixed -> fixed.order().equals(order))
            .anyMatch(fixed -> step.isEmpty() || fixed.step().equals(step))
        || parts.stream()
            .filter(part -> part.order().equals(order))
            .anyMatch(
                part -> field.role() != Role.MACHINE || field.heading().startsWith(part.machine()));
  }

  /** Adds an order that is like another but for some cells. It has no place in the plan yet. */
  WorkState add(String typedName, StepName model, Map<String, String> cells) {
    String name = typedName.strip();
    OrderFile file = base.file();
    if (name.isEmpty() || LineEdits.sequence(file.problem()).contains(name)) {
      throw new InputException("The rush order needs a name that no other order has.");
    }
    CellEdits copied =
        base.work().edits().withCopy(name, base.reading().editedCells(), model.order());
    return edited("Added the rush order " + name, typed(model, name, cells, copied));
  }

  /** Adds such an order to a line, ahead of all on its machine that have not begun. */
  public WorkState rush(String name, StepName model, String machine, Map<String, String> cells) {
    requireLine();
    String own = LineEdits.machineOf(base.file().problem(), base.job(model.order()));
    return LineEdits.first(
        add(name, model, cells), name.strip(), machine.isEmpty() ? own : machine);
  }

  public WorkState remove(String name) {
    base.job(name);
    base.fixedSteps().stream().filter(step -> step.order().equals(name)).forEach(base::requireFree);
    if (base.file().problem().jobCount() == 1) {
      throw new InputException("A plan needs an order, so the last one cannot be removed.");
    }
    CellEdits edits = base.work().edits();
    boolean inFile = base.reading().isInFile(name);
    Arrangement arrangement = base.arrangement();
    Work work =
        base.work().with(arrangement.with(arrangement.line().withCut(name, Order.Cut.FREE)));
    return checked(base.then("Removed " + name, work.with(edits.without(name, inFile))));
  }

  public WorkState cut(String name, Order.Cut cut) {
    base.job(name);
    requireLine();
    base.requireFree(StepName.of(name));
    return LineEdits.cut(base, name, cut);
  }

  /** Freezes every batch that starts no later than this step's. The plan stays as it is. */
  public WorkState freeze(StepName step) {
    Answer answer = base.scheduled();
    Arrangement arrangement = base.arrangement();
    if (arrangement.frozenSteps().contains(step)) {
      throw new InputException(
          step + " is frozen already; to freeze less, unfreeze all and freeze again.");
    }
    int last = base.batchOf(step);
    KeptFreeze frozen = base.planning().freeze(answer.plan(), last);
    String count = Words.count(frozen.steps().size(), step.step().isEmpty() ? "order" : "step");
    return base.then(
        "Froze " + count + " begun by " + answer.times.at(frozen.time()),
        arrangement.withFrozen(frozen));
  }

  public WorkState unfreeze() {
    Arrangement arrangement = base.arrangement();
    return arrangement.frozen() == null
        ? base
        : base.then(
            "Unfroze all work", arrangement.withFrozen(null).after(Arrangement.Standing.EDITED));
  }

  private void requireLine() {
    if (base.isJobShop()) {
      throw new InputException("A job shop has no single sequence; move the step instead.");
    }
  }

  private WorkState edited(String label, CellEdits edits) {
    return checked(base.then(label, base.work().with(edits)));
  }

  private static WorkState checked(WorkState state) {
    if (state.arranged() == null) {
      throw new InputException(String.valueOf(state.reading().fault()));
    }
    return state;
  }
}
