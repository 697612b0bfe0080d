package dev.batchline.search.plan;

import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;

/** Times whole batches of a plan on its {@link LineType}, without allocating. For one thread. */
public final class PlanTimer {
  /** The number of machine times in a state. */
  public final int width;

  private final LineType line;
  private final OpenBatch batch;
  private final long[] completion;

  PlanTimer(Instance instance) {
    line = LineType.of(instance);
    width = line.width;
    batch = new OpenBatch(instance);
    completion = new long[instance.jobs];
  }

  /** Runs positions [from, to), advancing {@code state} and writing {@code done} by position. */
  public void run(int[] slots, int from, int to, long[] state, long[] done) {
    for (int position = from; position < to; ) {
      int first = position;
      batch.clear();
      do {
        batch.add(Slots.job(slots[position]));
      } while (!Slots.isLast(slots[position++]));
      line.advance(batch, state, 0, completion);
      System.arraycopy(completion, 0, done, first, position - first);
    }
  }
}
