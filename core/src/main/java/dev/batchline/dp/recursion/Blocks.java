package dev.batchline.dp.recursion;

import dev.batchline.InputException;
import dev.batchline.cost.Costs;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.transform.ReadyTimes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/**
 * Algorithm DP of Hwang and Lin (2012), corrected. Jobs count from 1 here, as in the paper.
 *
 * <p>A <em>block</em> is a run of batches with no idle time between them. g(i, i1, j, k) is the
 * least cost of jobs 1..j when the last block holds jobs i..j in k batches, the first of them
 * i..i1. The block starts at R[i1], so the four indices name its end. O(n^5) time, O(n^4) memory.
 *
 * <p>The paper's line 03 runs from i = 2, and so never computes a first block of several batches.
 * Here it runs from i = 1.
 */
public final class Blocks {
  private static final Scope SCOPE =
      Scope.PAPERS_LINE
          .and(Scope.SLOPED_SUM)
          .and(Feature.STEP_SUM, Feature.UNDECLARED_SUM, Feature.MAXIMUM);

  /** The table has about n^4 / 24 entries: 540 MB at this size. */
  private static final int MAX_JOBS = 200;

  private static final long INFINITE = Long.MAX_VALUE;
  private static final String NAME = "blocks";

  private record State(int i, int i1, int j, int k) {}

  private final Costs costs;
  private final int n;
  private final long s;
  private final long[] ready;
  private final long[] work;

  /** Indexed [j][i][i1 - i][k - 1]. */
  private final long[][][][] table;

  Blocks(Goal goal) {
    Instance instance = goal.instance();
    costs = goal.costs();
    n = instance.jobs;
    s = instance.times.setup().max;
    ready = ReadyTimes.of(instance);
    work = ReadyTimes.prefixSums(instance.time[instance.time.length - 1]);
    table = new long[n + 1][][][];
  }

  /** Throws {@link Budget.Spent} if it cannot finish. */
  public static Outcome solve(Goal goal, Budget budget) {
    refuseUnmodelled(goal);
    Blocks blocks = new Blocks(goal);
    blocks.fill(budget);
    State last = blocks.bestEndingBy(blocks.n, INFINITE);
    return Outcome.proved(goal, new ValuedPlan(blocks.backtrack(last), blocks.g(last), 0), NAME);
  }

  private static void refuseUnmodelled(Goal goal) {
    Optional<Feature> unmodelled = SCOPE.firstUnproved(goal);
    if (unmodelled.isPresent()) {
      throw new InputException(
          "The blocks algorithm does not model " + unmodelled.get().description + "; use auto.");
    }
    long n = goal.instance().jobs;
    if (n > MAX_JOBS) {
      throw new InputException(
          "The blocks algorithm takes at most " + MAX_JOBS + " jobs, not " + n + "; use auto.");
    }
    long bytes = n * n * n * (n + 24) / 3;
    if (bytes > Runtime.getRuntime().maxMemory() / 5 * 4) {
      throw new InputException(
          "The blocks algorithm needs %s MB for %s jobs; use auto, or a larger heap."
              .formatted(bytes >> 20, n));
    }
  }

  void fill(Budget budget) {
    for (int j = 1; j <= n; j++) {
      budget.reserve((long) j * j * (j + 18) * 4 / 3);
      table[j] = new long[j + 1][][];
      for (int i = 1; i <= j; i++) {
        budget.check(Math.pow((double) j / n, 5));
        table[j][i] = new long[j - i + 1][];
        for (int i1 = i; i1 <= j; i1++) {
          long[] byBatches = new long[j - i1 + 1];
          table[j][i][i1 - i] = byBatches;
          Arrays.fill(byBatches, INFINITE);
          if (i1 == j) {
            byBatches[0] = openBlock(i, j);
          }
          for (int k = 2; k <= byBatches.length; k++) {
            byBatches[k - 1] = extendBlock(i, i1, j, k, INFINITE);
          }
        }
      }
    }
  }

  long g(int i, int i1, int j, int k) {
    return k > j - i1 + 1 ? INFINITE : table[j][i][i1 - i][k - 1];
  }

  private long g(State state) {
    return g(state.i, state.i1, state.j, state.k);
  }

  /** When the block ends. */
  private long end(int i, int i1, int j, int k) {
    return ready[i1] + k * s + work[j] - work[i - 1];
  }

  /** Lines 02 and 05, k = 1: batch i..j opens a block, after the machine has stood idle. */
  private long openBlock(int i, int j) {
    long value = i == 1 ? costs.empty() : g(bestEndingBy(i - 1, ready[j] - 1));
    for (int job = i; job <= j && value != INFINITE; job++) {
      value = costs.combine(value, costs.cost(job - 1, end(i, j, j, 1)));
    }
    return value;
  }

  /**
   * k > 1: the last batch, l+1..j, follows its block with no idle time. Returns the least value or,
   * when backtracking, the l that gives {@code wanted}.
   */
  private long extendBlock(int i, int i1, int j, int k, long wanted) {
    long best = INFINITE;
    long batch = costs.empty();
    for (int l = j - 1; l >= i1 + k - 2 && end(i, i1, l, k - 1) >= ready[j]; l--) {
      batch = costs.combine(batch, costs.cost(l, end(i, i1, j, k)));
      long before = g(i, i1, l, k - 1);
      if (before != INFINITE) {
        best = Math.min(best, costs.combine(before, batch));
        if (best == wanted) {
          return l;
        }
      }
    }
    return best;
  }

  /** Returns the cheapest state of jobs 1..j that ends by {@code time}, or an infinite one. */
  private State bestEndingBy(int j, long time) {
    State best = new State(j, j, j, 2);
    long least = INFINITE;
    for (int i = 1; i <= j; i++) {
      for (int i1 = i; i1 <= j; i1++) {
        for (int k = 1; k <= j - i1 + 1 && end(i, i1, j, k) <= time; k++) {
          if (g(i, i1, j, k) < least) {
            least = g(i, i1, j, k);
            best = new State(i, i1, j, k);
          }
        }
      }
    }
    return best;
  }

  private Plan backtrack(State last) {
    Deque<Integer> ends = new ArrayDeque<>();
    State state = last;
    while (true) {
      ends.addFirst(state.j);
      if (state.k > 1) {
        int l = (int) extendBlock(state.i, state.i1, state.j, state.k, g(state));
        state = new State(state.i, state.i1, l, state.k - 1);
      } else if (state.i > 1) {
        state = bestEndingBy(state.i - 1, ready[state.j] - 1);
      } else {
        return new Plan(ends.stream().mapToInt(Integer::intValue).toArray());
      }
    }
  }
}
