package dev.batchline.dp.relax;

import dev.batchline.cost.range.RangeCosts;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.PlanTimes;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.transform.SingleMachine;
import org.jspecify.annotations.Nullable;

/**
 * Solves {@link SegmentRelaxation}s with ever shorter segments for as long as its budget lasts, and
 * keeps the best bound and plan. Half the length halves the gap and takes up to four times as long.
 */
final class RisingBound {
  static final long NO_BOUND = Long.MIN_VALUE;

  private static final int FIRST_SEGMENTS_A_BATCH = 4;

  /** The share of the time left that the rounds to come are planned to take. */
  private static final double SHARE_OF_TIME = 0.8;

  /** A round that is hardly finer gains little, so a bolder one is tried even if it may not end. */
  private static final double MOST_OF_LENGTH = 0.7;

  /** Going through the jobs takes about as long as so many steps each, in a round of any length. */
  private static final int STEPS_A_JOB = 128;

  private static final double CLOSE_ENOUGH = 0.01;

  /** The exact pass needs the rest of the heap. */
  private static final long MOST_BYTES = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);

  long bound = NO_BOUND;
  @Nullable ValuedPlan best;

  /** Takes a pass whose goal is one sum of job costs, the same in each call. */
  void run(Pass pass) {
    try {
      refine(pass);
    } catch (Budget.Spent | OutOfMemoryError e) {
      // The rounds that ended stand.
    }
  }

  /** Returns whether there is a plan that is at most this share of its value above the bound. */
  boolean isWithin(double share) {
    return best != null
        && (double) (best.value() - bound) <= share * Math.abs((double) best.value());
  }

  private void refine(Pass pass) {
    SingleMachine machine = pass.machine();
    RangeCosts costs = RangeCosts.of(pass.costs, pass.instance.horizon, pass.steps);
    GridSizes sizes = best == null ? GridSizes.guess(machine) : new GridSizes(machine, best.plan());
    int length = Math.max(1, sizes.batchLength / FIRST_SEGMENTS_A_BATCH);
    for (int before = Integer.MAX_VALUE; length > 0; ) {
      while (length < machine.jobs && sizes.bytes(length) > MOST_BYTES) {
        length++;
      }
      if (length >= before) {
        return;
      }
      long started = pass.budget.elapsedNanos();
      long stepsBefore = pass.steps.total();
      SegmentRelaxation relaxation = sizes.relax(pass, length);
      if (!relaxation.solveWithin(Long.MAX_VALUE)) {
        return;
      }
      long took = pass.budget.elapsedNanos() - started;
      long steps = pass.steps.total() - stepsBefore;
      bound = Math.max(bound, costs.initial() + relaxation.leastCost());
      Plan plan = new GuidedPlan(relaxation, costs, pass.steps, sizes.batchLength).find();
      ValuedPlan valued = plan == null ? null : PlanTimes.valued(pass.goal, plan);
      if (valued != null && valued.beats(best)) {
        best = valued;
        sizes = new GridSizes(machine, valued.plan());
      }
      if (isWithin(CLOSE_ENOUGH)) {
        return;
      }
      before = length;
      length = nextLength(length, machine.jobs, steps, took, pass.budget.remainingNanos());
    }
  }

  /** Returns a length from which halving leads to the shortest that there is time for, or 0. */
  static int nextLength(int length, int jobs, long steps, long took, long left) {
    // The rounds before the last add a third to its time.
    double growth = SHARE_OF_TIME * (double) left / ((double) took * 4 / 3 + 1);
    double fixedSteps = (double) STEPS_A_JOB * jobs;
    double share =
        (double) steps / Math.max(1, growth * ((double) steps + fixedSteps) - fixedSteps);
    double next = Math.max(1, length * Math.min(MOST_OF_LENGTH, Math.sqrt(share)));
    while (3 * next <= length) {
      next *= 2;
    }
    return (int) Math.min(length - 1, Math.round(next));
  }
}
