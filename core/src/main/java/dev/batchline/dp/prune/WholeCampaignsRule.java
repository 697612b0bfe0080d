package dev.batchline.dp.prune;

import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_COSTS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.BUSY_AT_START;
import static dev.batchline.goal.Feature.DEADLINES;
import static dev.batchline.goal.Feature.DOWNTIME;
import static dev.batchline.goal.Feature.FORCED_CUTS;
import static dev.batchline.goal.Feature.JOB_HANDOVER;
import static dev.batchline.goal.Feature.JOB_SETUPS;
import static dev.batchline.goal.Feature.OTHER_LINES;
import static dev.batchline.goal.Feature.UNEVEN_BATCH_COSTS;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.model.Plan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * If jobs leave one by one, joining two batches of one setup only takes a setup and a changeover
 * away: no job ends later, and no declared batch cost rises. So if the plan that cuts only where
 * two neighbours cannot share a batch is allowed, and has one setup in each batch, it is the best.
 */
public final class WholeCampaignsRule {
  public static final Scope SCOPE =
      Scope.PAPERS_LINE
          .and(Scope.ANY_JOB_COSTS)
          .and(Scope.ANY_CHANGEOVERS)
          .and(Scope.ANY_TRADEOFF)
          .and(
              OTHER_LINES,
              BUSY_AT_START,
              ANTICIPATORY_SETUPS,
              JOB_SETUPS,
              DEADLINES,
              BATCH_LIMITS,
              FORCED_CUTS)
          .and(JOB_HANDOVER, DOWNTIME, BATCH_COSTS, UNEVEN_BATCH_COSTS);

  private WholeCampaignsRule() {}

  /** Returns that plan, or null if the rule does not apply. Every job must fit in a batch. */
  public static @Nullable Plan plan(Pass pass) {
    if (!pass.goal.has(JOB_HANDOVER) || !pass.uses(SCOPE)) {
      return null;
    }
    int jobs = pass.instance.jobs;
    int[] earliestStart = pass.goal.limits().earliestStarts();
    long[] setup = pass.instance.times.setup().values;
    int[] ends = new int[jobs];
    int batches = 0;
    for (int i = 0, j = 1; j <= jobs; j++) {
      if (earliestStart[j] > i || setup[j - 1] != setup[i]) {
        return null;
      }
      if (j == jobs || earliestStart[j + 1] == j) {
        ends[batches++] = j;
        i = j;
      }
    }
    pass.pruning.fired(SCOPE);
    return new Plan(Arrays.copyOf(ends, batches));
  }
}
