package dev.batchline.search.jobshop;

import dev.batchline.model.Column;
import dev.batchline.model.jobshop.Previous;
import dev.batchline.shop.jobshop.Load;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Books steps into a graph, each in the first gap or batch that takes it without delaying what is
 * booked. The times keep every rule, but need not be the earliest. For one thread.
 *
 * <p>Steps that max-waits tie together form a chain, and are booked at once. Where one comes too
 * late, the chain is booked again with the earlier step held back.
 */
final class Booking {
  private static final int MOST_TRIES = 1000;

  final BatchGraph graph;

  /** By step, the first step of its chain, and the number of steps in the chain that it begins. */
  final int[] head;

  final int[] length;

  /** How many batches from a machine's end a gap is looked for. */
  int reach;

  // What a tick of setup and of slowness count for, beside a tick of the step's end.
  double setupWeight;
  double slownessWeight;

  /** What it counts for if a step leaves its machine of the previous plan. */
  double moveWeight;

  /** Whether a step stays behind those that were ahead of it in the previous plan. */
  boolean keepsTurns;

  boolean checksMaxWaits = true;

  /** Whether some step could not be booked within the rules. */
  boolean broken;

  private final Floor floor;
  private final @Nullable Previous previous;
  private final Load probe;
  private final long[] hold;

  Booking(BatchGraph graph) {
    this.graph = graph;
    floor = graph.floor;
    previous = floor.shop.previous();
    probe = new Load(floor.shop, floor.clocks[0]);
    hold = new long[floor.steps.count];
    head = new int[hold.length];
    length = new int[hold.length];
    // A chain is a stretch of the sorted steps, so that chains never wait for each other.
    int first = 0;
    int last = -1;
    for (int place = 0; place < hold.length; place++) {
      int step = floor.sorted[place];
      first = place > last ? step : first;
      head[step] = first;
      length[first]++;
      last = Math.max(last, place);
      for (int later : floor.after[step]) {
        boolean tied = floor.steps.maxWait(step, later) != Column.ABSENT && !floor.isFixed[step];
        last = tied ? Math.max(last, floor.place[later]) : last;
      }
    }
  }

  void reset() {
    graph.reset();
    broken = false;
    Arrays.fill(hold, 0);
  }

  int member(int first, int index) {
    return floor.sorted[floor.place[first] + index];
  }

  /** Books a chain. Its first step takes the given option unless that is -1. */
  void book(int first, int option) {
    for (int tries = 0; !tryChain(first, option, tries == MOST_TRIES); tries++) {
      graph.rollBack();
    }
    graph.commit();
  }

  private boolean tryChain(int first, int option, boolean atAnyPrice) {
    for (int index = 0; index < length[first]; index++) {
      int step = member(first, index);
      if (floor.isFixed[step]) {
        continue;
      }
      int chosen = index == 0 && option >= 0 && hold[step] == 0 ? option : bestOption(step);
      Node node = put(chosen);
      for (int earlier : floor.before[step]) {
        long limit = floor.steps.maxWait(earlier, step);
        if (checksMaxWaits
            && limit != Column.ABSENT
            && node.begin - limit > graph.batchOf[earlier].end) {
          hold[earlier] = node.begin - limit;
          if (!atAnyPrice && !broken && !floor.isFixed[earlier]) {
            return false;
          }
          broken |= !floor.isFixed[earlier] || floor.steps.isRunning(earlier);
        }
      }
    }
    return true;
  }

  private int bestOption(int step) {
    int best = floor.usable[step][0];
    double least = Double.MAX_VALUE;
    for (int index = 0;
        floor.usable[step].length > 1 && index < floor.usable[step].length;
        index++) {
      int option = floor.usable[step][index];
      Node found = find(option);
      boolean joins = probe.count == 0;
      long end = joins ? found.end : probe.end;
      double cost =
          (double) end
              + (wasOn(step, found) ? 0 : moveWeight)
              + (joins ? 0 : setupWeight * (double) probe.setup)
              + (joins || probe.overrun() == 0 ? 0 : (double) floor.horizon)
              + slownessWeight * (double) (floor.options.time[option] - floor.leastTime[step])
              // Of machines that end it at once, the one that has stood for the least time.
              - (double) found.end / (double) (floor.horizon + 1);
      if (cost < least) {
        least = cost;
        best = option;
      }
    }
    return best;
  }

  /**
   * Returns the batch that a step can join, and leaves the probe empty; or the batch that it can
   * follow, with its times in the probe.
   */
  private Node find(int option) {
    int step = floor.options.step[option];
    long ready = graph.ready(step);
    Node place = graph.heads[floor.options.machine[option]].previous;
    for (int hop = 0; hop < reach && place.isFree() && place.end > ready; hop++) {
      if (keepsTurns && wasAhead(place, step)) {
        break;
      }
      place = place.previous;
    }
    probe.reset(place.clock);
    probe.add(option);
    probe.hold = hold[step];
    for (; ; place = place.next) {
      Node next = place.next;
      if (next.isHead || next.start - Math.max(ready, place.end) >= probe.work) {
        probe.time(place, ready);
        if (next.isHead || leavesAlone(next)) {
          return place;
        }
      }
      if (joinsUnnoticed(next, option, ready)) {
        probe.reset(place.clock);
        return next;
      }
    }
  }

  private boolean wasOn(int step, Node node) {
    return previous != null && previous.machine()[step] == node.clock.machine;
  }

  private boolean wasAhead(Node node, int step) {
    return previous != null
        && wasOn(step, node)
        && wasOn(node.steps[0], node)
        && previous.batch()[node.steps[0]] < previous.batch()[step];
  }

  private boolean leavesAlone(Node next) {
    long setup = next.setupAfter(probe.family);
    return setup == next.setup
        ? probe.end <= next.start
        : next.clock.isPlain
            && probe.end + setup <= next.begin
            && (setup < next.setup || next.clock.anticipatory);
  }

  /** Returns whether a batch can take a step and keep its times. */
  boolean joinsUnnoticed(Node node, int option, long ready) {
    return node.clock.parallel
        && floor.options.time[option] <= node.work
        && ready <= (node.clock.anticipatory ? node.begin : node.start)
        && hold[floor.options.step[option]] <= node.end
        && node.accepts(option)
        && node.keepsItsSetupWith(option);
  }

  private Node put(int option) {
    Node node = find(option);
    if (probe.count > 0) {
      node = graph.open(node);
      graph.put(option, node);
      node.hold = probe.hold;
      time(node);
      Node next = node.next;
      if (!next.isHead && next.setup != next.setupAfter(node.family)) {
        graph.touch(next);
        next.setup = next.setupAfter(node.family);
        next.start = next.begin - next.setup;
      }
    } else {
      graph.put(option, node);
      graph.finish(node);
    }
    return node;
  }

  /** Adds a step to the last batch of a machine, for which nothing booked waits yet. */
  void extend(Node node, int option) {
    graph.put(option, node);
    time(node);
    graph.commit();
  }

  private void time(Node node) {
    node.time(node.previous, graph.ready(node));
    if (node.end > floor.horizon) {
      broken = true;
      node.end = floor.horizon;
    }
    graph.finish(node);
  }
}
