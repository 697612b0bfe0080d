package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.JobShop;
import dev.batchline.shop.jobshop.Load;
import dev.batchline.shop.jobshop.MachineClock;

/** A batch in a {@link BatchGraph}. A machine's nodes form a ring through its empty head. */
final class Node extends Load {
  Node previous = this;
  Node next = this;
  boolean isHead;

  // What the trial in hand has done to it.
  boolean touched;
  boolean opened;
  boolean reshaped;
  boolean dropped;
  int visits;

  /** Its place in the order in which batches are timed, or -1. */
  int slot = -1;

  double energy;

  /** What a tick's delay of its end adds to the energy, by the chains that it holds up. */
  double flow;

  /** The step that it starts for, or {@link Retiming#MACHINE}, or {@link Retiming#NOTHING}. */
  int waitsFor;

  /** What the change that has reached it is expected to add to the energy. */
  double expected;

  /** Its part in the {@link Tally}. */
  final long[] tallied = new long[Tally.PARTS];

  /** For the {@link MovedCount}: its moved steps, and the earliest old batch from it on. */
  int moved;

  int earliestOld = Integer.MAX_VALUE;

  private long oldSetup;
  private long oldStart;
  private long oldBegin;
  private long oldEnd;
  private long oldHold;
  private boolean wasHindered;
  private double oldEnergy;

  Node(JobShop shop, MachineClock clock) {
    super(shop, clock);
  }

  void save() {
    oldSetup = setup;
    oldStart = start;
    oldBegin = begin;
    oldEnd = end;
    oldHold = hold;
    wasHindered = isHindered;
    oldEnergy = energy;
  }

  void restore() {
    setup = oldSetup;
    start = oldStart;
    begin = oldBegin;
    end = oldEnd;
    hold = oldHold;
    isHindered = wasHindered;
    energy = oldEnergy;
  }

  void forgetTrial() {
    touched = false;
    opened = false;
    reshaped = false;
    dropped = false;
    visits = 0;
    expected = 0;
  }

  /** Returns whether steps may join or leave it. */
  boolean isFree() {
    return !isHead && fixed == null;
  }

  /** Takes it out of the ring. It keeps its own links, so that {@link #link} can put it back. */
  void unlink() {
    previous.next = next;
    next.previous = previous;
  }

  void link() {
    previous.next = this;
    next.previous = this;
  }
}
