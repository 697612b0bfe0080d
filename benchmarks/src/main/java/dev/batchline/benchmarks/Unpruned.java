package dev.batchline.benchmarks;

import dev.batchline.Problem;
import dev.batchline.cost.CostCompiler;
import dev.batchline.cost.Costs;
import dev.batchline.cost.Goal;
import dev.batchline.cost.Plugin;
import dev.batchline.dp.Batcher;
import dev.batchline.dp.Outcome;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.spi.Objective;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plain Pareto labels, on whole-number data. Unlike the solver, it does not replay its result. */
final class Unpruned {
  private Unpruned() {}

  static Supplier<Answer> prepare(Problem problem, Objective objective, @Nullable Duration cap) {
    Instance instance = Internals.instance(problem);
    long nanos = cap == null ? Long.MAX_VALUE : cap.toNanos();
    return () -> {
      Budget budget = new Budget(nanos, fraction -> {});
      Costs costs = new CostCompiler(new Plugin(objective), instance).compile(instance, 0);
      Outcome outcome = Batcher.unpruned(new Goal(instance, costs, null), budget);
      return new Answer(
          outcome.plan() == null ? null : costs.toValue(outcome.value()),
          costs.toValue(outcome.bound()),
          outcome.proved());
    };
  }
}
