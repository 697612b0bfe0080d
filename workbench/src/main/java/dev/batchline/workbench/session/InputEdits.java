package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.options.Flag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The edits that change the file or the options. Each returns the next step, or refuses. */
public final class InputEdits {
  private static final int MOST_NAMED = 3;

  private final DraftReader reader;
  private final Step base;
  private final Inputs inputs;

  InputEdits(DraftReader reader, Step base) {
    this.reader = reader;
    this.base = base;
    inputs = base.draft().inputs();
  }

  /** Opens other orders in the same shop. The answers about columns stay if they fit the file. */
  public Step open(NamedFile orders) {
    String label = "Opened " + orders.name;
    Inputs same = inputs.forExport().withOrders(orders).without(Flag.FORCE_CUT, Flag.FORBID_CUT);
    Inputs fresh =
        same.without(
            Flag.COMPONENTS,
            Flag.IGNORE,
            Flag.COLUMN,
            Flag.PER_UNIT,
            Flag.PRIORITY,
            Flag.WHERE,
            Flag.SORT_BY,
            Flag.OPERATIONS,
            Flag.SHEET,
            Flag.DECIMAL,
            Flag.ENCODING);
    if (!inputs.hasOrders() || fresh.options().equals(same.options())) {
      return reader.read(label, new Draft(inputs.hasOrders() ? same : inputs.withOrders(orders)));
    }
    try {
      Step step = reader.read(label, new Draft(same));
      if (step.inspection().fault() == null) {
        return step;
      }
    } catch (InputException e) {
      // If the answers were not the cause, the next reading refuses the file again.
    }
    return reader.read(
        label + ", which the earlier answers about columns do not fit", new Draft(fresh));
  }

  public Step answer(List<OptionValue> answers) {
    return change("Answered the questions", inputs.answered(answers));
  }

  /** Replaces the options and their tables. The rules for cuts stay. */
  public Step describe(Map<Flag, List<String>> options, Map<String, byte[]> tables) {
    Inputs next =
        new Inputs(inputs.orders(), options, tables, inputs.applied()).withCuts(inputs.cuts());
    List<String> changed = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      if (differs(flag, next)) {
        changed.add(flag.toString().substring(2).replace('-', ' '));
      }
    }
    String what = changed.size() > MOST_NAMED ? "the shop" : String.join(", ", changed);
    return changed.isEmpty() ? base : change("Changed " + what, next);
  }

  private boolean differs(Flag flag, Inputs next) {
    List<String> values = next.arguments().all(flag);
    String table = flag.namesTable() && !values.isEmpty() ? values.get(0).split("#", 2)[0] : "";
    return !values.equals(inputs.arguments().all(flag))
        || !Arrays.equals(next.tables().get(table), inputs.tables().get(table));
  }

  private Step change(String label, Inputs next) {
    Draft draft = base.draft().with(next);
    if (differs(Flag.MACHINES, next) || differs(Flag.CAPACITY, next)) {
      draft = draft.unassigned();
    }
    Step step = reader.read(label, draft);
    String fault = step.inspection().fault();
    if (fault != null && base.task() != null && step.inspection().questions().isEmpty()) {
      throw new InputException(fault);
    }
    return step;
  }
}
