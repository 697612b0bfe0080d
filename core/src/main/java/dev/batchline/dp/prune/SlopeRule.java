package dev.batchline.dp.prune;

import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Being d later delays no job by more than d, which costs at most d W(j..n]. So (t', g') beats (t,
 * g) if g' + max(0, t' - t) W(j..n] <= g. That needs a sum whose slopes are bounded, and no
 * deadline or downtime to meet. Batch costs do not depend on time, and so change nothing. It is off
 * when nothing costs anything: that pass is for the earliest finish.
 */
public final class SlopeRule implements ParetoFront.DelayCost {
  public static final Scope SCOPE =
      Scope.LINE_RULES
          .without(Feature.DEADLINES, Feature.DOWNTIME)
          .and(Scope.SLOPED_SUM, Scope.ANY_SECOND, Scope.ANY_BATCH_COSTS)
          .and(Feature.MIXED_SUM, Feature.TRADEOFF);

  /** W(j..n] for each j, or null if the rule is off. */
  public final long @Nullable [] slopes;

  private final Pass pass;

  /** A later label that only ties in cost could lose on the second objective. */
  private final long margin;

  public SlopeRule(Pass pass) {
    this.pass = pass;
    margin = pass.then == null ? 0 : 1;
    if (pass.uses(SCOPE) && !pass.goal.first().isNone()) {
      slopes = new long[pass.instance.jobs + 1];
      for (int job = pass.instance.jobs - 1; job >= 0; job--) {
        slopes[job] = slopes[job + 1] + pass.costs.slope(job);
      }
    } else {
      slopes = null;
    }
  }

  @Override
  public long slope(int j) {
    return slopes == null ? -1 : slopes[j];
  }

  @Override
  public boolean isWorth(int j, long delay, long saving) {
    return slopes != null && pass.fires(SCOPE, delay * slopes[j] + margin <= saving);
  }
}
