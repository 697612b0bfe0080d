package dev.batchline.dp.recursion;

import dev.batchline.dp.relax.CostToGoRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Outcome;
import dev.batchline.transform.SingleMachine;
import org.jspecify.annotations.Nullable;

/**
 * Starts {@link ScanLabels} afresh under {@link CostToGoRule} once its fronts are so crowded that
 * this pays. A narrow beam first finds a plan, often the optimum, for the rule to compare with. The
 * choice rests on counts of steps alone, so the plan does not depend on the clock.
 */
public final class BoundedLabels {
  /** A prefix is crowded if it has more live labels than this for each start of a batch. */
  private static final int LABELS_A_START = 16;

  /** Crowded prefixes must first take this many steps for each job of the whole list. */
  private static final int STEPS_A_JOB = 200;

  /** So many of the relaxation's steps take as long as one label's. */
  private static final int RELAXED_STEPS_A_STEP = 16;

  private static final int BEAM_WIDTH = 8;

  private final Pass pass;
  private final SingleMachine machine;
  private long stepsUntilTry;
  private long crowdedSteps;

  BoundedLabels(Pass pass, SingleMachine machine) {
    this.pass = pass;
    this.machine = machine;
    stepsUntilTry = CostToGoRule.applies(pass) ? (long) STEPS_A_JOB * machine.jobs : Long.MAX_VALUE;
  }

  /** Hears what prefix j took, and returns the outcome of the whole goal if it has taken over. */
  @Nullable Outcome after(int j, int starts, long steps) {
    if (steps <= (long) LABELS_A_START * starts) {
      return null;
    }
    crowdedSteps += steps;
    long stepsLeft = steps * (machine.jobs - j);
    if (crowdedSteps < stepsUntilTry || stepsLeft < crowdedSteps) {
      return null;
    }
    CostToGoRule rule = CostToGoRule.of(pass, machine, RELAXED_STEPS_A_STEP * stepsLeft);
    stepsUntilTry = crowdedSteps + stepsLeft;
    return rule == null ? null : solve(pass, machine, rule);
  }

  /**
   * Returns the optimum or, once the budget is spent, the best plan so far and the rule's bound.
   */
  public static Outcome solve(Pass pass, SingleMachine machine, CostToGoRule rule) {
    return rule.outcomeOf(
        () -> {
          new ScanLabels(pass, machine, rule.beam(BEAM_WIDTH)).search().list().forEach(rule::know);
          return new ScanLabels(pass, machine, rule)
              .search().list().stream().findAny().orElse(null);
        },
        ScanLabels.NAME);
  }
}
