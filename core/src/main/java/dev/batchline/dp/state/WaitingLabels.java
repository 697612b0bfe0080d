package dev.batchline.dp.state;

import dev.batchline.transform.SingleMachine;
import java.util.Arrays;

/** The labels whose batch would wait for its last job, or will at the next, by falling end. */
public final class WaitingLabels extends Labels {
  /** When each label's batch ends at the prefix in hand. */
  public long[] end = new long[time.length];

  private final SingleMachine machine;

  WaitingLabels(SingleMachine machine) {
    this.machine = machine;
  }

  /** Moves on to the batches that end at j, and drops the labels that are of no use for them. */
  public void advance(int j) {
    int count = size;
    size = 0;
    for (int label = 0; label < count; label++) {
      add(prefix[label], time[label], cost[label], then[label], cut[label], j);
    }
  }

  /** Takes a label at i, unless it is of no use for batches that end at j. */
  public void add(int i, long free, long value, long thenValue, int itsCut, int j) {
    long itsEnd = endIfOfUse(i, free, j);
    if (itsEnd < 0) {
      return;
    }
    int at = size;
    while (at > 0 && (end[at - 1] < itsEnd || (end[at - 1] == itsEnd && prefix[at - 1] > i))) {
      at--;
    }
    if (at > 0 && end[at - 1] == itsEnd && prefix[at - 1] == i) {
      // Both wait, and of two labels of one prefix the later is the cheaper.
      if (time[--at] > free) {
        return;
      }
    } else {
      if (size == end.length) {
        grow(2 * size);
        end = Arrays.copyOf(end, 2 * size);
      }
      for (int later = size++; later > at; later--) {
        move(later - 1, later);
        end[later] = end[later - 1];
      }
    }
    prefix[at] = i;
    end[at] = itsEnd;
    set(at, free, value, thenValue, itsCut);
  }

  /** Returns -1 if the split rule or one of the shop's own rules out the batch (i..j]. */
  private long endIfOfUse(int i, long free, int j) {
    if ((i < j - 1 && free + machine.setup <= machine.ready[j]) || i < machine.earliestStart(j)) {
      return -1;
    }
    long batchEnd = machine.serialEnd(free, i, j);
    return batchEnd <= machine.deadline(i) ? batchEnd : -1;
  }
}
