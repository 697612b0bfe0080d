package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.LineChoices;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The edits that only a line has, and the reasons for which one cannot work. */
public final class LineEdits {
  private LineEdits() {}

  static List<String> sequence(Problem problem) {
    return new ArrayList<>(
        IntStream.range(0, problem.jobCount()).mapToObj(job -> problem.job(job).name()).toList());
  }

  /** Returns a job's machine; "" if there is only the line's, or none has been chosen yet. */
  public static String machineOf(Problem problem, int job) {
    List<String> own =
        problem.batchMachines().isEmpty() ? List.of() : problem.order(job).machines();
    return own.size() == 1 ? own.get(0) : "";
  }

  static WorkState move(WorkState state, String name, Planning.Destination where) {
    Problem problem = state.file().problem();
    StepName before = where.before();
    int from = state.job(name);
    int to = before == null ? endOf(problem, where.machine(), from) : state.job(before.order());
    String target = before == null ? where.machine() : machineOf(problem, to);
    boolean elsewhere = !target.isEmpty() && !target.equals(machineOf(problem, from));
    if (!elsewhere && (to == from || to == from + 1)) {
      return state;
    }
    List<String> sequence = sequence(problem);
    sequence.remove(from);
    sequence.add(to > from ? to - 1 : to, name);
    LineChoices choices = state.work().arrangement().line().withSequence(sequence);
    String place = before == null ? (elsewhere ? ", last" : " to the end") : " before " + before;
    return checked(
        state.then(
            "Moved " + name + (elsewhere ? " to " + target : "") + place,
            state
                .work()
                .arrangement()
                .with(elsewhere ? putOn(state, name, target, choices) : choices)),
        name);
  }

  /** Returns the place after a machine's last job. On an idle machine, the job keeps its own. */
  private static int endOf(Problem problem, String machine, int own) {
    int end = problem.jobCount();
    while (end > 0 && !machineOf(problem, end - 1).equals(machine)) {
      end--;
    }
    return end == 0 ? own : end;
  }

  static LineChoices putOn(WorkState state, String name, String machine, LineChoices choices) {
    Problem typed = state.reading().settled().problem();
    List<String> own = typed.order(sequence(typed).indexOf(name)).machines();
    if (!typed.batchMachines().contains(machine)) {
      throw new InputException(
          "There is no machine " + Table.quote(machine) + "; reload the page.");
    } else if (own.size() == 1) {
      return choices.rerouting(name, machine);
    } else if (!own.isEmpty() && !own.contains(machine)) {
      throw new InputException(
          name
              + " cannot run on "
              + machine
              + "; its machines are "
              + String.join(", ", own)
              + ".");
    }
    return choices.assigning(name, machine);
  }

  /** Puts an order on a machine, ahead of all there that have not begun. */
  static WorkState first(WorkState state, String name, String machine) {
    Arrangement arrangement = state.work().arrangement();
    LineChoices choices = arrangement.line();
    Problem problem = state.file().problem();
    Set<StepName> fixed = state.fixedSteps();
    List<String> sequence = sequence(problem);
    String next = null;
    for (int job = problem.jobCount() - 1; job >= 0; job--) {
      String other = sequence.get(job);
      if (!other.equals(name)
          && !fixed.contains(StepName.of(other))
          && (machine.isEmpty() || machineOf(problem, job).equals(machine))) {
        next = other;
      }
    }
    sequence.remove(name);
    sequence.add(next == null ? sequence.size() : sequence.indexOf(next), name);
    choices = machine.isEmpty() ? choices : putOn(state, name, machine, choices);
    return checked(
        state.then(state.label(), arrangement.with(choices.withSequence(sequence))), name);
  }

  /** Forces, forbids or frees the cut between a job and the one before it on its machine. */
  static WorkState cut(WorkState state, String name, Order.Cut cut) {
    String verb =
        switch (cut) {
          case FORCED -> "Forced a";
          case FORBIDDEN -> "Forbade a";
          case FREE -> "Freed the";
        };
    Arrangement arrangement = state.work().arrangement();
    return checked(
        state.then(
            verb + " cut before " + name, arrangement.with(arrangement.line().withCut(name, cut))),
        name);
  }

  private static WorkState checked(WorkState state, String name) {
    String trouble = troubles(state).get(state.job(name));
    if (trouble != null) {
      throw new InputException(trouble + ".");
    }
    return state;
  }

  /**
   * Says, by job, where the planner's own choices cannot work. The solver cannot know which of its
   * rules are such choices, and so would blame a neighbour, or the order's size.
   */
  public static Map<Integer, String> troubles(WorkState state) {
    Problem problem = state.file().problem();
    Set<StepName> fixed = state.fixedSteps();
    Map<Integer, String> troubles = new TreeMap<>();
    Map<String, Order> last = new HashMap<>();
    for (int job = 0; job < problem.jobCount(); job++) {
      Order order = problem.order(job);
      String machine = machineOf(problem, job);
      Order before = last.put(machine, order);
      int index = problem.batchMachines().indexOf(machine);
      BigDecimal room =
          index < 0
              ? null
              : problem.batchMachine(index).capacity().or(problem::capacity).orElse(null);
      boolean tied = order.cut() == Order.Cut.FORBIDDEN && !state.file().machineChoice();
      String joins = order.name() + " cannot share a batch with ";
      if (room != null && order.size().compareTo(room) > 0) {
        troubles.put(
            job,
            order.name()
                + " is too large for "
                + machine
                + ": its size is "
                + Numbers.plain(order.size())
                + ", and "
                + machine
                + " holds "
                + Numbers.plain(room));
      } else if (tied && before != null && !before.family().equals(order.family())) {
        troubles.put(
            job,
            joins
                + before.name()
                + ": their families are "
                + Table.quote(order.family())
                + " and "
                + Table.quote(before.family())
                + ", and a batch holds one");
      } else if (tied
          && before != null
          && fixed.contains(StepName.of(before.name()))
          && !fixed.contains(StepName.of(order.name()))) {
        troubles.put(job, joins + before.name() + ", whose batch is frozen");
      }
    }
    return troubles;
  }
}
