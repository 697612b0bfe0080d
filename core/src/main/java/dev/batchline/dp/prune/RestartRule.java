package dev.batchline.dp.prune;

import static dev.batchline.goal.Feature.DEADLINES;

import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.transform.SingleMachine;

/**
 * Let an open batch end at T with cost g if closed at j. Carrying it on is needless if a label at j
 * beats (T - s, g): a new batch from that label ends no later. Here s is the longest setup, plus
 * the longest time in an oven, and the new batch must reach the minimum size.
 */
public final class RestartRule {
  public static final Scope SCOPE = Scope.ANY_BATCH_MACHINE.and(Scope.ANY_JOB_COSTS).and(DEADLINES);

  public final boolean on;
  private final Pass pass;
  private final long delay;
  private final int minSize;

  public RestartRule(Pass pass, SingleMachine machine) {
    this.pass = pass;
    on = pass.uses(SCOPE);
    delay = machine.setup + (machine.physics.parallel ? machine.longestTime : 0);
    minSize = machine.minSize;
  }

  /** Returns the last prefix at which an open batch need end, given the front of prefix j. */
  public int lastEnd(ParetoFront front, int j, long end, long cost, long thenCost) {
    return on && pass.fires(SCOPE, front.beats(end - delay, cost, thenCost))
        ? j + minSize - 1
        : Integer.MAX_VALUE;
  }
}
