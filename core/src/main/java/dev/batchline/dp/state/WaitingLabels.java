package dev.batchline.dp.state;

import dev.batchline.transform.SingleMachine;

/** The labels whose batch would wait for its last job: one a prefix, oldest first. */
public final class WaitingLabels extends Labels {
  private final SingleMachine machine;

  WaitingLabels(SingleMachine machine) {
    this.machine = machine;
  }

  /** Returns when the batch from a label to j ends. An older label's ends later. */
  public long end(int index, int j) {
    return endFrom(prefix[index], j);
  }

  private long endFrom(int i, int j) {
    return machine.end(0, j, machine.setup, machine.work[j] - machine.work[i]);
  }

  /** The split rule, and the shop's own rules. */
  private boolean mayWait(int i, long free, int j) {
    return (i == j - 1 || free + machine.setup > machine.ready[j])
        && i >= machine.earliestStart(j)
        && endFrom(i, j) <= machine.deadline(i);
  }

  /** Drops the labels that are of no use for batches that end at j. */
  public void advance(int j) {
    int kept = 0;
    for (int index = 0; index < size; index++) {
      if (mayWait(prefix[index], time[index], j)) {
        move(index, kept++);
      }
    }
    size = kept;
  }

  /** Takes a label at i, unless it is of no use for batches that end at j. */
  public void add(int i, long free, long value, long thenValue, int itsCut, int j) {
    if (!mayWait(i, free, j)) {
      return;
    }
    int at = size;
    while (at > 0 && prefix[at - 1] > i) {
      at--;
    }
    if (at > 0 && prefix[at - 1] == i) {
      // Labels of one prefix start waiting in order of time, so this one is the cheaper.
      at--;
    } else {
      if (size == prefix.length) {
        grow(2 * size);
      }
      for (int later = size++; later > at; later--) {
        move(later - 1, later);
      }
    }
    prefix[at] = i;
    set(at, free, value, thenValue, itsCut);
  }
}
