package dev.batchline.dp.state;

import dev.batchline.cost.Costs;
import dev.batchline.goal.Goal;
import dev.batchline.goal.Scope;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.model.StepCounter;
import dev.batchline.transform.SingleMachine;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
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

  /** Counts the passes that share the threads, this one among them, if there are several. */
  private final @Nullable AtomicInteger sharers;

  public Pass(Goal goal, Budget budget, Pruning pruning) {
    this(goal, budget, pruning, 1);
  }

  public Pass(Goal goal, Budget budget, Pruning pruning, int threads) {
    this(goal, new StepCounter(budget, goal.instance().jobs), pruning, threads, null);
  }

  private Pass(
      Goal goal, StepCounter steps, Pruning pruning, int threads, @Nullable AtomicInteger sharers) {
    this.sharers = sharers;
    this.threads = threads;
    this.goal = goal;
    this.steps = steps;
    budget = steps.budget;
    this.pruning = pruning;
    instance = goal.instance();
    costs = goal.costs();
    then = goal.then();
  }

  /** Returns a pass for another goal, on the same terms. */
  public Pass with(Goal other) {
    return with(other, sharers);
  }

  /** Like {@link #with(Goal)}, for one of so many passes that run side by side. */
  public Pass with(Goal other, @Nullable AtomicInteger unfinished) {
    return new Pass(
        other, new StepCounter(budget, other.instance().jobs), pruning, threads, unfinished);
  }

  /** Runs the paper's phase 1 on the instance, which is an assembly line. */
  public SingleMachine machine() {
    return new SingleMachine(instance, goal.limits());
  }

  /** Returns how many threads, the caller's among them, this pass may use now. */
  public int freeThreads() {
    int own = sharers == null ? threads : threads / sharers.get();
    return Math.max(1, background == null || background.isDone() ? own : own - 1);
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
