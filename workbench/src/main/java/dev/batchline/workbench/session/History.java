package dev.batchline.workbench.session;

import dev.batchline.io.input.OrderFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states that undo and redo move between. */
final class History {
  private static final int MOST_STATES = 200;

  /** Each state holds its own table and plan, so long lists get fewer states. */
  private static final long MOST_ORDERS = 1_000_000;

  private final List<WorkState> states = new ArrayList<>();
  private int at;

  History(WorkState first) {
    states.add(first);
  }

  WorkState current() {
    return states.get(at);
  }

  boolean canUndo() {
    return at > 0;
  }

  /** Returns the state that redo leads to, if any. */
  @Nullable WorkState next() {
    return at + 1 < states.size() ? states.get(at + 1) : null;
  }

  void move(int by) {
    at += by;
  }

  void replace(WorkState state) {
    states.set(at, state);
  }

  void add(WorkState state) {
    states.subList(at + 1, states.size()).clear();
    states.add(state);
    while (states.size() > MOST_STATES
        || (states.size() > 2 && states.stream().mapToLong(History::size).sum() > MOST_ORDERS)) {
      states.remove(0);
    }
    at = states.size() - 1;
  }

  /** Forgets the current state and those after it. */
  void retract() {
    states.subList(at, states.size()).clear();
    at--;
  }

  private static int size(WorkState state) {
    OrderFile orders = state.reading().orders;
    return orders == null ? 0 : orders.problem().stepCount();
  }
}
