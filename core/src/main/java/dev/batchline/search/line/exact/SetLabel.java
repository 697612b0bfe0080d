package dev.batchline.search.line.exact;

import dev.batchline.search.line.plan.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A way to do one set of jobs: on one machine, or as the union of two such ways on different ones.
 *
 * @param free when the machine is free; 0 once that no longer matters
 * @param family what it is set up for; the same for all once that no longer matters
 * @param values as {@link ValueVectors} lays them out
 * @param before the label that this one extends by a batch, or the first of the two that it joins
 * @param beside the second of those two
 * @param batch the jobs of the last batch in their order, on {@code machine}; none in a union
 */
@SuppressWarnings("ArrayRecordComponent")
record SetLabel(
    long free,
    int family,
    long[] values,
    @Nullable SetLabel before,
    @Nullable SetLabel beside,
    int machine,
    int[] batch) {
  static final int[] NO_JOBS = {};

  /** Writes the batches from a position on, and returns the position after them. */
  int write(long[] slots, int position) {
    position = before == null ? position : before.write(slots, position);
    position = beside == null ? position : beside.write(slots, position);
    for (int place = 0; place < batch.length; place++) {
      slots[position++] = Slots.of(batch[place], machine, place == batch.length - 1);
    }
    return position;
  }
}
