package dev.batchline.dp.bound;

import dev.batchline.model.Instance;
import dev.batchline.model.Stage;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.shop.line.LineType;
import java.util.Arrays;

/**
 * One machine of a line, relaxed so that no other machine ever holds it up. To see what a batch
 * does to it, the batch is run from a state in which this machine is later than anything else can
 * be.
 */
final class RelaxedMachine {
  /** The offset of a job that does not depend on this machine. */
  static final long UNRELATED = -1;

  /**
   * The most that cutting a batch in two can delay the machine, or a job by way of it. Carrying a
   * batch on is therefore no better than starting a new one this much earlier.
   */
  final long cutDelay;

  /** How long after the machine was free each of the batch's jobs is done. */
  final long[] offset;

  /** How long after the machine was free it is free again. */
  long advance;

  private final LineType line;
  private final int machine;
  private final long late;
  private final long[] state;
  private final int[] earliestStart;

  RelaxedMachine(Instance instance, LineType line, int machine) {
    this.line = line;
    this.machine = machine;
    late = instance.horizon + 1;
    state = new long[line.width];
    offset = new long[instance.jobs];
    earliestStart = new BatchLimits(instance).earliestStarts();
    long longest = instance.shop.parallel() ? instance.times.machines().get(machine).max : 0;
    int batchMachines = 0;
    for (int stage = machine; stage < line.width; stage++) {
      batchMachines += line.stage(stage) == Stage.BATCH ? 1 : 0;
    }
    // If jobs leave one by one, a cut puts a setup before a job on each later batch machine too.
    int setups =
        instance.shop.jobHandover() ? batchMachines : line.stage(machine) == Stage.BATCH ? 1 : 0;
    // A change within the family may be longer than the uncut batch's, on each of them.
    cutDelay =
        setups * (instance.times.setup().max + longest)
            + batchMachines * instance.shop.changeovers().longestRepeat;
  }

  /** Returns whether there are jobs (i..j], and they may share a batch. */
  boolean allows(int i, int j) {
    return j < earliestStart.length && earliestStart[j] <= i;
  }

  void run(OpenBatch batch) {
    Arrays.fill(state, 0);
    state[machine] = late;
    line.advance(batch, state, 0, offset);
    advance = state[machine] - late;
    for (int place = 0; place < batch.count(); place++) {
      offset[place] = Math.max(UNRELATED, offset[place] - late);
    }
  }
}
