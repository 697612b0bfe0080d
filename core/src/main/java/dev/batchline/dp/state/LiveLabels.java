package dev.batchline.dp.state;

import dev.batchline.model.Budget;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The labels still in use of the prefixes from {@link #oldest} on. A label is an index. */
public final class LiveLabels implements BackPointers.Holder {
  public long[] time = new long[64];
  public long[] cost = new long[64];
  public long[] then = new long[64];
  public int[] cut = new int[64];

  /** The last prefix at which a batch from this label may end. */
  public int[] lastEnd = new int[64];

  /** Prefix i has labels first[i] up to end[i], by rising time. */
  public final int[] first;

  public final int[] end;
  public int oldest;

  private final Budget budget;
  private int prefixes;
  private int size;

  public LiveLabels(int jobs, Budget budget) {
    this.budget = budget;
    first = new int[jobs + 1];
    end = new int[jobs + 1];
  }

  /** Appends the next prefix, whose labels come from the given cuts. This moves older labels. */
  public void add(ParetoFront front) {
    if (front.size > time.length - size) {
      makeRoom(front.size);
    }
    first[prefixes] = size;
    for (int index = 0; index < front.size; index++) {
      time[size] = front.time[index];
      cost[size] = front.cost[index];
      then[size] = front.then[index];
      cut[size] = front.from[index];
      lastEnd[size++] = Integer.MAX_VALUE;
    }
    end[prefixes++] = size;
  }

  public void move(int label, int to) {
    if (label != to) {
      time[to] = time[label];
      cost[to] = cost[label];
      then[to] = then[label];
      cut[to] = cut[label];
      lastEnd[to] = lastEnd[label];
    }
  }

  private void makeRoom(int count) {
    size = 0;
    for (int i = oldest; i < prefixes; i++) {
      int from = first[i];
      first[i] = size;
      for (int label = from; label < end[i]; label++) {
        move(label, size++);
      }
      end[i] = size;
    }
    long wanted = 2L * (size + count);
    if (wanted > time.length) {
      budget.reserve(48 * wanted);
      int capacity = (int) (wanted * 3 / 2);
      time = Arrays.copyOf(time, capacity);
      cost = Arrays.copyOf(cost, capacity);
      then = Arrays.copyOf(then, capacity);
      cut = Arrays.copyOf(cut, capacity);
      lastEnd = Arrays.copyOf(lastEnd, capacity);
    }
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    for (int i = oldest; i < prefixes; i++) {
      for (int label = first[i]; label < end[i]; label++) {
        cut[label] = renumbering.applyAsInt(cut[label]);
      }
    }
  }
}
