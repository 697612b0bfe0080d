package dev.batchline.dp.layers;

import dev.batchline.dp.state.BackPointers;
import dev.batchline.model.Budget;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The labels of the layers to come, handed out by offset and then by prefix. Those of batches that
 * did not wait arrive in that order, and only the others need a heap.
 */
final class PendingLabels implements BackPointers.Holder {
  private static final class Waited implements Comparable<Waited> {
    final int prefix;
    final long offset;
    long cost;
    int cut;

    Waited(int prefix, long offset) {
      this.prefix = prefix;
      this.offset = offset;
      cost = Long.MAX_VALUE;
    }

    @Override
    public int compareTo(Waited other) {
      return offset == other.offset
          ? Integer.compare(prefix, other.prefix)
          : Long.compare(offset, other.offset);
    }
  }

  private static final int NO_PREFIX = Integer.MAX_VALUE;

  /** The offset of the open layer, and the prefix of its next label: beyond any, if it has none. */
  long offset;

  int nextPrefix = NO_PREFIX;

  // The label last taken.
  long cost;
  int cut;

  private final Budget budget;
  private final PriorityQueue<Waited> waited = new PriorityQueue<>();
  private int nextWaitedPrefix = NO_PREFIX;

  /** Each prefix's newest label in the heap. Several layers in turn make the same batch wait. */
  private final @Nullable Waited[] newest;

  // A queue of pairs: a cost, and a prefix with a cut. An offset without a prefix heads each layer.
  private long[] queue = new long[1 << 10];
  private int head;
  private int tail;

  PendingLabels(int jobs, Budget budget) {
    this.budget = budget;
    newest = new Waited[jobs + 1];
  }

  /** Adds a label of the layer one setup above the open one, after all others added this way. */
  void addNext(int j, long value, int cutBefore) {
    if (tail == queue.length) {
      makeRoom();
    }
    queue[tail] = value;
    queue[tail + 1] = (long) j << 32 | cutBefore;
    tail += 2;
  }

  private void makeRoom() {
    long[] full = queue;
    if (tail - head > full.length / 3) {
      budget.reserve(16L * full.length);
      queue = new long[2 * full.length];
    }
    System.arraycopy(full, head, queue, 0, tail - head);
    tail -= head;
    head = 0;
  }

  /** Adds a label of any layer after the open one. */
  void addWaited(int j, long itsOffset, long value, int cutBefore) {
    Waited label = newest[j];
    if (label == null || label.offset != itsOffset) {
      label = new Waited(j, itsOffset);
      newest[j] = label;
      waited.add(label);
    }
    if (value < label.cost) {
      label.cost = value;
      label.cut = cutBefore;
    }
  }

  /** Moves on to the lowest layer left, and returns whether there is one. */
  boolean openLayer(long setup) {
    if (tail > head && prefixAt(tail - 2) == NO_PREFIX) {
      tail -= 2;
    }
    Waited first = waited.peek();
    offset =
        Math.min(
            first == null ? Long.MAX_VALUE : first.offset,
            head < tail ? queue[head] : Long.MAX_VALUE);
    head += head < tail && queue[head] == offset ? 2 : 0;
    addNext(NO_PREFIX, offset + setup, BackPointers.START);
    findNextWaited();
    nextPrefix = Math.min(prefixAt(head), nextWaitedPrefix);
    return offset != Long.MAX_VALUE;
  }

  /** Takes the cheapest of the layer's labels at {@link #nextPrefix}. */
  void take() {
    cost = queue[head];
    cut = (int) queue[head + 1];
    head += 2;
    if (nextWaitedPrefix == nextPrefix) {
      takeWaited();
    }
    nextPrefix = Math.min(prefixAt(head), nextWaitedPrefix);
  }

  private void takeWaited() {
    if (prefixAt(head - 2) != nextPrefix) {
      head -= 2;
      cost = Long.MAX_VALUE;
    }
    while (nextWaitedPrefix == nextPrefix) {
      Waited label = waited.remove();
      if (label.cost < cost) {
        cost = label.cost;
        cut = label.cut;
      }
      findNextWaited();
    }
  }

  private int prefixAt(int at) {
    return (int) (queue[at + 1] >> 32);
  }

  private void findNextWaited() {
    Waited first = waited.peek();
    nextWaitedPrefix = first != null && first.offset == offset ? first.prefix : NO_PREFIX;
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    for (int at = head + 1; at < tail; at += 2) {
      queue[at] = queue[at] >> 32 << 32 | renumbering.applyAsInt((int) queue[at]);
    }
    waited.forEach(label -> label.cut = renumbering.applyAsInt(label.cut));
  }
}
