package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.format.Lists;
import dev.batchline.workbench.work.LineChoices;
import dev.batchline.workbench.work.StepName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The edits that only a line has, and the reasons for which one cannot work. */
public final class LineEdits {
  private LineEdits() {}

  public static List<String> sequence(Problem problem) {
    return new ArrayList<>(Lists.lazily(problem.jobCount(), job -> problem.job(job).name()));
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
    LineChoices choices = state.arrangement().line().withSequence(sequence);
    String place = before == null ? (elsewhere ? ", last" : " to the end") : " before " + before;
    String label = "Moved " + name + (elsewhere ? " to " + target : "") + place;
    return checked(state, label, elsewhere ? putOn(state, name, target, choices) : choices, name);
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
      throw WorkState.unknown("machine " + Table.quote(machine));
    } else if (own.size() == 1) {
      return choices.rerouting(name, machine);
    } else if (!own.isEmpty() && !own.contains(machine)) {
      throw new InputException(
          "%s cannot run on %s; its machines are %s."
              .formatted(name, machine, String.join(", ", own)));
    }
    return choices.assigning(name, machine);
  }

  /** Puts an order on a machine, ahead of all there that have not begun. */
  static WorkState first(WorkState state, String name, String machine) {
    LineChoices choices = state.arrangement().line();
    Problem problem = state.file().problem();
    Set<StepName> fixed = state.fixedSteps();
    List<String> sequence = sequence(problem);
    Optional<String> next =
        IntStream.range(0, problem.jobCount())
            .filter(job -> machine.isEmpty() || machineOf(problem, job).equals(machine))
            .mapToObj(sequence::get)
            .filter(other -> !other.equals(name) && !fixed.contains(StepName.of(other)))
            .findFirst();
    sequence.remove(name);
    sequence.add(next.map(sequence::indexOf).orElse(sequence.size()), name);
    choices = machine.isEmpty() ? choices : putOn(state, name, machine, choices);
    return checked(state, state.label(), choices.withSequence(sequence), name);
  }

  /** Forces, forbids or frees the cut between a job and the one before it on its machine. */
  static WorkState cut(WorkState state, String name, Order.Cut cut) {
    String verb =
        switch (cut) {
          case FORCED -> "Forced a";
          case FORBIDDEN -> "Forbade a";
          case FREE -> "Freed the";
        };
    LineChoices choices = state.arrangement().line().withCut(name, cut);
    return checked(state, verb + " cut before " + name, choices, name);
  }

  private static WorkState checked(WorkState old, String label, LineChoices choices, String name) {
    WorkState state = old.then(label, old.arrangement().with(choices));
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
      BigDecimal room =
          problem
              .batchMachine(machine)
              .flatMap(own -> own.capacity().or(problem::capacity))
              .orElse(null);
      if (room != null && order.size().compareTo(room) > 0) {
        String sizes =
            "its size is %s, and %s holds %s"
                .formatted(Numbers.plain(order.size()), machine, Numbers.plain(room));
        troubles.put(job, order.name() + " is too large for " + machine + ": " + sizes);
      } else if (before != null
          && order.cut() == Order.Cut.FORBIDDEN
          && !state.file().machineChoice()) {
        String apart = order.name() + " cannot share a batch with " + before.name();
        if (!before.family().equals(order.family())) {
          String families = Table.quote(order.family()) + " and " + Table.quote(before.family());
          troubles.put(job, apart + ": their families are " + families + ", and a batch holds one");
        } else if (fixed.contains(StepName.of(before.name()))
            && !fixed.contains(StepName.of(order.name()))) {
          troubles.put(job, apart + ", whose batch is frozen");
        }
      }
    }
    return troubles;
  }
}
