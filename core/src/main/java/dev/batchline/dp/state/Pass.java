package dev.batchline.dp.state;

import dev.batchline.cost.Costs;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Scope;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.StepCounter;
import dev.batchline.transform.SingleMachine;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One run of a recursion: its goal, its budget, and the rules that it may use. */
public final class Pass {
  public final Goal goal;
  public final Instance instance;
  public final Costs costs;
  public final @Nullable Costs then;
  public final Budget budget;
  public final StepCounter steps;
  public final Pruning pruning;

  public final int threads;

  /** Work that keeps one of the threads busy until it is done. */
  public @Nullable Future<?> background;

  public Pass(Goal goal, Budget budget, Pruning pruning) {
    this(goal, budget, pruning, 1);
  }

  public Pass(Goal goal, Budget budget, Pruning pruning, int threads) {
    this.threads = threads;
    this.goal = goal;
    this.budget = budget;
    steps = new StepCounter(budget, goal.instance().jobs);
    this.pruning = pruning;
    instance = goal.instance();
    costs = goal.costs();
    then = goal.then();
  }

  /** Returns a pass for another goal, on the same terms. */
  public Pass with(Goal other) {
    return new Pass(other, budget, pruning, threads);
  }

  /** Runs the paper's phase 1 on the instance, which is an assembly line. */
  public SingleMachine machine() {
    return new SingleMachine(instance, goal.limits());
  }

  /** Returns whether this pass may use a second thread now. */
  public boolean hasFreeThread() {
    return threads > (background == null || background.isDone() ? 1 : 2);
  }

  public boolean uses(Scope rule) {
    return pruning.allows(rule) && rule.covers(goal);
  }

  /** Returns whether a rule applies, and notes it if so. */
  public boolean fires(Scope rule, boolean applies) {
    if (applies) {
      pruning.fired(rule);
    }
    return applies;
  }
}
