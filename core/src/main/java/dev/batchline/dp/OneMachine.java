package dev.batchline.dp;

import dev.batchline.line.OpenBatch;
import dev.batchline.line.Timing;
import dev.batchline.model.Instance;
import java.util.Arrays;

/**
 * What a batch does to one machine if no other machine ever holds it up. {@link Timing} tells, when
 * that machine is made later than anything else can be.
 */
final class OneMachine {
  /** The offset of a job that does not depend on this machine. */
  static final long UNRELATED = -1;

  /**
   * The most that cutting a batch in two can delay the machine. Carrying a batch on is therefore no
   * better than starting a new one this much earlier.
   */
  final long cutDelay;

  /** How long after the machine was free each of the batch's jobs is done. */
  final long[] offset;

  /** How long after the machine was free it is free again. */
  long advance;

  private final Timing timing;
  private final int machine;
  private final long late;
  private final long[] state;

  OneMachine(Instance instance, Timing timing, int machine) {
    this.timing = timing;
    this.machine = machine;
    late = instance.horizon + 1;
    state = new long[timing.width];
    offset = new long[Math.min(instance.jobs, instance.shop.maxBatchSize())];
    long longest = instance.shop.parallel() ? instance.times.machines().get(machine).max : 0;
    cutDelay = timing.takesSetups(machine) ? instance.times.setup().max + longest : 0;
  }

  void run(OpenBatch batch) {
    Arrays.fill(state, 0);
    state[machine] = late;
    timing.advance(batch, state, 0, offset);
    advance = state[machine] - late;
    for (int place = 0; place < batch.count(); place++) {
      offset[place] = Math.max(UNRELATED, offset[place] - late);
    }
  }
}
