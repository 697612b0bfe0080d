package dev.batchline.goal;

import dev.batchline.cost.Costs;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import org.jspecify.annotations.Nullable;

/** The completion times of a plan, by the physics in {@code shop}. */
public final class PlanTimes {
  private PlanTimes() {}

  /** Returns when each job is done, by its index in the instance. */
  public static long[] of(Instance instance, Plan plan) {
    long[] completion = new long[instance.jobs];
    LineType line = LineType.of(instance);
    OpenBatch batch = new OpenBatch(instance);
    long[] state = new long[line.width];
    long[] done = new long[instance.jobs];
    int position = 0;
    for (int end : plan.ends) {
      batch.clear();
      while (position < end) {
        batch.add(plan.job(position++));
      }
      line.advance(batch, state, 0, done);
      for (int place = 0; place < batch.count(); place++) {
        completion[batch.jobs[place]] = done[place];
      }
    }
    return completion;
  }

  /** Values a plan whose batches are allowed; null if it misses a deadline. */
  public static @Nullable ValuedPlan valued(Goal goal, Plan plan) {
    long[] completion = of(goal.instance(), plan);
    if (!goal.instance().meetsDeadlines(0, completion.length, completion)) {
      return null;
    }
    Costs then = goal.then();
    return new ValuedPlan(
        plan, goal.costs().value(completion), then == null ? 0 : then.value(completion));
  }
}
