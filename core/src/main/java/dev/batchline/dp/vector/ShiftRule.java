package dev.batchline.dp.vector;

import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;

/**
 * Without releases or downtime, a state that is d later on every machine makes every job to come
 * end exactly d later. Under linear costs that adds exactly d W(j..n]. So (t', g') beats (t, g) if
 * g' + d W(j..n] <= g, where d is the most that t' is later on any machine, even if d is negative:
 * unlike {@link SlopeRule}, this lets an earlier label beat a cheaper one.
 */
final class ShiftRule {
  static final Scope SCOPE =
      Scope.LINE_RULES
          .without(Feature.RELEASES, Feature.BUSY_AT_START, Feature.DEADLINES, Feature.DOWNTIME)
          .and(Scope.ANY_BATCH_COSTS)
          .and(Feature.LINEAR_SUM);

  private ShiftRule() {}
}
