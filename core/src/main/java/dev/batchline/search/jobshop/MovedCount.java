package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts a graph's moved steps. For one thread.
 *
 * <p>A step on its old machine has moved if one behind it was in an earlier batch. So each node
 * keeps the earliest old batch from it on, and a trial is counted back only as far as that changes.
 */
final class MovedCount {
  private record Counted(Node node, int moved, int earliest) {}

  private final @Nullable Previous previous;
  private final List<Counted> before = new ArrayList<>();

  MovedCount(@Nullable Previous previous) {
    this.previous = previous;
  }

  /** Returns the moved steps on a machine. */
  int onMachine(Node head) {
    int total = 0;
    for (Node node = head.previous; previous != null && !node.isHead; node = node.previous) {
      count(node, previous);
      total += node.moved;
    }
    return total;
  }

  /** Returns how many more steps a trial has moved, once its empty batches are dropped. */
  int rise(BatchGraph graph) {
    int rise = 0;
    for (int index = 0; previous != null && index < graph.touchedCount; index++) {
      Node node = graph.touched[index];
      rise -= node.dropped ? node.moved : 0;
      // The batch before an edit has a new one behind it, so it is counted in any case.
      for (int sure = 2; !node.isHead; node = node.previous, sure--) {
        if (!node.dropped) {
          Counted old = new Counted(node, node.moved, node.earliestOld);
          before.add(old);
          count(node, previous);
          rise += node.moved - old.moved;
          if (sure <= 1 && node.earliestOld == old.earliest) {
            break;
          }
        }
      }
    }
    return rise;
  }

  private static void count(Node node, Previous previous) {
    int behind = node.next.earliestOld;
    node.moved = 0;
    node.earliestOld = behind;
    for (int member = 0; member < node.count; member++) {
      int step = node.steps[member];
      if (previous.machine()[step] == node.clock.machine) {
        node.moved += behind < previous.batch()[step] ? 1 : 0;
        node.earliestOld = Math.min(node.earliestOld, previous.batch()[step]);
      } else if (previous.machine()[step] != Previous.NEW) {
        node.moved++;
      }
    }
  }

  void endTrial(boolean accepted) {
    for (int index = before.size() - 1; !accepted && index >= 0; index--) {
      Counted old = before.get(index);
      old.node.moved = old.moved;
      old.node.earliestOld = old.earliest;
    }
    before.clear();
  }
}
