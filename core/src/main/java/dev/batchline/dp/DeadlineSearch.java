package dev.batchline.dp;

import dev.batchline.Line;
import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a maximum under any rules by {@link Rule#DEADLINE_SEARCH}: it bisects on the value, and
 * asks a recursion for any plan that meets the deadlines. Narrow beams ask first, so that the
 * costly exact question is usually just the last one.
 */
final class DeadlineSearch {
  private static final String NAME = "deadline-search";

  private final Pass pass;

  /** A sum that must keep its optimum. */
  private final Costs kept;

  private final long keptValue;
  private Plan best;
  private long high;
  private long low;

  private DeadlineSearch(Pass pass, Costs kept, long keptValue, Plan start) {
    this.pass = pass;
    this.kept = kept;
    this.keptValue = keptValue;
    best = start;
    high = new PlanTimes(pass.instance, start).value(pass.costs);
    low = PlanTimes.earliest(pass.instance).value(pass.costs);
  }

  static Outcome solve(Pass pass) {
    Costs none = ShapedCosts.none(pass.instance);
    // One machine's front ends with its earliest finish, which is all that matters if jobs cost
    // alike.
    boolean earliestIsBest =
        pass.instance.shop.line() == Line.ASSEMBLY
            && pass.costs instanceof ShapedCosts shaped
            && shaped.isUniform;
    Outcome start = earliestIsBest ? Outcome.unknown(NAME) : QuickPlans.best(pass);
    if (start.plan() == null && !start.proved()) {
      Pass anyPlan = pass.with(pass.instance, none, null);
      start =
          earliestIsBest
              ? new ScanLabels(anyPlan).solve()
              : Batcher.attempt(anyPlan, VectorLabels.UNLIMITED);
    }
    Plan plan = start.plan();
    if (plan == null) {
      return start;
    }
    return earliestIsBest
        ? Outcome.optimal(
            plan, new PlanTimes(pass.instance, plan).value(pass.costs), 0, start.algorithm())
        : new DeadlineSearch(pass, none, 0, plan).search(VectorLabels.NARROWEST);
  }

  /** Minimises the pass's maximum among the plans that are as good as {@code optimum} in a sum. */
  static Outcome among(Pass pass, Costs sum, Outcome optimum) {
    Plan start = optimum.plan();
    return start == null
        ? optimum
        : new DeadlineSearch(pass, sum, optimum.value(), start).search(VectorLabels.UNLIMITED);
  }

  /** Returns the instance whose plans are those with a maximum of at most {@code value}. */
  static Instance within(Pass pass, long value) {
    Instance instance = pass.instance;
    long[] deadlines = instance.times.deadline().values.clone();
    for (int job = 0; job < deadlines.length; job++) {
      deadlines[job] = Math.min(deadlines[job], pass.costs.latest(job, value, instance.horizon));
    }
    return instance.withDeadlines(deadlines);
  }

  private Outcome search(int firstWidth) {
    for (int width = firstWidth; low < high; width = VectorLabels.wider(width)) {
      // Below this the beam has failed, which proves nothing.
      long hopeless = low;
      for (long value = high - 1; hopeless < high; value = hopeless + (high - hopeless) / 2) {
        Outcome outcome = Batcher.attempt(pass.with(within(pass, value), kept, null), width);
        Plan plan = keeping(outcome);
        if (plan != null) {
          best = plan;
          high = new PlanTimes(pass.instance, plan).value(pass.costs);
        } else {
          hopeless = value + 1;
          low = outcome.proved() ? hopeless : low;
        }
        if (low < high && pass.budget.isSpent()) {
          return new Outcome(best, high, 0, low, false, NAME);
        }
      }
    }
    return Outcome.optimal(best, high, 0, NAME);
  }

  private @Nullable Plan keeping(Outcome outcome) {
    return outcome.value() <= keptValue ? outcome.plan() : null;
  }
}
