package dev.batchline.dp;

import dev.batchline.model.Budget;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The live labels of {@link OffsetQueues}. A label is an index into these arrays. */
final class LabelPool implements Trail.Holder {
  static final int NONE = -1;

  int[] jobs = new int[0];
  long[] time = new long[0];
  long[] cost = new long[0];
  long[] then = new long[0];

  /** The batch end from which the next label in its queue beats it, or it misses a deadline. */
  long[] beaten = new long[0];

  /**
   * The queue's batch end at the first prefix where this label would wait or overfill its batch.
   */
  long[] expiry = new long[0];

  int[] older = new int[0];
  int[] newer = new int[0];

  /** Its cut in the trail or, as most never need one, the complement of the cut before it. */
  private int[] cut = new int[0];

  private final Budget budget;
  private int used;
  private int free = NONE;

  LabelPool(Budget budget) {
    this.budget = budget;
    grow(32);
  }

  int add(int done, long freeAt, long value, long thenValue, int cutBefore) {
    int label = free;
    if (label == NONE) {
      if (used == jobs.length) {
        grow(2 * used);
      }
      label = used++;
    } else {
      free = newer[label];
    }
    jobs[label] = done;
    time[label] = freeAt;
    cost[label] = value;
    then[label] = thenValue;
    cut[label] = done == 0 ? Trail.START : ~cutBefore;
    return label;
  }

  void remove(int label) {
    newer[label] = free;
    free = label;
  }

  /** Returns a label's cut, for which the trail must have room. */
  int cut(int label, Trail trail) {
    if (cut[label] < 0) {
      cut[label] = trail.add(jobs[label], ~cut[label]);
    }
    return cut[label];
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    for (int label = 0; label < used; label++) {
      int held = cut[label];
      cut[label] = held < 0 ? ~renumbering.applyAsInt(~held) : renumbering.applyAsInt(held);
    }
  }

  private void grow(int capacity) {
    budget.reserve(56L * capacity);
    jobs = Arrays.copyOf(jobs, capacity);
    time = Arrays.copyOf(time, capacity);
    cost = Arrays.copyOf(cost, capacity);
    then = Arrays.copyOf(then, capacity);
    beaten = Arrays.copyOf(beaten, capacity);
    expiry = Arrays.copyOf(expiry, capacity);
    older = Arrays.copyOf(older, capacity);
    newer = Arrays.copyOf(newer, capacity);
    cut = Arrays.copyOf(cut, capacity);
  }
}
