package dev.batchline.dp;

import dev.batchline.line.OpenBatch;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import java.util.Arrays;

/**
 * Plans in O(n) each, to start from or to fall back on: batches of one size, or of sizes that
 * shrink as the square root of the jobs left, as the best ones do when work piles up.
 */
final class QuickPlans {
  static final String NAME = "quick-plan";
  private static final double[] SIZE_FACTORS = {
    0.02, 0.125, 8, 0.33, 3, 0.6, 1.6, 0.8, 1.25, 0.9, 1.1
  };

  private final Pass pass;
  private final int jobs;
  private final int minSize;

  /** The largest j for which batch (i..j] keeps to size, capacity and family. */
  private final int[] latestEnd;

  /** The nearest prefix, up to and from each one, after which the other jobs can be batched. */
  private final int[] cutUpTo;

  private final int[] cutFrom;
  private Outcome best = Outcome.unknown(NAME);

  private QuickPlans(Pass pass) {
    this.pass = pass;
    jobs = pass.instance.jobs;
    minSize = pass.instance.shop.minBatchSize();
    int[] earliestStart = OpenBatch.earliestStarts(pass.instance);
    latestEnd = new int[jobs + 1];
    cutFrom = new int[jobs + 1];
    cutFrom[jobs] = jobs;
    int end = jobs;
    for (int i = jobs - 1; i >= 0; i--) {
      while (earliestStart[end] > i) {
        end--;
      }
      latestEnd[i] = end;
      cutFrom[i] = minSize <= end - i && cutFrom[i + minSize] <= end ? i : cutFrom[i + 1];
    }
    cutUpTo = new int[jobs + 1];
    for (int j = 1; j <= jobs; j++) {
      cutUpTo[j] = cutFrom[j] == j ? j : cutUpTo[j - 1];
    }
  }

  /** Returns the best of these plans, if any meets the deadlines, or proof that none can be cut. */
  static Outcome best(Pass pass) {
    QuickPlans plans = new QuickPlans(pass);
    if (plans.cutFrom[0] > 0) {
      return Outcome.infeasible(NAME);
    }
    plans.search();
    return plans.best;
  }

  /** Tries sizes far apart first, so that stopping early still leaves a fair plan. */
  private void search() {
    Budget grace = Budget.grace();
    double most = Math.min(jobs, pass.instance.shop.maxBatchSize());
    double size = Math.min(most, Math.sqrt(jobs));
    boolean shrinking = true;
    improves(1, false);
    Outcome single = best;
    best = Outcome.unknown(NAME);
    improves(size, true);
    for (double factor : SIZE_FACTORS) {
      double other = Math.max(1, Math.min(most, size * factor));
      for (boolean shrinks : new boolean[] {shrinking, !shrinking}) {
        if (!(pass.budget.isSpent() && grace.isSpent()) && improves(other, shrinks)) {
          size = other;
          shrinking = shrinks;
        }
      }
    }
    best = single.beats(best) ? single : best;
  }

  private boolean improves(double size, boolean shrinking) {
    int[] ends = new int[jobs];
    int batches = 0;
    for (int i = 0; i < jobs; i = ends[batches++]) {
      long wanted = Math.round(shrinking ? size * Math.sqrt(1 - (double) i / jobs) : size);
      int end = cutUpTo[(int) Math.min(latestEnd[i], i + Math.max(minSize, wanted))];
      ends[batches] = end >= i + minSize ? end : cutFrom[i + minSize];
    }
    Outcome outcome = PlanTimes.score(pass, new Plan(Arrays.copyOf(ends, batches)), NAME);
    boolean better = outcome.beats(best);
    best = better ? outcome : best;
    return better;
  }
}
