package dev.batchline.dp.vector;

import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A job costs no more than its weight, however late. So a label of cost g at j, with the other jobs
 * in one batch, is a plan of at most g + W(j..n], and labels that cannot beat that can go at once.
 * That needs the batch to be allowed, and nothing that it could miss or pay for.
 */
final class AllLateRule {
  static final Scope SCOPE =
      Scope.LINE_RULES.without(Feature.DEADLINES, Feature.DOWNTIME).and(Feature.STEP_SUM);

  private final Pass pass;

  /** W(j..n] for the jobs with a due date, or null if the rule is off. */
  private final long @Nullable [] weights;

  private final int earliestStart;
  private @Nullable Plan plan;

  AllLateRule(Pass pass, int[] earliestStarts) {
    this.pass = pass;
    int jobs = pass.instance.jobs;
    earliestStart = earliestStarts[jobs];
    weights = pass.uses(SCOPE) ? new long[jobs + 1] : null;
    for (int job = jobs - 1; weights != null && job >= 0; job--) {
      weights[job] = weights[job + 1] + pass.costs.cost(job, pass.instance.horizon);
    }
  }

  /** Returns the cut-off, lowered if a label of the front of j gives a better plan. */
  long cutOff(long cutOff, VectorFront front, int j, BackPointers cuts) {
    int jobs = pass.instance.jobs;
    if (weights == null || j < earliestStart || jobs - j < pass.instance.shop.minBatchSize()) {
      return cutOff;
    }
    for (int label = 0; label < front.size; label++) {
      if (pass.fires(SCOPE, front.cost[label] + weights[j] < cutOff)) {
        cutOff = front.cost[label] + weights[j];
        plan = cuts.plan(front.cut[label], jobs);
      }
    }
    return cutOff;
  }

  /** Returns the plan behind the last cut-off that it lowered, if any. */
  @Nullable ValuedPlan plan() {
    return plan == null ? null : PlanTimes.valued(pass.goal, plan);
  }
}
