package dev.batchline.testing;

import dev.batchline.Internals;
import dev.batchline.Problem;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.CriterionCompiler;
import dev.batchline.goal.Goal;
import dev.batchline.model.Instance;
import dev.batchline.spi.Criterion;

/** Compiles problems for tests of the internal packages. */
public final class Goals {
  /** Enough decimal places for a squared time of two, times a factor of one. */
  private static final int COST_SCALE = 5;

  private Goals() {}

  /** Takes null for no second objective. */
  public static Goal of(Problem problem, Criterion objective, Criterion then) {
    return of(problem, objective, then, false);
  }

  public static Goal of(Problem problem, Criterion objective, Criterion then, boolean tradeoff) {
    Instance instance = Internals.instance(problem);
    return new Goal(
        instance,
        costs(instance, objective),
        then == null ? null : costs(instance, then),
        tradeoff,
        instance.jobs);
  }

  private static CostFunction costs(Instance instance, Criterion objective) {
    return new CriterionCompiler(objective, instance)
        .compile(instance, instance.scale == 0 ? 2 : COST_SCALE);
  }
}
