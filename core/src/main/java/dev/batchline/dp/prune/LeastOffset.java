package dev.batchline.dp.prune;

import dev.batchline.transform.SingleMachine;

/**
 * An offset for each prefix in turn, such that a plan which is at or above it stays so.
 *
 * <p>It rises by a setup where the longest batch from the rise before would have to end. Say that
 * it is u over the prefixes (i..j], and job j + 1 is ready at u + P[i] or later. A batch that ends
 * past j either starts past i, from an offset of u or more, or starts by i and waits until its
 * offset is u. Its setup then makes that u + s.
 */
final class LeastOffset {
  private final SingleMachine machine;
  private long offset;

  /** The last prefix with this offset. */
  private int end;

  /** Starts from a label at prefix j. */
  LeastOffset(SingleMachine machine, int j, long time) {
    this.machine = machine;
    offset = time - machine.work[j];
    end = j;
  }

  /** Returns the offset at j, which must not be before a prefix that was asked for. */
  long at(int j) {
    while (end < j) {
      offset += machine.setup;
      end = Math.max(end + 1, machine.firstReadyAfter(offset + machine.work[end] - 1, end + 1) - 1);
    }
    return offset;
  }
}
