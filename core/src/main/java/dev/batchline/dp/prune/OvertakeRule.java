package dev.batchline.dp.prune;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.transform.SingleMachine;

/**
 * Let labels at i < i' end their batches to j at the same time, the newer at no more cost, and let
 * t' - P[i'] <= t - P[i] (t' <= t in an oven). The newer batch is part of the older, so it ends no
 * later at any j to come, and the older one's first jobs only get dearer: the older is done with.
 * Part of a run fits between periods of downtime wherever the whole does. The newer must have no
 * longer a changeover, and later jobs must add the same to both batches' own costs.
 */
public final class OvertakeRule {
  public static final Scope SCOPE =
      Scope.ASSEMBLY_RULES.and(Scope.ANY_JOB_COSTS, Scope.ANY_TRADEOFF).and(Feature.BATCH_COSTS);

  private final Pass pass;
  private final SingleMachine machine;
  private final boolean on;

  public OvertakeRule(Pass pass, SingleMachine machine) {
    this.pass = pass;
    this.machine = machine;
    on = pass.uses(SCOPE);
  }

  /** Returns the figure that the rule compares, for a label at i whose batch starts then. */
  public long offset(int i, long start) {
    return start - (machine.physics.parallel ? 0 : machine.work[i]);
  }

  public boolean overtakes(int i, long newerOffset, long olderOffset) {
    return on && pass.fires(SCOPE, newerOffset <= olderOffset && machine.hasLongestChangeover(i));
  }
}
