package dev.batchline.dp.prune;

import static dev.batchline.goal.Feature.ANTICIPATORY_CHANGEOVERS;
import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.BUSY_AT_START;
import static dev.batchline.goal.Feature.CHANGEOVERS;
import static dev.batchline.goal.Feature.DEADLINES;
import static dev.batchline.goal.Feature.DOWNTIME;
import static dev.batchline.goal.Feature.FORCED_CUTS;
import static dev.batchline.goal.Feature.JOB_HANDOVER;
import static dev.batchline.goal.Feature.OTHER_LINES;
import static dev.batchline.goal.Feature.RELEASES;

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
      Scope.ANY_JOB_COSTS
          .and(OTHER_LINES, BUSY_AT_START, ANTICIPATORY_SETUPS, RELEASES, DEADLINES, BATCH_LIMITS)
          .and(FORCED_CUTS, CHANGEOVERS, ANTICIPATORY_CHANGEOVERS, JOB_HANDOVER, DOWNTIME)
          .and(Scope.ANY_TRADEOFF);

  private SingleJobsRule() {}

  /** Takes a goal in which every job fits in a batch. */
  public static Outcome solve(Goal goal) {
    Plan plan = Plan.singleJobs(goal.instance().jobs);
    return Outcome.proved(goal, PlanTimes.valued(goal, plan), "single-jobs");
  }
}
