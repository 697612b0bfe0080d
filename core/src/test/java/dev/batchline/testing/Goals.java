package dev.batchline.testing;

import dev.batchline.Internals;
import dev.batchline.Problem;
import dev.batchline.cost.CostCompiler;
import dev.batchline.cost.Costs;
import dev.batchline.cost.Plugin;
import dev.batchline.goal.Goal;
import dev.batchline.model.Instance;
import dev.batchline.spi.Objective;

/** Compiles problems for tests of the internal packages. */
public final class Goals {
  /** Enough decimal places for a squared time of two. */
  private static final int COST_SCALE = 4;

  private Goals() {}

  /** Takes null for no second objective. */
  public static Goal of(Problem problem, Objective objective, Objective then) {
    Instance instance = Internals.instance(problem);
    return new Goal(
        instance, costs(instance, objective), then == null ? null : costs(instance, then));
  }

  private static Costs costs(Instance instance, Objective objective) {
    return new CostCompiler(new Plugin(objective), instance)
        .compile(instance, instance.scale == 0 ? 1 : COST_SCALE);
  }
}
