package dev.batchline.dp.prune;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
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
      Scope.LINE_RULES
          .without(Feature.OVEN, Feature.MIN_BATCH_SIZE, Feature.FORBIDDEN_CUTS)
          .and(Scope.ANY_JOB_COSTS, Scope.ANY_TRADEOFF)
          .and(Feature.BATCH_COSTS, Feature.UNEVEN_BATCH_COSTS);

  private WholeCampaignsRule() {}

  /** Returns that plan, or null if the rule does not apply. Every job must fit in a batch. */
  public static @Nullable Plan plan(Pass pass) {
    if (!pass.goal.has(Feature.JOB_HANDOVER) || !pass.uses(SCOPE)) {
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
