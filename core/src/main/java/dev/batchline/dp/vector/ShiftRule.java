package dev.batchline.dp.vector;

import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.JOB_HANDOVER;
import static dev.batchline.goal.Feature.JOB_SETUPS;
import static dev.batchline.goal.Feature.LINEAR_SUM;
import static dev.batchline.goal.Feature.MIN_BATCH_SIZE;
import static dev.batchline.goal.Feature.OTHER_LINES;
import static dev.batchline.goal.Feature.OVEN;
import static dev.batchline.goal.Feature.SETUPS;

import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.goal.Scope;

/**
 * Without releases or downtime, a state that is d later on every machine makes every job to come
 * end exactly d later. Under linear costs that adds exactly d W(j..n]. So (t', g') beats (t, g) if
 * g' + d W(j..n] <= g, where d is the most that t' is later on any machine, even if d is negative:
 * unlike {@link SlopeRule}, this lets an earlier label beat a cheaper one.
 */
final class ShiftRule {
  static final Scope SCOPE =
      Scope.of(SETUPS, OVEN, ANTICIPATORY_SETUPS, JOB_SETUPS, BATCH_LIMITS, MIN_BATCH_SIZE)
          .and(Scope.ANY_CHANGEOVERS)
          .and(Scope.ANY_CUTS)
          .and(Scope.ANY_BATCH_COSTS)
          .and(OTHER_LINES, JOB_HANDOVER, LINEAR_SUM);

  private ShiftRule() {}
}
