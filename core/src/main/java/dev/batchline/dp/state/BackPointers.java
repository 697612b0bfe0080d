package dev.batchline.dp.state;

import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The cuts behind all labels, as a tree. Branches that no label reaches any more are reclaimed. */
public final class BackPointers {
  /** Whatever holds on to cuts. */
  public interface Holder {
    /** Replaces each cut held by what {@code renumbering} gives for it. */
    void renumber(IntUnaryOperator renumbering);
  }

  /** The cut before the first job. */
  public static final int START = 0;

  private final Budget budget;
  private int[] jobs;
  private int[] before;
  private int[] kept = {};
  private int size = 1;

  public BackPointers(int capacity, Budget budget) {
    this.budget = budget;
    jobs = new int[capacity + 1];
    before = new int[capacity + 1];
  }

  /** Has room for the few labels that a job usually gets, so that cuts are seldom reclaimed. */
  public static BackPointers forJobs(int jobs, Budget budget) {
    int labels = Math.min(8, 1 + jobs / 8);
    return new BackPointers(jobs * 3 / 2 + Math.min(labels * jobs, 1 << 17), budget);
  }

  /** Makes room for {@code count} cuts, which may renumber those held. */
  public void reserve(int count, Holder holder) {
    if (count > jobs.length - size) {
      makeRoom(count, holder);
    }
  }

  private void makeRoom(int count, Holder holder) {
    reclaim(holder);
    long wanted = 2L * (size + count);
    if (wanted > jobs.length) {
      long capacity = Math.max(wanted, jobs.length * 3L / 2);
      budget.reserve(12 * capacity);
      jobs = Arrays.copyOf(jobs, (int) capacity);
      before = Arrays.copyOf(before, (int) capacity);
    }
  }

  private void reclaim(Holder holder) {
    // First a mark, then the new number. A cut always comes after the one before it.
    if (kept.length < size) {
      kept = new int[jobs.length];
    }
    Arrays.fill(kept, 0, size, 0);
    holder.renumber(
        cut -> {
          kept[cut] = 1;
          return cut;
        });
    for (int cut = size - 1; cut > START; cut--) {
      if (kept[cut] != 0) {
        kept[before[cut]] = 1;
      }
    }
    kept[START] = START;
    int count = 1;
    for (int cut = 1; cut < size; cut++) {
      if (kept[cut] != 0) {
        jobs[count] = jobs[cut];
        before[count] = kept[before[cut]];
        kept[cut] = count++;
      }
    }
    size = count;
    holder.renumber(cut -> kept[cut]);
  }

  /** Returns a new cut, after {@code done} jobs. */
  public int add(int done, int previous) {
    jobs[size] = done;
    before[size] = previous;
    return size++;
  }

  /** Returns the plan that leads to {@code last} and then has batches with these ends. */
  public Plan plan(int last, int... laterEnds) {
    int count = 0;
    for (int cut = last; cut != START; cut = before[cut]) {
      count++;
    }
    int[] ends = new int[count + laterEnds.length];
    System.arraycopy(laterEnds, 0, ends, count, laterEnds.length);
    for (int cut = last; cut != START; cut = before[cut]) {
      ends[--count] = jobs[cut];
    }
    return new Plan(ends);
  }
}
