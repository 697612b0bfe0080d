package dev.batchline.search.jobshop;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * A graph's batches by time: all of them in slots with gaps between, each machine's in an array,
 * and those that wait to be timed. For one thread.
 */
final class Agenda {
  private static final int SPACING = 4;
  private static final Comparator<Node> BY_TIME =
      (one, other) ->
          one.begin != other.begin
              ? Long.compare(one.begin, other.begin)
              : Long.compare(one.end, other.end);

  /** The first {@link #count} are all batches, as of the last {@link #sort}. */
  final Node[] sorted;

  int count;

  private final BatchGraph graph;
  private final Node vacant;
  private final Node[] slots;
  private final long[] waiting;
  private final Node[][] lanes;
  private final int[] laneSizes;
  private int firstWord;
  private int waitingCount;

  Agenda(BatchGraph graph) {
    this.graph = graph;
    vacant = graph.heads[0];
    sorted = new Node[graph.batchOf.length];
    slots = new Node[SPACING * (sorted.length + 1)];
    waiting = new long[slots.length / Long.SIZE + 1];
    lanes = new Node[graph.heads.length][0];
    laneSizes = new int[lanes.length];
  }

  /** Takes in a graph that has been changed from outside. */
  void gather() {
    Arrays.fill(slots, vacant);
    int slot = 0;
    for (Node head : graph.heads) {
      relist(head);
      for (Node node = head.next; !node.isHead; node = node.next) {
        slots[slot++] = node;
      }
    }
    sort();
  }

  void sort() {
    count = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      if (slots[slot] != vacant) {
        sorted[count++] = slots[slot];
        slots[slot] = vacant;
      }
    }
    Arrays.sort(sorted, 0, count, BY_TIME);
    for (int index = 0; index < count; index++) {
      sorted[index].slot = SPACING * (index + 1);
      slots[sorted[index].slot] = sorted[index];
    }
  }

  void relist(Node head) {
    int machine = head.clock.machine;
    int size = 0;
    for (Node node = head.next; !node.isHead; node = node.next) {
      if (size == lanes[machine].length) {
        lanes[machine] = Arrays.copyOf(lanes[machine], 2 * size + 8);
      }
      lanes[machine][size++] = node;
    }
    laneSizes[machine] = size;
  }

  /** Returns the last batch on a machine that begins before a time or is fixed, or the head. */
  Node before(int machine, long time) {
    Node[] lane = lanes[machine];
    int low = 0;
    for (int high = laneSizes[machine]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (lane[middle].begin < time || lane[middle].fixed != null) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? graph.heads[machine] : lane[low - 1];
  }

  /** Like {@link #add}. A new batch gets the first vacant slot behind all that it waits for. */
  void enter(Node node) {
    if (node.slot < 0) {
      int slot = node.previous.slot + 1;
      for (int member = 0; member < node.count; member++) {
        for (int earlier : graph.floor.before[node.steps[member]]) {
          slot = Math.max(slot, graph.batchOf[earlier].slot + 1);
        }
      }
      while (slot == slots.length || slots[slot] != vacant) {
        slot = slot == slots.length ? 0 : slot + 1;
      }
      node.slot = slot;
      slots[slot] = node;
    }
    add(node);
  }

  /** Has a batch wait to be timed. */
  void add(Node node) {
    int word = node.slot >> 6;
    if ((waiting[word] & 1L << node.slot) == 0) {
      waiting[word] |= 1L << node.slot;
      firstWord = waitingCount++ == 0 ? word : Math.min(firstWord, word);
    }
  }

  /** Takes the first waiting batch off the list, or returns a head if there is none. */
  Node next() {
    if (waitingCount == 0) {
      return vacant;
    }
    while (waiting[firstWord] == 0) {
      firstWord++;
    }
    long bits = waiting[firstWord];
    waiting[firstWord] = bits & bits - 1;
    waitingCount--;
    return slots[firstWord * Long.SIZE + Long.numberOfTrailingZeros(bits)];
  }

  /** Frees the slots of the batches that the graph is about to lose. */
  void endTrial(boolean accepted) {
    for (Node node = next(); !node.isHead; node = next()) {
      node.expected = 0;
    }
    for (int index = 0; index < graph.touchedCount && graph.touched[index].reshaped; index++) {
      Node node = graph.touched[index];
      if (node.slot >= 0 && (accepted ? node.dropped : node.opened)) {
        slots[node.slot] = vacant;
      }
    }
  }

  /** Returns whether a batch waits for itself, by way of batches that end when it does. */
  boolean leadsBackTo(Node origin) {
    Set<Node> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>();
    for (Node node = origin; node != null && !seen.contains(origin); node = open.poll()) {
      if (!node.next.isHead && node.next.end == origin.end && seen.add(node.next)) {
        open.add(node.next);
      }
      for (int member = 0; member < node.count; member++) {
        for (int later : graph.floor.after[node.steps[member]]) {
          if (graph.batchOf[later].end == origin.end && seen.add(graph.batchOf[later])) {
            open.add(graph.batchOf[later]);
          }
        }
      }
    }
    return seen.contains(origin);
  }
}
