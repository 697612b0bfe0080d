package dev.batchline.dp;

import dev.batchline.Line;
import dev.batchline.cost.Costs;
import dev.batchline.line.OpenBatch;
import dev.batchline.line.Timing;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.transform.ReadyTimes;
import java.util.Arrays;

/** Completion times in the given order: those of one plan, or ones that no plan can beat. */
final class PlanTimes {
  private final Instance instance;
  private final long[] completion;

  /** Runs a plan that keeps to sizes, capacity and families. */
  PlanTimes(Instance instance, Plan plan) {
    this.instance = instance;
    completion = new long[instance.jobs];
    Timing timing = Timing.of(instance);
    OpenBatch batch = new OpenBatch(instance);
    long[] state = new long[timing.width];
    long[] done = new long[batch.jobs.length];
    int first = 0;
    for (int end : plan.ends) {
      batch.clear();
      for (int job = first; job < end; job++) {
        batch.add(job);
      }
      timing.advance(batch, state, 0, done);
      System.arraycopy(done, 0, completion, first, end - first);
      first = end;
    }
  }

  /** Takes for each job the later of two bounds: on an empty line, and on one without setups. */
  static PlanTimes earliest(Instance instance) {
    return new PlanTimes(instance);
  }

  private PlanTimes(Instance instance) {
    this.instance = instance;
    int last = instance.time.length - 1;
    if (!instance.shop.parallel()) {
      completion = new PlanTimes(instance.withoutSetups(), singleJobs(instance.jobs)).completion;
    } else if (instance.shop.line() == Line.ASSEMBLY) {
      long[] ready = ReadyTimes.of(instance);
      completion = new long[instance.jobs];
      Arrays.setAll(completion, job -> ready[job + 1] + instance.time[last][job]);
    } else {
      completion = new long[instance.jobs];
    }
    Timing timing = Timing.of(instance);
    OpenBatch alone = new OpenBatch(instance);
    long[] state = new long[timing.width];
    long[] done = new long[1];
    for (int job = 0; job < instance.jobs; job++) {
      alone.clear();
      if (alone.add(job)) {
        Arrays.fill(state, 0);
        timing.advance(alone, state, 0, done);
        completion[job] = Math.max(completion[job], done[0]);
      }
    }
  }

  static Plan singleJobs(int jobs) {
    int[] ends = new int[jobs];
    for (int job = 0; job < jobs; job++) {
      ends[job] = job + 1;
    }
    return new Plan(ends);
  }

  long completion(int job) {
    return completion[job];
  }

  boolean meetsDeadlines() {
    long[] deadline = instance.times.deadline().values;
    for (int job = 0; job < completion.length; job++) {
      if (completion[job] > deadline[job]) {
        return false;
      }
    }
    return true;
  }

  long value(Costs costs) {
    long value = costs.empty();
    for (int job = 0; job < completion.length; job++) {
      value = costs.combine(value, costs.cost(job, completion[job]));
    }
    return value;
  }

  /** Returns a plan's values with nothing proved; no plan if it misses a deadline. */
  static Outcome score(Pass pass, Plan plan, String algorithm) {
    PlanTimes times = new PlanTimes(pass.instance, plan);
    if (!times.meetsDeadlines()) {
      return Outcome.unknown(algorithm);
    }
    long then = pass.then == null ? 0 : times.value(pass.then);
    return new Outcome(plan, times.value(pass.costs), then, Costs.NOTHING, false, algorithm);
  }
}
