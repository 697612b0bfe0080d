package dev.batchline.dp.recursion;

import dev.batchline.dp.relax.CostToGoRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Outcome;
import dev.batchline.model.Budget;
import dev.batchline.transform.SingleMachine;

/**
 * Runs {@link ScanLabels}, and starts it afresh under {@link CostToGoRule} once its fronts are so
 * crowded that this pays. A narrow beam first finds a plan, often the optimum, for the rule to
 * compare with. The choice rests on counts of steps alone, so the plan does not depend on the
 * clock.
 */
public final class BoundedLabels {
  /** A prefix is crowded if it has more live labels than this for each start of a batch. */
  private static final int LABELS_A_START = 16;

  /** Crowded prefixes must first take this many steps for each job of the whole list. */
  private static final int STEPS_A_JOB = 200;

  /** So many of the relaxation's steps take as long as one label's. */
  private static final int RELAXED_STEPS_A_STEP = 16;

  private static final int BEAM_WIDTH = 8;

  private BoundedLabels() {}

  /** Takes a goal to which the rule {@linkplain CostToGoRule#applies applies}. */
  public static Outcome solve(Pass pass) {
    SingleMachine machine = pass.machine();
    ScanLabels scan = new ScanLabels(pass, machine, null);
    long stepsUntilTry = (long) STEPS_A_JOB * machine.jobs;
    long crowdedSteps = 0;
    for (int j = 1; scan.advance(); j++) {
      if (scan.scanSteps <= (long) LABELS_A_START * scan.starts()) {
        continue;
      }
      crowdedSteps += scan.scanSteps;
      long stepsLeft = scan.scanSteps * (machine.jobs - j);
      if (crowdedSteps >= stepsUntilTry && stepsLeft >= crowdedSteps) {
        CostToGoRule rule = CostToGoRule.of(pass, machine, RELAXED_STEPS_A_STEP * stepsLeft);
        if (rule != null) {
          return solve(pass, machine, rule);
        }
        stepsUntilTry = crowdedSteps + stepsLeft;
      }
    }
    return Outcome.provedAll(pass.goal, scan.plans(), ScanLabels.NAME);
  }

  /**
   * Returns the optimum or, once the budget is spent, the best plan so far and the rule's bound.
   */
  public static Outcome solve(Pass pass, SingleMachine machine, CostToGoRule rule) {
    try {
      new ScanLabels(pass, machine, rule.beam(BEAM_WIDTH)).search().list().forEach(rule::know);
      BestPlans best = new ScanLabels(pass, machine, rule).search();
      if (best.list().isEmpty()) {
        throw new IllegalStateException(
            "The cost to go ruled out a plan that it was compared with");
      }
      return Outcome.provedAll(pass.goal, best, ScanLabels.NAME);
    } catch (Budget.Spent e) {
      return Outcome.unproved(pass.goal, rule.known(), ScanLabels.NAME).atLeast(rule.bound());
    }
  }
}
