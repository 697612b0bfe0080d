package dev.batchline.dp.vector;

import dev.batchline.model.Budget;
import java.util.Arrays;

/** Labels whose time is a vector, one entry a machine. A label is an index into the arrays. */
final class VectorFront {
  final int width;

  /** A label's times start at {@code label * width}. */
  long[] state = {};

  long[] cost = {};
  long[] then = {};

  /** No plan through the label costs less. */
  long[] bound = {};

  int[] cut = {};
  int size;

  private final Budget budget;

  VectorFront(int width, int capacity, Budget budget) {
    this.width = width;
    this.budget = budget;
    grow(capacity);
  }

  /** Copies a label of {@code source} to just past the last one here, and returns that index. */
  int copyToEnd(VectorFront source, int label) {
    if (size == cost.length) {
      grow(2 * size + 1);
    }
    set(size, source, label);
    return size;
  }

  void set(int label, VectorFront source, int from) {
    for (int machine = 0; machine < width; machine++) {
      state[label * width + machine] = source.state[from * width + machine];
    }
    cost[label] = source.cost[from];
    then[label] = source.then[from];
    bound[label] = source.bound[from];
    cut[label] = source.cut[from];
  }

  private void grow(int capacity) {
    budget.reserve((8L * width + 28) * capacity);
    state = Arrays.copyOf(state, capacity * width);
    cost = Arrays.copyOf(cost, capacity);
    then = Arrays.copyOf(then, capacity);
    bound = Arrays.copyOf(bound, capacity);
    cut = Arrays.copyOf(cut, capacity);
  }
}
