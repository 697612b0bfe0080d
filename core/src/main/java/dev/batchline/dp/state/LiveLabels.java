package dev.batchline.dp.state;

import dev.batchline.model.Budget;
import java.util.function.IntUnaryOperator;

/**
 * The labels still in use of the prefixes from {@link #oldest} on. Each notes the last prefix at
 * which a batch from it may end.
 */
public final class LiveLabels extends Labels implements BackPointers.Holder {
  /** Prefix i has labels first[i] up to end[i], by rising time. */
  public final int[] first;

  public final int[] end;
  public int oldest;

  private final Budget budget;
  private int prefixes;

  public LiveLabels(int jobs, Budget budget) {
    this.budget = budget;
    first = new int[jobs + 1];
    end = new int[jobs + 1];
  }

  /** Appends the next prefix, whose labels come from the given cuts. This moves older labels. */
  public void add(Labels front) {
    if (front.size > time.length - size) {
      makeRoom(front.size);
    }
    first[prefixes] = size;
    for (int index = 0; index < front.size; index++) {
      set(size, front.time[index], front.cost[index], front.then[index], front.cut[index]);
      prefix[size++] = Integer.MAX_VALUE;
    }
    end[prefixes++] = size;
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
      grow((int) (wanted * 3 / 2));
    }
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    for (int i = oldest; i < prefixes; i++) {
      renumber(first[i], end[i], renumbering);
    }
  }
}
