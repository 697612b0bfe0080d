package dev.batchline.search;

import dev.batchline.cost.Costs;
import dev.batchline.goal.Goal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values whole plans exactly. It holds all that one thread needs for that, and is for one. */
final class Judge {
  final Floor floor;
  final Runner runner;
  final BatchRules rules;
  final JobCosts costs;
  final @Nullable JobCosts then;
  final Term deadlines;

  /** When the job at each position ends in the plan last run. Others may use it as scratch. */
  final long[] done;

  private final long[] state;

  Judge(Floor floor, Goal goal) {
    this.floor = floor;
    runner = floor.newRunner();
    rules = new BatchRules(floor);
    costs = new JobCosts(goal.costs(), floor.jobs);
    Costs second = goal.then();
    then = second == null ? null : new JobCosts(second, floor.jobs);
    deadlines = new Term.Overrun(floor.instance.times.deadline().values, floor.step);
    done = new long[floor.jobs];
    state = new long[runner.width];
  }

  /** Returns whether costs come from plug-in code, which may be slow. */
  boolean isOpaque() {
    return costs.isOpaque() || (then != null && then.isOpaque());
  }

  /** Runs a plan that keeps the firm {@link BatchRules}, and returns {@link #done}. */
  long[] run(int[] slots) {
    Arrays.fill(state, 0);
    runner.run(slots, 0, slots.length, state, done);
    return done;
  }

  /** Values a plan, and keeps its array. */
  Candidate value(int[] slots) {
    run(slots);
    return new Candidate(
        slots, costs.value(slots, done), thenValue(slots, done), breach(slots, done));
  }

  /** Returns a copy of a plan whose jobs end at {@code ends} if it beats {@code best}, or that. */
  Candidate challenge(Candidate best, int[] slots, long[] ends) {
    double breach = breach(slots, ends);
    if (breach > best.breach) {
      return best;
    }
    long value = costs.value(slots, ends);
    long thenValue = thenValue(slots, ends);
    return best.losesTo(value, thenValue, breach)
        ? new Candidate(slots.clone(), value, thenValue, breach)
        : best;
  }

  private long thenValue(int[] slots, long[] ends) {
    return then == null ? 0 : then.value(slots, ends);
  }

  private double breach(int[] slots, long[] ends) {
    double late = floor.instance.hasDeadlines() ? deadlines.sum(slots, 0, slots.length, ends) : 0;
    return late / floor.step + (rules.canBend() ? rules.sum(slots, 0, slots.length, ends) : 0);
  }
}
