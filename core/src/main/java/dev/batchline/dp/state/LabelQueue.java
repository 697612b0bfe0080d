package dev.batchline.dp.state;

import dev.batchline.cost.range.SumRanges;
import java.util.function.IntUnaryOperator;

/**
 * The labels of one offset, oldest first. Each has one turn as the best start of a batch, and turns
 * are given as batch ends. Most queues have just a head, which is why that is not in the array.
 */
public final class LabelQueue extends SumRanges.MovingBatch implements BackPointers.Holder {
  // A label's place in the array.
  private static final int JOBS_AND_CUT = 0;
  private static final int COST = 1;
  private static final int THEN = 2;
  private static final int EXPIRY = 3;

  /** When its turn comes; the complement of that if the label before it is not beaten by then. */
  private static final int TURN = 4;

  private static final int STRIDE = 5;
  private static final long[] NO_LABELS = {};

  public long offset;

  /** The queue of the next higher offset, or the next unused one. */
  public LabelQueue later = this;

  // The head.
  public int jobs;
  public int cut;
  public long cost;
  public long then;

  /** When its batch would first wait, be overfull or miss a deadline. */
  long expiry;

  /** When its turn is over: at its expiry or, if the next label beats it, sooner. */
  long until;

  /** The first job that a batch from the newest label would wait for. */
  int firstWait;

  private long[] labels = NO_LABELS;
  private int first;
  private int end;

  LabelQueue(long offset) {
    this.offset = offset;
  }

  /** Makes this the only label. */
  void setHead(int done, int newCut, long value, long thenValue, long itsExpiry) {
    jobs = done;
    cut = newCut;
    cost = value;
    then = thenValue;
    expiry = itsExpiry;
    until = itsExpiry;
    first = 0;
    end = 0;
  }

  boolean hasTail() {
    return first < end;
  }

  int tailJobs() {
    return (int) (labels[end - STRIDE + JOBS_AND_CUT] >> 32);
  }

  long tailCost() {
    return labels[end - STRIDE + COST];
  }

  long tailThen() {
    return labels[end - STRIDE + THEN];
  }

  long tailExpiry() {
    return labels[end - STRIDE + EXPIRY];
  }

  long tailTurn() {
    return turnAt(end - STRIDE);
  }

  private long turnAt(int at) {
    long turn = labels[at + TURN];
    return turn ^ turn >> 63;
  }

  void dropTail() {
    end -= STRIDE;
  }

  /** Makes room for a label, and returns the bytes that this took. */
  int makeRoom() {
    if (end < labels.length) {
      return 0;
    }
    long[] full = labels;
    if (2 * (end - first) >= full.length) {
      labels = new long[Math.max(4 * STRIDE, 2 * full.length)];
    }
    System.arraycopy(full, first, labels, 0, end - first);
    end -= first;
    first = 0;
    return Long.BYTES * (labels.length - full.length);
  }

  /** Adds a label, which beats the last one from {@code beats} on or else follows its expiry. */
  void add(int done, int newCut, long value, long thenValue, long itsExpiry, long beats) {
    long lastExpiry = hasTail() ? tailExpiry() : expiry;
    long[] all = labels;
    int at = end;
    all[at + JOBS_AND_CUT] = (long) done << 32 | newCut;
    all[at + COST] = value;
    all[at + THEN] = thenValue;
    all[at + EXPIRY] = itsExpiry;
    all[at + TURN] = beats <= lastExpiry ? beats : ~lastExpiry;
    end = at + STRIDE;
    until = turnAt(first);
  }

  /** Is asked once the head's turn is over. */
  boolean isHeadBeaten() {
    return hasTail() && labels[first + TURN] >= 0;
  }

  /** Returns whether there is a next head. */
  boolean dropHead() {
    if (!hasTail()) {
      return false;
    }
    long[] all = labels;
    int at = first;
    jobs = (int) (all[at + JOBS_AND_CUT] >> 32);
    cut = (int) all[at + JOBS_AND_CUT];
    cost = all[at + COST];
    then = all[at + THEN];
    expiry = all[at + EXPIRY];
    first = at + STRIDE;
    until = hasTail() ? turnAt(first) : expiry;
    return true;
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    cut = renumbering.applyAsInt(cut);
    for (int at = first + JOBS_AND_CUT; at < end; at += STRIDE) {
      labels[at] = (labels[at] >> 32 << 32) | renumbering.applyAsInt((int) labels[at]);
    }
  }
}
