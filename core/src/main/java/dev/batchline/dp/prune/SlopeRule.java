package dev.batchline.dp.prune;

import static dev.batchline.goal.Feature.HINGE_SUM;
import static dev.batchline.goal.Feature.LINEAR_SUM;
import static dev.batchline.goal.Feature.OTHER_LINES;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Being d later delays no job by more than d, which costs at most d W(j..n]. So (t', g') beats (t,
 * g) if g' + max(0, t' - t) W(j..n] <= g. That needs a sum whose slopes are bounded, and no
 * deadline to miss. It is off when nothing costs anything: that pass is for the earliest finish.
 */
public final class SlopeRule implements ParetoFront.DelayCost {
  public static final Scope SCOPE =
      Scope.ANY_BATCH_MACHINE.and(Scope.ANY_SECOND).and(OTHER_LINES, LINEAR_SUM, HINGE_SUM);

  /** W(j..n] for each j, or null if the rule is off. */
  public final long @Nullable [] slopes;

  private final Pass pass;

  /** A later label that only ties in cost could lose on the second objective. */
  private final long margin;

  public SlopeRule(Pass pass) {
    this.pass = pass;
    margin = pass.then == null ? 0 : 1;
    if (pass.uses(SCOPE) && pass.costs instanceof ShapedCosts costs && costs.totalRate > 0) {
      slopes = new long[costs.rate.length + 1];
      for (int job = costs.rate.length - 1; job >= 0; job--) {
        slopes[job] = slopes[job + 1] + costs.rate[job];
      }
    } else {
      slopes = null;
    }
  }

  @Override
  public boolean isWorth(int j, long delay, long saving) {
    return slopes != null && pass.fires(SCOPE, delay * slopes[j] + margin <= saving);
  }
}
