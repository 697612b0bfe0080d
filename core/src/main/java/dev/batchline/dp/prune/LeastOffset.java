package dev.batchline.dp.prune;

import dev.batchline.transform.SingleMachine;

/**
 * A floor under the offsets that follow a given label. A label's offset is its time less the work
 * so far, t - P[j], and so the time that has gone on setups and waiting.
 *
 * <p>The floor is a staircase that rises by one setup for each batch that no plan can do without.
 * Say that it is u over the prefixes (i..j], and that job j + 1 is not ready before u + P[i]. A
 * batch that ends past j either starts past i, where the offset is at least u, or starts by i and
 * waits for job j + 1, which lifts its offset to u. Its setup then makes that u + s, the next step.
 */
final class LeastOffset {
  private final SingleMachine machine;
  private long offset;

  /** The last prefix of the step in hand. */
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
      end = Math.max(end + 1, machine.firstReadyAfter(offset + machine.work[end] - 1) - 1);
    }
    return offset;
  }
}
