package dev.batchline.dp.prune;

import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.model.Plan;

/**
 * Without setups, cutting a serial batch delays nobody on any line: each part fits where the whole
 * did, and only the first has a changeover. So each job goes alone.
 */
public final class SingleJobsRule {
  public static final Scope SCOPE =
      Scope.LINE_RULES
          .without(Feature.SETUPS, Feature.JOB_SETUPS, Feature.REPEAT_CHANGEOVERS, Feature.OVEN)
          .without(Feature.MIN_BATCH_SIZE, Feature.FORBIDDEN_CUTS)
          .and(Scope.ANY_JOB_COSTS, Scope.ANY_TRADEOFF);

  private SingleJobsRule() {}

  /** Takes a goal in which every job fits in a batch. */
  public static Outcome solve(Goal goal) {
    Plan plan = Plan.singleJobs(goal.instance().jobs);
    return Outcome.proved(goal, PlanTimes.valued(goal, plan), "single-jobs");
  }
}
