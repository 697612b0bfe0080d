package dev.batchline.search.plan;

import dev.batchline.goal.Goal;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import dev.batchline.shop.limit.BatchLimits;
import java.util.Arrays;

/**
 * How the search treats the {@link BatchLimits}. Without a minimum batch size they are firm: no
 * move breaks them. With one, even a first plan that keeps them is a packing problem. So the search
 * may then break them, and this term measures by how much. For one thread.
 */
public final class BatchPenalty extends EnergyTerm {
  private final Goal goal;

  private final Shop shop;
  private final long[] size;
  private final long[] family;
  private final BatchLimits limits;
  private final int[] batch;

  BatchPenalty(SearchSpace space) {
    goal = space.goal;
    Instance instance = space.instance;
    shop = instance.shop;
    size = instance.traits.size().values;
    family = instance.traits.family().values;
    limits = new BatchLimits(instance);
    batch = new int[space.jobs];
  }

  public boolean canBend() {
    return shop.minBatchSize() > 1;
  }

  /** Returns whether the batches in [from, to) keep the rules that are never broken. */
  public boolean allow(int[] slots, int from, int to) {
    return canBend() || !limits.bind() || sum(slots, from, to, size) == 0;
  }

  /** Returns how many jobs the batches lack or have too many, whenever they end. */
  @Override
  public double sum(int[] slots, int from, int to, long[] done) {
    int misplaced = 0;
    for (int position = from, count = 0; position < to; position++) {
      batch[count++] = Slots.job(slots[position]);
      if (Slots.isLast(slots[position])) {
        misplaced += Math.max(0, shop.minBatchSize() - count);
        for (; count > 0 && !limits.allow(batch, 0, count); count--) {
          misplaced++;
        }
        count = 0;
      }
    }
    return misplaced;
  }

  @Override
  public double slope(int job) {
    return 0;
  }

  @Override
  public double unit() {
    return 1;
  }

  /**
   * Returns true only if no order can be batched. A family of c jobs has at most c / minimum
   * batches, which must hold them all; and its largest job needs company up to the minimum, which
   * is at best the smallest others.
   */
  public boolean areImpossible() {
    if (limits.firstMisfit() < size.length) {
      return true;
    }
    if (!canBend() || !SearchSpace.SCOPE.covers(goal)) {
      return false;
    }
    int[] jobs = JobSort.by(JobSort.given(size.length), family);
    for (int first = 0, end = 1; first < jobs.length; end++) {
      if (end == jobs.length || family[jobs[end]] != family[jobs[first]]) {
        if (!mayFit(Arrays.stream(jobs, first, end).mapToLong(job -> size[job]).toArray())) {
          return true;
        }
        first = end;
      }
    }
    return false;
  }

  private boolean mayFit(long[] sizes) {
    long batches = sizes.length / shop.minBatchSize();
    if (batches * shop.maxBatchSize() < sizes.length) {
      return false;
    }
    Arrays.sort(sizes);
    long total = Arrays.stream(sizes).sum();
    long company = Arrays.stream(sizes, 0, shop.minBatchSize() - 1).sum();
    return (total + batches - 1) / batches <= shop.capacity()
        && sizes[sizes.length - 1] + company <= shop.capacity();
  }
}
