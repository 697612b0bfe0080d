package dev.batchline.search.plan;

import dev.batchline.cost.Costs;
import dev.batchline.goal.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Times and values whole plans exactly. It has buffers and caches, so each thread needs its own.
 */
public final class Evaluator {
  public final SearchSpace space;
  public final PlanTimer timer;
  public final BatchPenalty rules;
  public final JobCosts costs;
  public final @Nullable JobCosts then;
  public final EnergyTerm deadlines;

  /** When the job at each position ends in the plan last run. Others may use it as scratch. */
  public final long[] done;

  public Evaluator(SearchSpace space) {
    Goal goal = space.goal;
    this.space = space;
    timer = new PlanTimer(space.instance);
    rules = new BatchPenalty(space);
    costs = new JobCosts(goal.costs(), space.jobs);
    Costs second = goal.then();
    then = second == null ? null : new JobCosts(second, space.jobs);
    deadlines = new EnergyTerm.Overrun(space.instance.times.deadline().values, space.step);
    done = new long[space.jobs];
  }

  /** Returns whether costs come from plug-in code, which may be slow. */
  public boolean isOpaque() {
    return costs.isOpaque() || (then != null && then.isOpaque());
  }

  /** Runs a plan that keeps the firm {@link BatchPenalty}, and returns {@link #done}. */
  public long[] run(int[] slots) {
    timer.run(slots, 0, slots.length, new long[timer.width], done);
    return done;
  }

  /** Values a plan, and keeps its array. */
  public Candidate value(int[] slots) {
    return value(slots, run(slots));
  }

  /** Values a plan whose jobs end at {@code ends}, and keeps its array. */
  public Candidate value(int[] slots, long[] ends) {
    double late = space.instance.hasDeadlines() ? deadlines.sum(slots, 0, slots.length, ends) : 0;
    double misplaced = rules.canBend() ? rules.sum(slots, 0, slots.length, ends) : 0;
    long thenValue = then == null ? 0 : then.value(slots, ends);
    return new Candidate(slots, costs.value(slots, ends), thenValue, late / space.step + misplaced);
  }
}
