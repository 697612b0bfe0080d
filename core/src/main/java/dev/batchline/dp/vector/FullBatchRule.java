package dev.batchline.dp.vector;

import dev.batchline.Line;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import org.jspecify.annotations.Nullable;

/**
 * On a disassembly or fabrication line, a batch need not end before a job that it could take in
 * without making a dedicated machine wait. Move that job over from the next batch: no dedicated
 * machine starts a job later, and the next batch begins later by the job's time at most, which is
 * the work that it is spared.
 *
 * <p>That needs serial batches, no minimum size and no batch costs. The job must fit, bring no
 * longer setup or later release, and leave a cut that is allowed. And on a disassembly line each
 * job of the batch must have a part, or it would end with the batch, and so later.
 */
final class FullBatchRule {
  static final Scope SCOPE =
      Scope.LINE_RULES
          .without(Feature.OVEN, Feature.JOB_HANDOVER, Feature.MIN_BATCH_SIZE, Feature.DOWNTIME)
          .and(Scope.ANY_JOB_COSTS);

  private final Pass pass;
  private final Instance instance;
  private final boolean fabricates;
  private final int width;

  /** For each j, the least i at which the batch (i..j] has parts and room enough. */
  private final int[] from;

  // How long after the common parts of (i..j + 1] the assembly machine must be busy not to wait.
  private long lead;
  private int leadFrom;
  private int leadTo = -1;

  private FullBatchRule(Pass pass, int[] earliestStart) {
    this.pass = pass;
    instance = pass.instance;
    fabricates = instance.shop.line() == Line.FABRICATION;
    width = LineType.of(instance).width;
    from = new int[instance.jobs + 1];
    int afterPartless = 0;
    for (int j = 1; j <= instance.jobs; j++) {
      afterPartless = fabricates || hasPart(j - 1) ? afterPartless : j;
      boolean mayCut =
          j + 1 == instance.jobs || (j < instance.jobs && instance.mayStartBatch(j + 1));
      from[j] = mayCut ? Math.max(afterPartless, earliestStart[j + 1]) : j;
    }
  }

  /** Returns null where the rule does not hold. */
  static @Nullable FullBatchRule of(Pass pass, int[] earliestStart) {
    Line line = pass.instance.shop.line();
    return pass.uses(SCOPE) && (line == Line.DISASSEMBLY || line == Line.FABRICATION)
        ? new FullBatchRule(pass, earliestStart)
        : null;
  }

  private boolean hasPart(int job) {
    long parts = 0;
    for (int machine = 1; machine < width; machine++) {
      parts |= instance.time[machine][job];
    }
    return parts > 0;
  }

  /** Takes the batch (i..j] in hand, and returns whether the next job would add only its time. */
  boolean admitsNextJob(OpenBatch batch, int i, int j) {
    if (fabricates) {
      findLead(i, j);
    }
    long[] setups = instance.times.setup().values;
    return i >= from[j]
        && instance.times.release().values[j] <= batch.release()
        && setups[j] <= Math.max(setups[i], setups[j - 1]);
  }

  /** A job waits for the unique parts up to its own, less the assembly of those before it. */
  private void findLead(int i, int j) {
    if (leadTo != j || leadFrom < i) {
      leadTo = j;
      leadFrom = Math.min(j + 1, instance.jobs);
      lead = 0;
    }
    while (leadFrom > i) {
      leadFrom--;
      lead = instance.time[1][leadFrom] + Math.max(0, lead - instance.time[2][leadFrom]);
    }
  }

  /** Returns whether the batch in hand, if it admits the next job, should take it from a state. */
  boolean isTooShort(OpenBatch batch, int j, long[] state, int at) {
    long needed = batch.end(0, state[at], batch.release()) + instance.time[0][j] + lead;
    long spare = 0;
    for (int machine = 1; machine < width; machine++) {
      spare |= state[at + machine] - needed;
    }
    return pass.fires(SCOPE, spare >= 0);
  }
}
