package dev.batchline.dp.vector;

import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.DEADLINES;
import static dev.batchline.goal.Feature.JOB_SETUPS;
import static dev.batchline.goal.Feature.OTHER_LINES;

import dev.batchline.Line;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import org.jspecify.annotations.Nullable;

/**
 * On a disassembly line, a batch need not end before a job that it could take in while every part
 * machine is still busy. Move that job over from the next batch: no part starts later, and the next
 * batch begins later by the job's time at most, which is the work that it is spared.
 *
 * <p>That needs serial batches, no minimum size and no batch costs. The job must fit, bring no
 * longer setup or later release, and leave a cut that is allowed. And each job of the batch must
 * have a part, or it would end with the batch, and so later.
 */
final class FullBatchRule {
  static final Scope SCOPE =
      Scope.PAPERS_LINE
          .and(Scope.ANY_JOB_COSTS)
          .and(Scope.ANY_CHANGEOVERS)
          .and(Scope.ANY_CUTS)
          .and(OTHER_LINES, ANTICIPATORY_SETUPS, JOB_SETUPS, BATCH_LIMITS, DEADLINES);

  private final Pass pass;
  private final Instance instance;

  /** For each j, the least i at which the batch (i..j] has parts and room enough. */
  private final int[] from;

  private FullBatchRule(Pass pass, int[] earliestStart) {
    this.pass = pass;
    instance = pass.instance;
    from = new int[instance.jobs + 1];
    int afterPartless = 0;
    for (int j = 1; j <= instance.jobs; j++) {
      afterPartless = hasPart(j - 1) ? afterPartless : j;
      boolean mayCut =
          j + 1 == instance.jobs || (j < instance.jobs && instance.mayStartBatch(j + 1));
      from[j] = mayCut ? Math.max(afterPartless, earliestStart[j + 1]) : j;
    }
  }

  /** Returns null where the rule does not hold. */
  static @Nullable FullBatchRule of(Pass pass, int[] earliestStart) {
    return pass.uses(SCOPE) && pass.instance.shop.line() == Line.DISASSEMBLY
        ? new FullBatchRule(pass, earliestStart)
        : null;
  }

  private boolean hasPart(int job) {
    long parts = 0;
    for (int machine = 1; machine < instance.time.length; machine++) {
      parts |= instance.time[machine][job];
    }
    return parts > 0;
  }

  /** Returns whether the job after the batch (i..j] could join it, and add only its time. */
  boolean admitsNextJob(OpenBatch batch, int i, int j) {
    long[] setups = instance.times.setup().values;
    return i >= from[j]
        && instance.times.release().values[j] <= batch.release()
        && setups[j] <= Math.max(setups[i], setups[j - 1]);
  }

  /** Returns whether a batch that {@link #admitsNextJob} should do so, if run from this state. */
  boolean isTooShort(OpenBatch batch, int j, long[] state, int at) {
    long apart = batch.end(0, state[at], batch.release()) + instance.time[0][j];
    long spare = 0;
    for (int machine = 1; machine < instance.time.length; machine++) {
      spare |= state[at + machine] - apart;
    }
    return pass.fires(SCOPE, spare >= 0);
  }
}
