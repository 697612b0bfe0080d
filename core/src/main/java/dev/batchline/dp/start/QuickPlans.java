package dev.batchline.dp.start;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Plan;
import dev.batchline.transform.SingleMachine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Plans in O(n) each, to start from or to fall back on: a search over {@link SizeCurve}s. */
public final class QuickPlans {
  public static final String NAME = "quick-plan";
  private static final double[] SIZE_FACTORS = {
    0.02, 0.125, 8, 0.33, 3, 0.6, 1.6, 0.8, 1.25, 0.9, 1.1
  };

  private static final double[] STEP_FACTORS = {2, 1.5, 1.25, 1.25, 1.1, 1.1, 1.04, 1.04};
  private static final int MOST_REPEATS = 3;
  private static final int JOBS_WORTH_REFINING = 64;

  private final Pass pass;

  /** On the assembly line, which knows how many jobs are ready. */
  private final @Nullable SingleMachine machine;

  private final int jobs;
  private final int minSize;

  /** The largest j for which batch (i..j] keeps to size, capacity and family. */
  private final int[] latestEnd;

  /** The nearest prefix, up to and from each one, after which the other jobs can be batched. */
  private final int[] cutUpTo;

  private final int[] cutFrom;
  private final int[] ends;
  private SizeCurve curve;
  private @Nullable ValuedPlan best;

  private QuickPlans(Pass pass) {
    this.pass = pass;
    jobs = pass.instance.jobs;
    minSize = pass.instance.shop.minBatchSize();
    machine = pass.goal.has(Feature.OTHER_LINES) ? null : pass.machine();
    ends = new int[jobs];
    curve = new SizeCurve(Math.min(pass.instance.shop.maxBatchSize(), Math.sqrt(jobs)), true, 1);
    int[] earliestStart = pass.goal.limits().earliestStarts();
    latestEnd = new int[jobs + 1];
    cutFrom = new int[jobs + 1];
    cutFrom[jobs] = jobs;
    int end = jobs;
    for (int i = jobs - 1; i >= 0; i--) {
      while (earliestStart[end] > i) {
        end--;
      }
      latestEnd[i] = end;
      cutFrom[i] =
          pass.instance.mayStartBatch(i) && minSize <= end - i && cutFrom[i + minSize] <= end
              ? i
              : cutFrom[i + 1];
    }
    cutUpTo = new int[jobs + 1];
    for (int j = 1; j <= jobs; j++) {
      cutUpTo[j] = cutFrom[j] == j ? j : cutUpTo[j - 1];
    }
  }

  /** Returns the best of a few plans, if any meets the deadlines, or proof that none can be cut. */
  public static Outcome best(Pass pass) {
    return find(pass, false);
  }

  /** Like {@link #best}, but tries some hundreds of plans. */
  public static Outcome refined(Pass pass) {
    return find(pass, pass.instance.jobs >= JOBS_WORTH_REFINING);
  }

  private static Outcome find(Pass pass, boolean refine) {
    QuickPlans plans = new QuickPlans(pass);
    if (plans.cutFrom[0] > 0) {
      return Outcome.infeasible(pass.goal, NAME);
    }
    ValuedPlan single = plans.score(new SizeCurve(1, false, 1));
    plans.chooseSize();
    if (refine) {
      plans.refine();
    }
    return Outcome.unproved(pass.goal, ValuedPlan.better(plans.best, single), NAME);
  }

  /** Tries sizes far apart first, so that stopping early still leaves a fair plan. */
  private void chooseSize() {
    double most = Math.min(jobs, pass.instance.shop.maxBatchSize());
    best = score(curve);
    if (machine != null) {
      improves(new SizeCurve(Math.min(most, 8 * curve.size()), false, 0.01));
    }
    for (double factor : SIZE_FACTORS) {
      SizeCurve from = curve;
      double size = Math.max(1, Math.min(most, from.size() * factor));
      improves(new SizeCurve(size, from.shrinks(), from.waitingShare()));
      improves(new SizeCurve(size, !from.shrinks(), 1));
      if (machine != null) {
        improves(new SizeCurve(size, true, factor < 1 ? 0.1 : 0.4));
      }
    }
  }

  private void refine() {
    for (double factor : STEP_FACTORS) {
      for (int parameter = 0; parameter < SizeCurve.PARAMETERS; parameter++) {
        double way = improves(curve.scaled(parameter, factor)) ? factor : 1 / factor;
        for (int repeat = 0;
            repeat < MOST_REPEATS && improves(curve.scaled(parameter, way));
            repeat++) {
          // Further the same way.
        }
      }
    }
  }

  private boolean improves(SizeCurve other) {
    if (pass.budget.isLongSpent()) {
      return false;
    }
    ValuedPlan plan = score(other);
    if (plan == null || !plan.beats(best)) {
      return false;
    }
    best = plan;
    curve = other;
    return true;
  }

  private @Nullable ValuedPlan score(SizeCurve sizes) {
    int batches = 0;
    long free = 0;
    for (int i = 0; i < jobs; i = ends[batches++]) {
      double size = sizes.at((double) i / jobs);
      if (machine != null) {
        int ready = machine.firstReadyAfter(free) - 1 - i;
        size = Math.max(size * sizes.waitingShare(), Math.min(size, ready));
      }
      long wanted = Math.max(minSize, Math.min(jobs, Math.round(size)));
      int end = cutUpTo[(int) Math.min(latestEnd[i], i + wanted)];
      ends[batches] = end >= i + minSize ? end : cutFrom[i + minSize];
      if (machine != null) {
        free = batchEnd(machine, free, i, ends[batches]);
      }
    }
    return PlanTimes.valued(pass.goal, new Plan(Arrays.copyOf(ends, batches)));
  }

  private static long batchEnd(SingleMachine assembly, long free, int i, int j) {
    long setup = 0;
    long work = 0;
    for (int job = i; job < j; job++) {
      setup = Math.max(setup, assembly.setups[job]);
      work = assembly.physics.work(work, assembly.times[job]);
    }
    return assembly.end(free, j, setup + assembly.changeover(i), work);
  }
}
