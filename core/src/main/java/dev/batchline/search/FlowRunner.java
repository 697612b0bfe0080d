package dev.batchline.search;

import dev.batchline.model.Instance;

/** Runs a flow line. The state is when each machine is free. */
final class FlowRunner extends Runner {
  private final long[] rows;
  private final long[] release;
  private final boolean parallel;
  private final boolean anticipatory;

  /** The open batch, laid out as a job's row. */
  private final long[] batch;

  FlowRunner(Instance instance, long[] rows) {
    super(instance.time.length, 0);
    this.rows = rows;
    release = instance.times.release().values;
    parallel = instance.shop.parallel();
    anticipatory = instance.shop.anticipatory();
    batch = new long[width + 1];
  }

  @Override
  void run(int[] slots, int from, int to, long[] state, long[] done) {
    for (int position = from; position < to; ) {
      int first = position;
      int slot = slots[position++];
      long ready = release[Slots.job(slot)];
      long[] times = rows;
      int row = Slots.job(slot) * (width + 1);
      while (!Slots.isLast(slot)) {
        slot = slots[position++];
        ready = Math.max(ready, release[Slots.job(slot)]);
        join(times, row, Slots.job(slot) * (width + 1));
        times = batch;
        row = 0;
      }
      long setup = times[row + width];
      for (int machine = 0; machine < width; machine++) {
        ready = batchEnd(anticipatory, state[machine], ready, setup, times[row + machine]);
        state[machine] = ready;
      }
      do {
        done[first++] = ready;
      } while (first < position);
    }
  }

  private void join(long[] times, int row, int jobRow) {
    for (int machine = 0; machine < width; machine++) {
      long work = times[row + machine];
      long time = rows[jobRow + machine];
      batch[machine] = parallel ? later(work, time) : work + time;
    }
    batch[width] = Math.max(times[row + width], rows[jobRow + width]);
  }
}
