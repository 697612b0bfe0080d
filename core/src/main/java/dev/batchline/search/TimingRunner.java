package dev.batchline.search;

import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;

/** Runs any line by its {@link LineType}. */
final class TimingRunner extends Runner {
  private final LineType timing;
  private final OpenBatch batch;
  private final long[] completion;

  TimingRunner(Instance instance) {
    this(LineType.of(instance), new OpenBatch(instance));
  }

  private TimingRunner(LineType timing, OpenBatch batch) {
    super(timing.width, 0);
    this.timing = timing;
    this.batch = batch;
    completion = new long[batch.jobs.length];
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
