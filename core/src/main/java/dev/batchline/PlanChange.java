package dev.batchline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/**
 * What has become of one step from one plan to the next.
 *
 * @param from its machine in the earlier plan; empty if it is new
 * @param to its machine in the later plan; empty if it has gone
 */
public record PlanChange(Kind kind, String job, String step, int lot, String from, String to) {
  /** The ways in which a step can change. */
  public enum Kind {
    /** Only the later plan has it. */
    NEW,
    /** Only the earlier plan has it. */
    GONE,
    /** It is on another machine. */
    OTHER_MACHINE,
    /** It is in an earlier batch than a step that was ahead of it on its machine. */
    AHEAD,
    /** It is on another machine, since the earlier one can no longer take it. */
    LOST_MACHINE,
    /** It is frozen, but a rule makes it begin later. */
    DELAYED,
    /** It was to be frozen, but a rule has taken it out of its batch. */
    THAWED;

    /** Returns whether such a step counts as a moved one. */
    public boolean isMove() {
      return this == OTHER_MACHINE || this == AHEAD || this == LOST_MACHINE;
    }
  }

  private record StepKey(String job, String step, int lot) {
    StepKey(PlannedStep step) {
      this(step.job(), step.step(), step.lot());
    }
  }

  /**
   * Returns the steps that are new, on another machine or ahead, in the later plan's order, and
   * then those that have gone. Steps are matched by order, step and lot. A line's step, which has
   * no name, matches its order's only step, or else its order's step on the same machine.
   */
  public static List<PlanChange> between(List<PlannedStep> earlier, List<PlannedStep> later) {
    List<PlanChange> changes = new ArrayList<>();
    List<PlannedStep> before = List.copyOf(earlier);
    List<PlannedStep> now = List.copyOf(later);
    compare(before, now, match(before, now), (change, step) -> changes.add(change));
    return changes;
  }

  /** Passes on each change with its step's index in the later plan, or -1 if it has gone. */
  static void compare(
      List<PlannedStep> earlier,
      List<PlannedStep> later,
      int[] match,
      ObjIntConsumer<PlanChange> changes) {
    boolean[] ahead = ahead(earlier, later, match);
    boolean[] stays = new boolean[earlier.size()];
    for (int index = 0; index < match.length; index++) {
      PlannedStep now = later.get(index);
      if (match[index] < 0) {
        changes.accept(of(Kind.NEW, now, "", now.machine()), index);
        continue;
      }
      stays[match[index]] = true;
      String from = earlier.get(match[index]).machine();
      if (ahead[index] || !from.equals(now.machine())) {
        changes.accept(
            of(ahead[index] ? Kind.AHEAD : Kind.OTHER_MACHINE, now, from, now.machine()), index);
      }
    }
    for (int index = 0; index < stays.length; index++) {
      if (!stays[index]) {
        changes.accept(of(Kind.GONE, earlier.get(index), earlier.get(index).machine(), ""), -1);
      }
    }
  }

  static PlanChange of(Kind kind, PlannedStep step, String from, String to) {
    return new PlanChange(kind, step.job(), step.step(), step.lot(), from, to);
  }

  /** Returns each later step's index among the earlier ones, or -1. */
  static int[] match(List<PlannedStep> earlier, List<PlannedStep> later) {
    Map<StepKey, Integer> byKey = new HashMap<>();
    for (int index = 0; index < earlier.size(); index++) {
      byKey.putIfAbsent(new StepKey(earlier.get(index)), index);
    }
    Map<String, List<Integer>> before = byJob(earlier);
    int[] match = new int[later.size()];
    byJob(later)
        .forEach(
            (job, steps) -> {
              List<Integer> old = before.getOrDefault(job, List.of());
              for (int index : steps) {
                match[index] = byKey.getOrDefault(new StepKey(later.get(index)), -1);
              }
              if (old.size() == 1 && earlier.get(old.get(0)).step().isEmpty()) {
                int same = counterpart(earlier.get(old.get(0)), later, steps);
                steps.forEach(index -> match[index] = index == same ? old.get(0) : -1);
              } else if (steps.size() == 1 && later.get(steps.get(0)).step().isEmpty()) {
                match[steps.get(0)] = counterpart(later.get(steps.get(0)), earlier, old);
              }
            });
    return match;
  }

  private static int counterpart(PlannedStep ofLine, List<PlannedStep> plan, List<Integer> steps) {
    return steps.stream()
        .filter(index -> steps.size() == 1 || plan.get(index).machine().equals(ofLine.machine()))
        .findFirst()
        .orElse(-1);
  }

  private static Map<String, List<Integer>> byJob(List<PlannedStep> plan) {
    Map<String, List<Integer>> steps = new LinkedHashMap<>();
    for (int index = 0; index < plan.size(); index++) {
      steps.computeIfAbsent(plan.get(index).job(), job -> new ArrayList<>(1)).add(index);
    }
    return steps;
  }

  /** Goes back along each machine, with the earliest old batch among the steps that come later. */
  private static boolean[] ahead(List<PlannedStep> earlier, List<PlannedStep> later, int[] match) {
    List<Integer> staying = new ArrayList<>();
    for (int index = 0; index < match.length; index++) {
      if (match[index] >= 0
          && earlier.get(match[index]).machine().equals(later.get(index).machine())) {
        staying.add(index);
      }
    }
    // Within a batch the latest old batch comes first, so that its members never pass each other.
    staying.sort(
        Comparator.<Integer>comparingInt(index -> later.get(index).batch())
            .thenComparingInt(index -> earlier.get(match[index]).batch())
            .reversed());
    boolean[] ahead = new boolean[match.length];
    Map<String, Integer> earliest = new HashMap<>();
    for (int index : staying) {
      int was = earlier.get(match[index]).batch();
      ahead[index] = earliest.merge(later.get(index).machine(), was, Math::min) < was;
    }
    return ahead;
  }
}
