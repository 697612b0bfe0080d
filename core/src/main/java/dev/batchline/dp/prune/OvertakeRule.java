package dev.batchline.dp.prune;

import static dev.batchline.goal.Feature.DEADLINES;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.transform.SingleMachine;

/**
 * Let labels at i < i' end their batches to j at the same time, the newer at no more cost, and let
 * t' - P[i'] <= t - P[i] (t' <= t in an oven). The newer batch is part of the older, so it ends no
 * later at any j to come, and the older one's first jobs only get dearer: the older is done with.
 */
public final class OvertakeRule {
  public static final Scope SCOPE = Scope.ANY_BATCH_MACHINE.and(Scope.ANY_JOB_COSTS).and(DEADLINES);

  private final Pass pass;
  private final SingleMachine machine;
  private final boolean on;

  public OvertakeRule(Pass pass, SingleMachine machine) {
    this.pass = pass;
    this.machine = machine;
    on = pass.uses(SCOPE);
  }

  /** Returns the figure that the rule compares, for a label at i whose batch runs to j. */
  public long offset(int i, int j, long free) {
    return Math.max(free, machine.idleUntil(j)) - (machine.physics.parallel ? 0 : machine.work[i]);
  }

  public boolean overtakes(long newerOffset, long olderOffset) {
    return on && pass.fires(SCOPE, newerOffset <= olderOffset);
  }
}
