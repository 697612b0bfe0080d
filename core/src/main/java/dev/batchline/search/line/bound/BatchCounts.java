package dev.batchline.search.line.bound;

import dev.batchline.cost.BatchCosts;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.model.Instance;
import dev.batchline.model.JobSort;
import dev.batchline.model.Shop;
import dev.batchline.model.Stage;
import dev.batchline.search.line.plan.SearchSpace;
import java.util.Arrays;

/** What follows from the number of batches that each family needs, in any order and assignment. */
public final class BatchCounts {
  private BatchCounts() {}

  /**
   * Returns true only if no plan can be batched. A family of c jobs has at most c / minimum
   * batches, which must hold them all; and its largest job needs company up to the minimum, which
   * is at best the smallest others. With several machines, the loosest limits count.
   */
  public static boolean areImpossible(Goal goal) {
    Instance instance = goal.instance();
    if (goal.limits().firstMisfit() < instance.jobs) {
      return true;
    }
    long[] size = instance.traits.size().values;
    return goal.has(Feature.MIN_BATCH_SIZE)
        && SearchSpace.SCOPE.covers(goal)
        && instance.groups(instance::family).stream()
            .map(jobs -> Arrays.stream(jobs).mapToLong(job -> size[job]).sorted().toArray())
            .anyMatch(sizes -> !mayFit(sizes, instance.shop));
  }

  private static boolean mayFit(long[] sizes, Shop shop) {
    long batches = sizes.length / shop.minBatchSize();
    if (batches * shop.maxBatchSize() < sizes.length) {
      return false;
    }
    long total = Arrays.stream(sizes).sum();
    long company = Arrays.stream(sizes, 0, shop.minBatchSize() - 1).sum();
    return (total + batches - 1) / batches <= shop.capacity()
        && sizes[sizes.length - 1] + company <= shop.capacity();
  }

  /**
   * Returns what all batches cost at least, by the rates that are declared; other costs are never
   * negative. Take a family's jobs by falling time on one stage. Its k longest need at least as
   * many batches as their number and sizes ask for, and in an oven each of those takes at least as
   * long as the k-th.
   */
  static long leastCost(BatchCosts costs, Instance instance) {
    Shop shop = instance.shop;
    long batches = 0;
    long setups = 0;
    long work = 0;
    for (int stage = 0; stage < instance.time.length; stage++) {
      if (shop.stages().get(stage) == Stage.BATCH) {
        long[] time = instance.time[stage];
        batches = 0;
        for (int[] family : instance.groups(instance::family)) {
          int[] jobs = JobSort.by(family, time);
          long load = 0;
          long needed = 0;
          for (int count = 1; count <= jobs.length; count++) {
            int job = jobs[jobs.length - count];
            load += instance.traits.size().values[job];
            long before = needed;
            long bySize = Math.max(0, load - 1) / Math.max(1, shop.capacity());
            needed = 1 + Math.max((count - 1) / shop.maxBatchSize(), bySize);
            work += shop.parallel() ? (needed - before) * time[job] : time[job];
          }
          batches += needed;
        }
        setups += batches * instance.times.setup().min;
      }
    }
    return costs.rates.batch() * batches
        + costs.rates.setupTime() * setups
        + costs.rates.runTime() * work;
  }
}
