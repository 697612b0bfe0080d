package dev.batchline.dp;

import dev.batchline.cost.CostFunction;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.vector.VectorLabels;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Solves a trade-off so that it can be stopped at any time. The exact pass has no point of the
 * curve until it reaches the last job. So the two ends come first, and then whole curves on which a
 * batch may end only at every k-th job. Each halving of k gives more and better points, and takes
 * at least four times as long, so that all these rounds add little to the exact pass after them.
 */
final class CoarseToFine {
  /** A shorter list's curve is found sooner than anyone could stop it. */
  static final int FEWEST_JOBS = 32;

  private static final String NAME = "coarse-curve";
  private static final int FIRST_CUTS = 8;
  private static final int LEAST_SPACING = 4;

  /** Each end may take this part of the time left. */
  private static final int END_SHARE = 4;

  private CoarseToFine() {}

  /** Takes a trade-off of two sums on one line. */
  static Outcome solve(Pass pass) {
    Goal goal = pass.goal;
    CostFunction second = Objects.requireNonNull(goal.second());
    Outcome first = end(pass, goal.first(), null);
    if (first.isProved() && first.best() == null) {
      return first.revalued(goal);
    }
    BestPlans curve = first.plansFor(goal);
    end(pass, second, null).plansFor(goal).list().forEach(curve::offer);
    if (first.isProved()) {
      // Of the plans at that end, the curve has the one with the least second value.
      end(pass, goal.first(), second).plans().forEach(curve::offer);
    }
    int spacing =
        LEAST_SPACING * Integer.highestOneBit(pass.instance.jobs / FIRST_CUTS / LEAST_SPACING);
    for (; spacing >= LEAST_SPACING && !pass.budget.isSpent(); spacing /= 2) {
      Goal coarse = goal.with(withFewCuts(pass.instance, spacing, curve), goal.first(), second);
      Batcher.attempt(pass.with(coarse), VectorLabels.UNLIMITED).plans().forEach(curve::offer);
    }
    Outcome exact = Batcher.attempt(pass, VectorLabels.UNLIMITED);
    exact.plans().forEach(curve::offer);
    return exact.isProved() ? exact : Outcome.unprovedAll(goal, curve, NAME).atLeast(first.bound());
  }

  private static Outcome end(Pass pass, CostFunction first, @Nullable CostFunction then) {
    Goal alone = new Goal(pass.instance, first, then, false, pass.instance.jobs);
    Budget share = pass.budget.part(pass.budget.remainingNanos() / END_SHARE, fraction -> {});
    return Batcher.solve(new Pass(alone, share, pass.pruning, pass.threads));
  }

  /**
   * Forbids all cuts but those at the spacing, and those of the curve's ends if they are few. The
   * latter keep a plan possible where the shop's rules decide most cuts.
   */
  private static Instance withFewCuts(Instance instance, int spacing, BestPlans curve) {
    long[] given = instance.traits.cut().values;
    long[] cut = given.clone();
    for (int job = 0; job < cut.length; job++) {
      cut[job] =
          job % spacing == 0 || given[job] == Instance.FORCED_CUT
              ? given[job]
              : Instance.FORBIDDEN_CUT;
    }
    List<ValuedPlan> points = curve.list();
    for (int point = 0; point < points.size(); point += Math.max(1, points.size() - 1)) {
      int[] ends = points.get(point).plan().ends;
      for (int batch = 0;
          batch < ends.length - 1 && ends.length <= 2 * cut.length / spacing;
          batch++) {
        cut[ends[batch]] = given[ends[batch]];
      }
    }
    return instance.withCuts(cut);
  }
}
