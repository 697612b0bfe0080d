package dev.batchline.search;

import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.model.Shop;
import java.util.Arrays;

/**
 * The rules on what a batch holds. The search never breaks a family or the maximum size, nor the
 * capacity unless there is a minimum size. Minimum and capacity together are a packing problem with
 * no obvious first solution, so then the search may break both, and this term measures how far.
 */
final class BatchRules extends Term {
  private final Instance instance;
  private final Shop shop;
  private final long[] size;
  private final long[] family;
  private final long firmCapacity;
  private final boolean anyFirm;
  private final double meanSize;

  BatchRules(Floor floor) {
    instance = floor.instance;
    shop = instance.shop;
    size = instance.traits.size().values;
    family = instance.traits.family().values;
    firmCapacity = canBend() ? Column.ABSENT : shop.capacity();
    anyFirm =
        !floor.singles
            && (floor.hasFamilies
                || firmCapacity != Column.ABSENT
                || shop.maxBatchSize() < floor.jobs);
    meanSize = Math.max(1, (double) instance.traits.size().total / floor.jobs);
  }

  boolean canBend() {
    return shop.minBatchSize() > 1;
  }

  /** Returns whether the batches in [from, to) keep the rules that are never broken. */
  boolean allow(int[] slots, int from, int to) {
    if (!anyFirm) {
      return true;
    }
    int first = from;
    long load = 0;
    for (int position = from; position < to; position++) {
      int job = Slots.job(slots[position]);
      load += size[job];
      if (load > firmCapacity
          || position - first >= shop.maxBatchSize()
          || family[job] != family[Slots.job(slots[first])]) {
        return false;
      }
      if (Slots.isLast(slots[position])) {
        first = position + 1;
        load = 0;
      }
    }
    return true;
  }

  /** Returns about how many jobs the batches lack or have too many. */
  @Override
  double sum(int[] slots, int from, int to, long[] done) {
    double misplaced = 0;
    int first = from;
    long load = 0;
    for (int position = from; position < to; position++) {
      load += size[Slots.job(slots[position])];
      if (Slots.isLast(slots[position])) {
        misplaced += Math.max(0, shop.minBatchSize() - (position + 1 - first));
        if (load > shop.capacity()) {
          misplaced += (load - shop.capacity()) / meanSize;
        }
        first = position + 1;
        load = 0;
      }
    }
    return misplaced;
  }

  @Override
  double slope(int job) {
    return 0;
  }

  @Override
  double unit() {
    return 1;
  }

  /**
   * Returns true only if no order can be batched. A family of c jobs has at most c / minimum
   * batches, which must hold them all; and its largest job needs company up to the minimum, which
   * is at best the smallest others.
   */
  boolean areImpossible() {
    if (instance.traits.size().max > shop.capacity()) {
      return true;
    }
    if (!canBend()) {
      return false;
    }
    int families = (int) instance.traits.family().max + 1;
    int[] starts = new int[families + 1];
    for (long each : family) {
      starts[(int) each + 1]++;
    }
    for (int each = 0; each < families; each++) {
      starts[each + 1] += starts[each];
    }
    int[] next = starts.clone();
    long[] sizes = new long[size.length];
    for (int job = 0; job < size.length; job++) {
      sizes[next[(int) family[job]]++] = size[job];
    }
    for (int each = 0; each < families; each++) {
      long[] members = Arrays.copyOfRange(sizes, starts[each], starts[each + 1]);
      if (members.length > 0 && !mayFit(members)) {
        return true;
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
