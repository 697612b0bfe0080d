package dev.batchline.search;

import dev.batchline.model.Instance;

/**
 * Runs an assembly line without releases. The state is each component machine's load, the largest
 * of those, and when the batch machine is free. Only the last depends on the plan, so a rerun skips
 * the component machines.
 */
final class AssemblyRunner extends Runner {
  private final long[] rows;
  private final int parts;
  private final boolean parallel;
  private final boolean anticipatory;

  AssemblyRunner(Instance instance, long[] rows) {
    super(instance.time.length + 1, instance.time.length);
    this.rows = rows;
    parts = instance.time.length - 1;
    parallel = instance.shop.parallel();
    anticipatory = instance.shop.anticipatory();
  }

  @Override
  void run(int[] slots, int from, int to, long[] state, long[] done) {
    long ready = state[parts];
    long free = state[parts + 1];
    for (int position = from; position < to; ) {
      int first = position;
      long setup = 0;
      long work = 0;
      int slot;
      do {
        slot = slots[position++];
        int row = Slots.job(slot) * width;
        for (int part = 0; part < parts; part++) {
          long load = state[part] + rows[row + part];
          state[part] = load;
          ready = later(ready, load);
        }
        work = parallel ? later(work, rows[row + parts]) : work + rows[row + parts];
        setup = Math.max(setup, rows[row + parts + 1]);
      } while (!Slots.isLast(slot));
      free = batchEnd(anticipatory, free, ready, setup, work);
      do {
        done[first++] = free;
      } while (first < position);
    }
    state[parts] = ready;
    state[parts + 1] = free;
  }

  @Override
  void rerun(int[] slots, int from, int to, long[] state, long[] done, long[] states) {
    long free = state[parts + 1];
    for (int position = from; position < to; ) {
      int first = position;
      long setup = 0;
      long work = 0;
      int slot;
      do {
        slot = slots[position++];
        int cell = Slots.job(slot) * width + parts;
        work = parallel ? later(work, rows[cell]) : work + rows[cell];
        setup = Math.max(setup, rows[cell + 1]);
      } while (!Slots.isLast(slot));
      free = batchEnd(anticipatory, free, states[position * width + parts], setup, work);
      do {
        done[first++] = free;
      } while (first < position);
    }
    state[parts + 1] = free;
  }
}
