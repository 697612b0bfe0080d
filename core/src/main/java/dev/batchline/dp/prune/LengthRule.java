package dev.batchline.dp.prune;

import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.JOB_SETUPS;
import static dev.batchline.goal.Feature.LINEAR_SUM;
import static dev.batchline.goal.Feature.MIN_BATCH_SIZE;

import dev.batchline.cost.range.LinearRanges;
import dev.batchline.cost.range.RangeCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.transform.SingleMachine;
import org.jspecify.annotations.Nullable;

/**
 * Cutting a serial batch (i..j] at m brings jobs i+1..m forward by at least P[j] - P[m], and delays
 * the others by at most the longest setup. So it is needless if W(i..m] (P[j] - P[m]) > s W(m..n].
 * That needs linear costs, no deadline to miss, and both parts allowed. Here s includes a change
 * within a family.
 */
public final class LengthRule {
  public static final Scope SCOPE =
      Scope.PAPERS_LINE
          .and(Scope.ANY_SECOND)
          .and(Scope.ANY_CHANGEOVERS)
          .and(Scope.ANY_CUTS)
          .and(ANTICIPATORY_SETUPS, JOB_SETUPS, BATCH_LIMITS, MIN_BATCH_SIZE, LINEAR_SUM);

  private final SingleMachine machine;
  private final long @Nullable [] rates;

  public LengthRule(Pass pass, SingleMachine machine, RangeCosts costs) {
    this.machine = machine;
    rates = pass.uses(SCOPE) ? ((LinearRanges) costs).rates : null;
  }

  /** Returns whether (i..j] is needless, and with it every batch that holds it. */
  public boolean isTooLong(int i, int j) {
    int middle = (i + j) >>> 1;
    return rates != null
        && middle - i >= machine.minSize
        && machine.mayCut(middle)
        && (rates[middle] - rates[i]) * (machine.work[j] - machine.work[middle])
            > machine.setup * (rates[machine.jobs] - rates[middle]);
  }
}
