package dev.batchline.dp.recursion;

import dev.batchline.cost.Costs;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Plan;
import dev.batchline.transform.SingleMachine;

/**
 * Minimises a maximum with one label a prefix.
 *
 * <p>A threshold on the value is a deadline for each job, and under deadlines only the earliest
 * finish E[j] of each prefix matters. Dropping job j from a plan saves its work, so E[i] - P[i]
 * never falls with i, while R[j] - P[i] never rises. The batch end, the larger of the two plus s +
 * P[j], thus falls and then rises with i, and the best start only moves forward: a test takes O(n).
 *
 * <p>The threshold starts low. Where a test fails, a window of jobs around that place is solved on
 * its own, which is a relaxation, and the test resumes there with the window's optimum. A window
 * that does not help is doubled, until it reaches the first job and is exact. The threshold is
 * always a lower bound, so the test that reaches the last job is optimal. O(n log value) at worst,
 * and one test on a line that keeps up.
 */
public final class ThresholdSearch {
  /** Sums are listed for those that cost nothing, under which any plan will do. */
  public static final Scope SCOPE =
      Scope.PLAIN_LINE.and(Scope.SLOPED_SUM).and(Feature.STEP_SUM, Feature.MAXIMUM);

  private static final String NAME = "threshold";
  private static final int FIRST_REACH = 32;
  private static final int JOBS_AHEAD = 32;
  private static final long NO_THRESHOLD = Long.MAX_VALUE;

  private final Pass pass;
  private final Costs costs;
  private final SingleMachine machine;
  private final long horizon;

  /** E[j] - P[j]. */
  private final long[] offset;

  private final int[] start;

  /** When a batch that follows the first i jobs must end, in the test at hand. */
  private final long[] latest;

  public ThresholdSearch(Pass pass) {
    this.pass = pass;
    costs = pass.costs;
    machine = pass.machine();
    horizon = pass.instance.horizon;
    offset = new long[machine.jobs + 1];
    start = new int[machine.jobs + 1];
    latest = new long[machine.jobs];
  }

  public Outcome solve() {
    int jobs = machine.jobs;
    if (costs.isUniform()) {
      // All jobs cost alike, so the last one sets the value.
      return test(0, jobs, NO_THRESHOLD) <= jobs
          ? Outcome.infeasible(pass.goal, NAME)
          : found(costs.cost(jobs - 1, finish(jobs)));
    }
    long threshold = Costs.NOTHING;
    int reach = 0;
    int windowEnd = 0;
    for (int failed = 1; failed <= jobs; ) {
      reach = failed <= windowEnd ? Math.min(jobs, 2 * reach) : FIRST_REACH;
      int from = Math.max(0, failed - reach);
      windowEnd = Math.max(windowEnd, Math.min(jobs, failed + (from == 0 ? 2 : 1) * reach));
      long reached = offset[from];
      offset[from] = -machine.work[from];
      threshold = leastThreshold(from, windowEnd, threshold);
      if (threshold == NO_THRESHOLD) {
        return Outcome.infeasible(pass.goal, NAME);
      }
      offset[from] = reached;
      failed = test(from, jobs, threshold);
    }
    return found(threshold);
  }

  /** Returns the least threshold from {@code low} up that jobs (from..to] pass on their own. */
  private long leastThreshold(int from, int to, long low) {
    if (low != Costs.NOTHING && test(from, to, low) > to) {
      return low;
    }
    if (test(from, to, NO_THRESHOLD) <= to) {
      return NO_THRESHOLD;
    }
    long high = value(from, to);
    for (int job = from; job < to; job++) {
      low = Math.max(low, costs.cost(job, finish(job + 1)));
    }
    boolean bracketed = false;
    while (low < high) {
      // Without a threshold the batches are far too long, so the first guesses lie near the bottom.
      long threshold = low + (high - low) / (bracketed ? 2 : 4);
      if (test(from, to, threshold) > to) {
        high = value(from, to);
        bracketed = true;
      } else {
        low = threshold + 1;
      }
    }
    return low;
  }

  /** Batches jobs (from..to], and returns the prefix at which no plan goes on, or to + 1. */
  private int test(int from, int to, long threshold) {
    long[] work = machine.work;
    int i = from;
    int seen = from;
    for (int j = from + 1; j <= to; j++) {
      if (j > seen) {
        seen = Math.min(to, j + Math.max(JOBS_AHEAD, j - i));
        addDeadlines(i, j - 1, seen, threshold);
      }
      long ready = machine.ready[j];
      long shift = machine.setup + work[j];
      // The start j - 1 has no newer one to overtake it.
      offset[j] = Long.MAX_VALUE;
      long own = 0;
      for (i = Math.max(i, machine.earliestStart(j)); i < j; i++) {
        own = Math.max(offset[i], ready - work[i]);
        if (own < offset[i + 1] && own + shift <= latest[i]) {
          break;
        }
      }
      if (i == j) {
        return j;
      }
      offset[j] = own + machine.setup;
      start[j] = i;
    }
    return to + 1;
  }

  /** Jobs end in order, so the deadlines of jobs (from..to] also bind all batches from i on. */
  private void addDeadlines(int i, int from, int to, long threshold) {
    pass.steps.add(to - from, from);
    long least = NO_THRESHOLD;
    for (int job = to - 1; job >= from; job--) {
      long own = threshold == NO_THRESHOLD ? threshold : costs.latest(job, threshold, horizon);
      least = Math.min(least, Math.min(own, machine.deadline(job)));
      latest[job] = least;
    }
    for (int job = from - 1; job >= i && latest[job] > least; job--) {
      latest[job] = least;
    }
  }

  private long finish(int j) {
    return offset[j] + machine.work[j];
  }

  /** Returns the value of the plan that the last test found. */
  private long value(int from, int to) {
    long value = Costs.NOTHING;
    for (int j = to; j > from; j = start[j]) {
      for (int job = start[j]; job < j; job++) {
        value = Math.max(value, costs.cost(job, finish(j)));
      }
    }
    return value;
  }

  private Outcome found(long value) {
    int batches = 0;
    for (int j = machine.jobs; j > 0; j = start[j]) {
      batches++;
    }
    int[] ends = new int[batches];
    for (int j = machine.jobs; j > 0; j = start[j]) {
      ends[--batches] = j;
    }
    return Outcome.proved(pass.goal, new ValuedPlan(new Plan(ends), value, 0), NAME);
  }
}
