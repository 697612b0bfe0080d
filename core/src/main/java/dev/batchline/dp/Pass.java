package dev.batchline.dp;

import dev.batchline.cost.Costs;
import dev.batchline.cost.Goal;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of a recursion: its goal, its budget, and the rules that it may use where they hold. */
final class Pass {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 15;

  final Goal goal;
  final Instance instance;
  final Costs costs;
  final @Nullable Costs then;
  final Budget budget;

  private final Set<Rule> allowed;
  private long steps;
  private long nextCheck = STEPS_BETWEEN_CHECKS;

  Pass(Goal goal, Budget budget, Set<Rule> allowed) {
    this.goal = goal;
    this.budget = budget;
    this.allowed = allowed;
    instance = goal.instance();
    costs = goal.costs();
    then = goal.then();
  }

  /** Returns a pass for another goal, on the same terms. */
  Pass with(Instance other, Costs first, @Nullable Costs second) {
    return new Pass(new Goal(other, first, second), budget, allowed);
  }

  boolean uses(Rule rule) {
    return allowed.contains(rule) && rule.holds(goal);
  }

  /** Counts work done at prefix j, and now and then throws {@link Budget.Spent} if it must stop. */
  void step(long count, int j) {
    steps += count;
    if (steps >= nextCheck) {
      nextCheck = steps + STEPS_BETWEEN_CHECKS;
      budget.check((double) j / instance.jobs);
    }
  }

  long steps() {
    return steps;
  }
}
