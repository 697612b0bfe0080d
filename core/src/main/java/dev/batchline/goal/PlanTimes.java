package dev.batchline.goal;

import dev.batchline.cost.CostFunction;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import dev.batchline.transform.ReadyTimes;
import org.jspecify.annotations.Nullable;

/** The completion times and the values of a plan, by the physics in {@code shop}. */
public final class PlanTimes {
  /** When each job is done, by its index in the instance. */
  private final long[] completion;

  private long firstBatchCosts;
  private long secondBatchCosts;
  private boolean overruns;

  private PlanTimes(
      Instance given, Plan plan, @Nullable CostFunction first, @Nullable CostFunction second) {
    Instance instance =
        given.shop.hasSeveralMachines() ? ReadyTimes.asReleases(given, plan::jobInOrder) : given;
    completion = new long[instance.jobs];
    LineType line = LineType.of(instance);
    OpenBatch batch = new OpenBatch(instance);
    int[] family = instance.initialFamilies();
    long[] state = new long[line.width * family.length];
    long[] done = new long[instance.jobs];
    for (int index = 0, position = 0; index < plan.ends.length; index++) {
      int machine = plan.machine(index);
      batch.clear(machine, family[machine]);
      while (position < plan.ends[index]) {
        batch.add(plan.job(position++));
      }
      family[machine] = instance.family(batch.jobs[0]);
      overruns |= line.advance(batch, state, machine * line.width, done) > 0;
      for (int place = 0; place < batch.count(); place++) {
        completion[batch.jobs[place]] = done[place];
      }
      firstBatchCosts += first == null ? 0 : first.cost(batch);
      secondBatchCosts += second == null ? 0 : second.cost(batch);
    }
  }

  /** Returns when each job is done, by its index in the instance. */
  public static long[] of(Instance instance, Plan plan) {
    return new PlanTimes(instance, plan, null, null).completion;
  }

  /** Values a plan whose batches are allowed; null if it misses a deadline or a closing. */
  public static @Nullable ValuedPlan valued(Goal goal, Plan plan) {
    CostFunction second = goal.second();
    PlanTimes times = new PlanTimes(goal.instance(), plan, goal.first(), second);
    long[] completion = times.completion;
    if (times.overruns || !goal.instance().meetsDeadlines(0, completion.length, completion)) {
      return null;
    }
    return new ValuedPlan(
        plan,
        goal.first().valueOfJobs(completion) + times.firstBatchCosts,
        second == null ? 0 : second.valueOfJobs(completion) + times.secondBatchCosts);
  }
}
