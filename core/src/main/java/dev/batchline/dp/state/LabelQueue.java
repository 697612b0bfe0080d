package dev.batchline.dp.state;

import dev.batchline.cost.range.SumRanges;
import java.util.function.IntUnaryOperator;

/** The labels of one offset, oldest first. Each has one turn as the best start of a batch. */
public final class LabelQueue extends SumRanges.MovingBatch implements BackPointers.Holder {
  // A label's place in the array.
  private static final int JOBS_AND_CUT = 0;
  private static final int COST = 1;
  private static final int THEN = 2;

  /** The batch end from which the next label beats it, or it misses a deadline. */
  private static final int BEATEN = 3;

  /** The batch end at the first prefix where it would wait or overfill its batch. */
  private static final int EXPIRY = 4;

  private static final int STRIDE = 5;

  public long offset;

  /** The queue of the next higher offset, or the next unused one. */
  public LabelQueue later = this;

  // The head, which is read at every job.
  public int jobs;
  public int cut;
  public long cost;
  public long then;

  /** The batch end at which the head's turn may be over. */
  public long until;

  private long[] labels = new long[4 * STRIDE];
  private int head;
  private int tail = -STRIDE;

  LabelQueue(long offset) {
    this.offset = offset;
  }

  void reuse(long newOffset) {
    offset = newOffset;
    head = 0;
    tail = -STRIDE;
  }

  boolean isEmpty() {
    return tail < head;
  }

  int tailJobs() {
    return (int) (labels[tail + JOBS_AND_CUT] >> 32);
  }

  long tailCost() {
    return labels[tail + COST];
  }

  long tailThen() {
    return labels[tail + THEN];
  }

  /** Notes when the tail is beaten. Drops it, and returns false, if that is before its turn. */
  boolean keepsTail(long beaten, long now) {
    if (tail == head) {
      until = Math.min(beaten, labels[tail + EXPIRY]);
    } else {
      now = Math.min(labels[tail - STRIDE + BEATEN], labels[tail - STRIDE + EXPIRY]);
    }
    labels[tail + BEATEN] = beaten;
    if (beaten > now) {
      return true;
    }
    tail -= STRIDE;
    return false;
  }

  /** Makes room for a label, and returns the bytes that this took. */
  int makeRoom() {
    if (tail + 2 * STRIDE <= labels.length) {
      return 0;
    }
    int used = tail + STRIDE - head;
    long[] full = labels;
    if (2 * used > full.length) {
      labels = new long[2 * full.length];
    }
    System.arraycopy(full, head, labels, 0, used);
    tail -= head;
    head = 0;
    return Long.BYTES * (labels.length - full.length);
  }

  void add(int done, int newCut, long value, long thenValue, long beaten, long expiry) {
    tail += STRIDE;
    labels[tail + JOBS_AND_CUT] = (long) done << 32 | newCut;
    labels[tail + COST] = value;
    labels[tail + THEN] = thenValue;
    labels[tail + BEATEN] = beaten;
    labels[tail + EXPIRY] = expiry;
    if (tail == head) {
      readHead();
    }
  }

  boolean isHeadBeaten(long end) {
    return end >= labels[head + BEATEN];
  }

  /** Returns whether there is a next head. */
  boolean dropHead() {
    head += STRIDE;
    if (isEmpty()) {
      return false;
    }
    readHead();
    return true;
  }

  private void readHead() {
    jobs = (int) (labels[head + JOBS_AND_CUT] >> 32);
    cut = (int) labels[head + JOBS_AND_CUT];
    cost = labels[head + COST];
    then = labels[head + THEN];
    until = Math.min(labels[head + BEATEN], labels[head + EXPIRY]);
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    for (int at = head + JOBS_AND_CUT; at <= tail; at += STRIDE) {
      labels[at] = (labels[at] >> 32 << 32) | renumbering.applyAsInt((int) labels[at]);
    }
    readHead();
  }
}
