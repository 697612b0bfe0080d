package dev.batchline.dp.state;

import dev.batchline.goal.ValuedPlan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The labels of one prefix on one machine: times rise, and costs fall. Reused for each prefix. */
public final class ParetoFront extends Labels {
  /** Puts a price on being later. */
  public interface DelayCost {
    /** Returns the most that each tick can cost after prefix j, or -1 if there is no such price. */
    long slope(int j);

    /** Returns whether a label at j that is so much later and cheaper is at least as good. */
    boolean isWorth(int j, long delay, long saving);
  }

  private final DelayCost delayCost;
  private int jobsDone;
  private long slope = -1;
  private long idleUntil;

  public ParetoFront(DelayCost delayCost) {
    this.delayCost = delayCost;
  }

  /** Starts on prefix j. Times before {@code idle} count as that time. */
  public void open(int j, long idle) {
    jobsDone = j;
    slope = delayCost.slope(j);
    size = 0;
    idleUntil = idle;
  }

  /** Takes a label unless it is beaten. It must be no earlier than those offered before. */
  public void offer(long end, long value, long thenValue, int origin) {
    long free = Math.max(end, idleUntil);
    int last = size - 1;
    if (last >= 0 && (value > cost[last] || (value == cost[last] && thenValue >= then[last]))) {
      return;
    }
    while (last >= 0 && (free == time[last] || makesUpFor(free - time[last], cost[last] - value))) {
      last--;
    }
    if (++last == time.length) {
      grow(2 * last);
    }
    set(last, free, value, thenValue, origin);
    size = last + 1;
  }

  private boolean makesUpFor(long delay, long saving) {
    // Every offer comes here, and most can be told without asking the rule.
    return slope >= 0 && delay * slope <= saving && delayCost.isWorth(jobsDone, delay, saving);
  }

  /** Returns whether a label here is at least as good as the one given. */
  public boolean beats(long free, long value, long thenValue) {
    int found = Arrays.binarySearch(time, 0, size, free);
    int later = found >= 0 ? found + 1 : ~found;
    int last = later - 1;
    if (last >= 0 && (cost[last] < value || (cost[last] == value && then[last] <= thenValue))) {
      return true;
    }
    return later < size && free >= 0 && makesUpFor(time[later] - free, value - cost[later]);
  }

  /** Returns the cheapest label as a plan, or null if there is none. */
  public @Nullable ValuedPlan cheapest(BackPointers cuts, int... laterEnds) {
    int last = size - 1;
    return last < 0
        ? null
        : new ValuedPlan(cuts.plan(cut[last], laterEnds), cost[last], then[last]);
  }
}
