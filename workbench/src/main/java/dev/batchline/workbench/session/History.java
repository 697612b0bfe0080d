package dev.batchline.workbench.session;

import dev.batchline.io.input.OrderFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that undo and redo move between. */
final class History {
  private static final int MOST_STEPS = 200;

  /** Each step holds its own table and plan, so long lists get fewer steps. */
  private static final long MOST_ORDERS = 1_000_000;

  private final List<Step> steps = new ArrayList<>();
  private int at;

  History(Step first) {
    steps.add(first);
  }

  Step current() {
    return steps.get(at);
  }

  boolean canUndo() {
    return at > 0;
  }

  /** Returns the step that redo leads to, if any. */
  @Nullable Step next() {
    return at + 1 < steps.size() ? steps.get(at + 1) : null;
  }

  void move(int by) {
    at += by;
  }

  void replace(Step step) {
    steps.set(at, step);
  }

  void add(Step step) {
    steps.subList(at + 1, steps.size()).clear();
    steps.add(step);
    while (steps.size() > MOST_STEPS
        || (steps.size() > 2 && steps.stream().mapToLong(History::size).sum() > MOST_ORDERS)) {
      steps.remove(0);
    }
    at = steps.size() - 1;
  }

  /** Forgets the current step and those after it. */
  void retract() {
    steps.subList(at, steps.size()).clear();
    at--;
  }

  private static int size(Step step) {
    OrderFile orders = step.inspection().orders();
    return orders == null ? 0 : orders.problem().jobCount();
  }
}
