package dev.batchline.dp.bound;

import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.Scope;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import dev.batchline.transform.ReadyTimes;
import java.util.Arrays;

/** Completion times that no batching of the given order can beat, and the bound that they give. */
public final class EarliestTimes {
  private static final Scope SCOPE =
      Scope.LINE_RULES.and(Scope.ANY_COSTS).and(Feature.MAXIMUM_TERMS);

  private EarliestTimes() {}

  public static LowerBound bound(Goal goal) {
    return new LowerBound(goal, goal.first().valueOfJobs(of(goal)));
  }

  /** Takes for each job the later of two times: on an empty line, and on one without setups. */
  public static long[] of(Goal goal) {
    Instance instance = goal.instance();
    long[] earliest = new long[instance.jobs];
    if (!SCOPE.covers(goal)) {
      return earliest;
    }
    if (!goal.has(Feature.OVEN)) {
      earliest = PlanTimes.of(instance.withoutSetups(), Plan.singleJobs(instance.jobs));
    } else if (!goal.has(Feature.OTHER_LINES)) {
      long[] ready = ReadyTimes.of(instance);
      Arrays.setAll(earliest, job -> ready[job + 1] + instance.time[instance.time.length - 1][job]);
    }
    if (goal.has(Feature.JOB_HANDOVER)) {
      // A job's setup may be done before its release, for an earlier job of its batch.
      return earliest;
    }
    LineType line = LineType.of(instance);
    OpenBatch alone = new OpenBatch(instance);
    long[] state = new long[line.width];
    long[] done = new long[1];
    for (int job = 0; job < instance.jobs; job++) {
      alone.clear();
      alone.add(job);
      Arrays.fill(state, 0);
      line.advance(alone, state, 0, done);
      earliest[job] = Math.max(earliest[job], done[0]);
    }
    return earliest;
  }
}
