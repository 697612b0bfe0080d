package dev.batchline.dp.layers;

import dev.batchline.dp.state.BackPointers;
import dev.batchline.model.Plan;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The batches from one label that end at the prefixes {@code firstEnd} to {@code lastEnd}. They
 * stand for the labels that they give, and are also the back-pointer of each.
 */
final class Batches {
  /** As the last end, it says that the batches wait, and go on for as long as that is of use. */
  static final int WAITING = -1;

  /** The label's prefix and cost. */
  final int start;

  final long cost;

  /** The offset that the batches give, unless they wait. */
  final long offset;

  final int firstEnd;
  final int lastEnd;
  private final @Nullable Batches before;

  Batches(int start, long cost, @Nullable Batches before, long offset, int firstEnd, int lastEnd) {
    this.start = start;
    this.cost = cost;
    this.before = before;
    this.offset = offset;
    this.firstEnd = firstEnd;
    this.lastEnd = lastEnd;
  }

  /** Stands for the batches of an earlier recursion, up to one of its cuts, held as the start. */
  static Batches upTo(int cut) {
    return new Batches(cut, 0, null, 0, 0, 0);
  }

  /** Returns the same label's batches that end at j or later, given that all of those wait. */
  Batches waitingFrom(int j) {
    return new Batches(start, cost, before, offset, j, WAITING);
  }

  boolean areWaiting() {
    return lastEnd == WAITING;
  }

  /** Returns the plan whose last batch is the one of these that ends at j. */
  Plan plan(BackPointers cuts, int j) {
    IntStream.Builder ends = IntStream.builder();
    Batches batches = this;
    for (int end = j; batches.before != null; batches = batches.before) {
      ends.add(end);
      end = batches.start;
    }
    return cuts.plan(batches.start, ends.build().sorted().toArray());
  }
}
