package dev.batchline.search;

import dev.batchline.line.OpenBatch;
import dev.batchline.line.Timing;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;

/** Runs any line by its {@link Timing}. */
final class TimingRunner extends Runner {
  private final Timing timing;
  private final OpenBatch batch;
  private final long[] completion;

  TimingRunner(Instance instance) {
    this(Timing.of(instance), new OpenBatch(withoutCapacity(instance)));
  }

  private TimingRunner(Timing timing, OpenBatch batch) {
    super(timing.width, 0);
    this.timing = timing;
    this.batch = batch;
    completion = new long[batch.jobs.length];
  }

  /** The search may pass through overfull batches; see {@link BatchRules}. */
  private static Instance withoutCapacity(Instance instance) {
    Shop shop = instance.shop;
    return new Instance(
        new Shop(
            shop.line(),
            shop.machines(),
            shop.batching(),
            shop.anticipatory(),
            Column.ABSENT,
            shop.minBatchSize(),
            shop.maxBatchSize()),
        instance.times,
        instance.traits);
  }

  @Override
  void run(int[] slots, int from, int to, long[] state, long[] done) {
    int first = from;
    batch.clear();
    for (int position = from; position < to; position++) {
      batch.add(Slots.job(slots[position]));
      if (Slots.isLast(slots[position])) {
        timing.advance(batch, state, 0, completion);
        for (int place = 0; first <= position; place++) {
          done[first++] = completion[place];
        }
        batch.clear();
      }
    }
  }
}
