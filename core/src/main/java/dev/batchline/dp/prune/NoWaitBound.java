package dev.batchline.dp.prune;

import dev.batchline.cost.range.LinearRanges;
import dev.batchline.cost.range.SumRanges;
import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.transform.SingleMachine;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a linear sum by supposing that no later batch waits.
 *
 * <p>Let H[i] = min over j of (s + P[j] - P[i]) W(i..n] + H[j], the best cost of the jobs after i
 * from time 0 if all were ready. A label (t, g) at i leads to no less than g + t W(i..n] + H[i],
 * and to exactly that if it is so late that the plan behind H[i] never waits. Such a label is
 * finished at once, and its value excludes others. The lower envelope of the lines in j gives H in
 * O(n).
 */
public final class NoWaitBound implements BackPointers.Holder {
  public static final Scope SCOPE =
      Scope.PAPERS_LINE.and(Feature.ANTICIPATORY_SETUPS, Feature.LINEAR_SUM);

  private final Pass pass;
  private final int jobs;
  private final long[] rates;
  private final long[] rest;

  /** The end of the first batch behind H[i]. */
  private final int[] next;

  /** The time from which the plan behind H[i] never waits. */
  private final long[] neverWaits;

  private long best = Long.MAX_VALUE;
  private int bestJobs;
  private int bestCutBefore = BackPointers.START;

  public NoWaitBound(Pass pass, SingleMachine machine, LinearRanges costs) {
    this.pass = pass;
    jobs = machine.jobs;
    rates = costs.rates;
    rest = new long[jobs + 1];
    next = new int[jobs + 1];
    neverWaits = new long[jobs + 1];
    long[] work = machine.work;
    // The candidates for j, each with the rate from which the one after it is no worse.
    int[] envelope = new int[jobs + 1];
    long[] yields = new long[jobs + 1];
    int head = 0;
    int tail = 0;
    envelope[0] = jobs;
    for (int i = jobs - 1; i >= 0; i--) {
      long rate = rates[jobs] - rates[i];
      while (head < tail && yields[head] <= rate) {
        head++;
      }
      int j = envelope[head];
      long span = machine.setup + work[j] - work[i];
      next[i] = j;
      rest[i] = span * rate + rest[j];
      neverWaits[i] = Math.max(machine.ready[j], neverWaits[j] - span);
      for (; tail >= head; tail--) {
        long dearer = rest[i] - rest[envelope[tail]];
        yields[tail] = dearer <= 0 ? 0 : SumRanges.timeFor(dearer, work[envelope[tail]] - work[i]);
        if (tail == head || yields[tail] > yields[tail - 1]) {
          break;
        }
      }
      envelope[++tail] = i;
    }
  }

  /** Returns whether a label at j cannot beat the best plan known. */
  public boolean excludes(int j, long time, long cost) {
    return pass.fires(SCOPE, least(j, time, cost) >= best);
  }

  private long least(int j, long time, long cost) {
    return cost + time * (rates[jobs] - rates[j]) + rest[j];
  }

  /** Takes from the front of prefix j the labels that are excluded or finished. */
  public void trim(ParetoFront front, int j) {
    // Under the slope rule a later label has a higher bound, so a finished one excludes the rest.
    for (int index = 0; index < front.size; index++) {
      long least = least(j, front.time[index], front.cost[index]);
      if (least < best && front.time[index] >= neverWaits[j]) {
        best = least;
        bestJobs = j;
        bestCutBefore = front.cut[index];
      }
    }
    while (front.size > 0 && excludes(j, front.time[front.size - 1], front.cost[front.size - 1])) {
      front.size--;
    }
  }

  /** Returns the best plan that was finished at once, if any. */
  public @Nullable ValuedPlan best(BackPointers cuts) {
    if (best == Long.MAX_VALUE) {
      return null;
    }
    int[] laterEnds = IntStream.iterate(bestJobs, j -> j > 0, j -> next[j]).toArray();
    return new ValuedPlan(cuts.plan(bestCutBefore, laterEnds), best, 0);
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    bestCutBefore = renumbering.applyAsInt(bestCutBefore);
  }
}
