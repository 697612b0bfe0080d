package dev.batchline.search.line.sequence;

import dev.batchline.search.line.plan.SearchSpace;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Batches that run one after another, with the energy up to each of them. A plan has one sequence
 * for each batch machine if the machines do not affect each other, and otherwise one in all.
 */
public abstract class BatchSequence {
  /** The sequence's place in its plan. */
  public final int index;

  /** The batch machine, or {@link SearchSpace#ANY_MACHINE} if each batch names its own. */
  public final int machine;

  public PricedBatch[] batches = new PricedBatch[0];
  public int size;

  final Energy energy;
  final TailEstimate tail;

  /** The {@link SearchSpace#rank}s of the jobs next to a stretch, which its own lie between. */
  final int rankBefore;

  final int rankAfter;

  /** The energy of the batches before each index. */
  double[] before = new double[1];

  double tailEnergy;

  /** The number of batches timed so far: a measure of effort that repeats exactly. */
  long work;

  private final int firstFamily;
  private PricedBatch[] incoming = new PricedBatch[8];
  private int incomingCount;

  BatchSequence(int index, int machine, Energy energy, Surroundings around) {
    this.index = index;
    this.machine = machine;
    this.energy = energy;
    tail = around.tail();
    rankBefore = around.rankBefore();
    rankAfter = around.rankAfter();
    int first = machine == SearchSpace.ANY_MACHINE ? energy.timer.space.machines[0] : machine;
    firstFamily = energy.timer.lastFamily(around.start(), first);
  }

  /** Returns the family of the batch before this index, or the one that the machine starts with. */
  public final int familyBefore(int batch) {
    return batch == 0 ? firstFamily : batches[batch - 1].family;
  }

  /** Returns when the line is done with the batches before this index. */
  public abstract long timeBefore(int batch);

  /** Returns a lower bound on the rise in energy that an edit causes, quickly. */
  abstract double estimate(Change change, Edit edit);

  /** Returns the rise in energy, or infinity once it is sure to be above {@code allowed}. */
  abstract double price(Change change, Edit edit, double allowed);

  /** Makes the arrays by batch boundary this long. */
  abstract void grow(int boundaries);

  /** Times the batches again. Those in [from, to) have taken the place of [from, oldTo). */
  abstract void settle(int from, int to, int oldTo);

  final double total() {
    return before[size] + tailEnergy;
  }

  /** Returns the number of batches that are done by {@code time}. */
  public final int countUntil(long time) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (timeBefore(middle + 1) <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Orders the batches by due time, and leaves them to be settled. */
  final void sortByDueTime() {
    Arrays.sort(batches, 0, size, Comparator.comparingLong(PricedBatch::dueTime));
  }

  /** Returns the gap nearest to batches [first, end) at which a due time is in order. */
  final int gapFor(long due, int first, int end) {
    int gap = first;
    while (gap > 0 && batches[gap - 1].dueTime() > due) {
      gap--;
    }
    if (gap < first) {
      return gap;
    }
    gap = end;
    while (gap < size && batches[gap].dueTime() < due) {
      gap++;
    }
    return gap;
  }

  final void append(PricedBatch batch) {
    makeRoom(size + 1);
    batches[size++] = batch;
  }

  /** Collects an edit's batches. All of a change's edits must do so before any is applied. */
  final void collect(Change change, Edit edit) {
    incomingCount = 0;
    for (int piece = 0; piece < edit.pieces - 1; piece++) {
      int count = edit.end[piece] - edit.first[piece];
      if (incomingCount + count > incoming.length) {
        incoming = Arrays.copyOf(incoming, 2 * (incomingCount + count));
      }
      PricedBatch[] source = change.batchesOf(edit.source[piece]);
      System.arraycopy(source, edit.first[piece], incoming, incomingCount, count);
      incomingCount += count;
    }
  }

  final void apply(Edit edit) {
    int to = edit.from + incomingCount;
    makeRoom(size + to - edit.to);
    if (to != edit.to) {
      System.arraycopy(batches, edit.to, batches, to, size - edit.to);
    }
    System.arraycopy(incoming, 0, batches, edit.from, incomingCount);
    size += to - edit.to;
    settle(edit.from, to, edit.to);
  }

  private void makeRoom(int needed) {
    if (needed > batches.length) {
      batches = Arrays.copyOf(batches, needed + needed / 2 + 2);
      before = Arrays.copyOf(before, batches.length + 1);
      grow(batches.length + 1);
    }
  }
}
