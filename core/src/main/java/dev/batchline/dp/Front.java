package dev.batchline.dp;

import dev.batchline.cost.ShapedCosts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The labels of one prefix on one machine: times rise, and costs fall. Reused for each prefix. */
final class Front {
  long[] time = new long[16];
  long[] cost = new long[16];

  /** The second objective's sum, which breaks ties; 0 without one. */
  long[] then = new long[16];

  /** Where each label came from, in the caller's terms. */
  int[] from = new int[16];

  int size;

  private final long @Nullable [] rates;

  /** A later label that only ties in cost could lose on the second objective. */
  private final long margin;

  private long slope;
  private long idleUntil;

  // The cheapest label that the last call of trail has passed.
  private int passed;
  private long passedCost = Long.MAX_VALUE;
  private long passedThen;

  Front(Pass pass) {
    margin = pass.then == null ? 0 : 1;
    if (pass.uses(Rule.SLOPE) && pass.costs instanceof ShapedCosts costs) {
      rates = costs.rate;
      slope = costs.totalRate;
    } else {
      rates = null;
    }
  }

  /** Starts on prefix j, for j = 1, 2, ... Times before {@code idle} count as that time. */
  void open(int j, long idle) {
    size = 0;
    idleUntil = idle;
    passed = 0;
    passedCost = Long.MAX_VALUE;
    pass(j);
  }

  /** Like {@link #open}, where another front holds prefix j - 1. */
  void follow(Front previous, int j, long idle) {
    slope = previous.slope;
    open(j, idle);
  }

  /** Takes job j from those still to come. */
  void pass(int j) {
    if (rates != null) {
      slope -= rates[j - 1];
    }
  }

  /** Moves a cursor, which trails the offers, one label nearer to {@code free}. */
  void trail(long free) {
    if (passed < size && time[passed] <= Math.max(free, idleUntil)) {
      passedCost = cost[passed];
      passedThen = then[passed++];
    }
  }

  /** Returns whether the label last passed by {@link #trail} costs no more than this. */
  boolean trailBeats(long value, long thenValue) {
    return value >= passedCost && (value > passedCost || thenValue >= passedThen);
  }

  /** Takes a label unless it is beaten. It must be no earlier than those offered before. */
  void offer(long end, long value, long thenValue, int origin) {
    long free = Math.max(end, idleUntil);
    int last = size - 1;
    if (last >= 0 && (value > cost[last] || (value == cost[last] && thenValue >= then[last]))) {
      return;
    }
    while (last >= 0 && (free == time[last] || makesUpFor(free - time[last], cost[last] - value))) {
      last--;
    }
    if (++last == time.length) {
      grow();
    }
    time[last] = free;
    cost[last] = value;
    then[last] = thenValue;
    from[last] = origin;
    size = last + 1;
  }

  /** {@link Rule#SLOPE}. */
  private boolean makesUpFor(long delay, long saving) {
    return rates != null && delay * slope + margin <= saving;
  }

  /** Returns whether a label here is at least as good as the one given. */
  boolean beats(long free, long value, long thenValue) {
    int found = Arrays.binarySearch(time, 0, size, free);
    int later = found >= 0 ? found + 1 : ~found;
    int last = later - 1;
    if (last >= 0 && (cost[last] < value || (cost[last] == value && then[last] <= thenValue))) {
      return true;
    }
    return later < size && free >= 0 && makesUpFor(time[later] - free, value - cost[later]);
  }

  /** Copies a label to an earlier place. */
  void move(int index, int place) {
    time[place] = time[index];
    cost[place] = cost[index];
    then[place] = then[index];
    from[place] = from[index];
  }

  private void grow() {
    int capacity = 2 * time.length;
    time = Arrays.copyOf(time, capacity);
    cost = Arrays.copyOf(cost, capacity);
    then = Arrays.copyOf(then, capacity);
    from = Arrays.copyOf(from, capacity);
  }
}
