package dev.batchline.dp.prune;

import static dev.batchline.goal.Feature.DEADLINES;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.transform.SingleMachine;

/**
 * A batch (i..j] is needless if its first L jobs, L being the minimum size, could go alone without
 * making the rest end later. In the paper's model that is R[j] >= max(t, R[i+1]) + s. No job ends
 * later, so it holds for every objective, provided that the rest has L jobs too.
 */
public final class SplitRule {
  public static final Scope SCOPE = Scope.ANY_BATCH_MACHINE.and(Scope.ANY_JOB_COSTS).and(DEADLINES);

  private final SingleMachine machine;
  private final boolean on;

  public SplitRule(Pass pass, SingleMachine machine) {
    this.machine = machine;
    on = pass.uses(SCOPE);
  }

  /** Returns the latest time of a label at i that needs no batch to j or beyond, or -1. */
  public long latestTime(int i, int j) {
    if (!on || (j - i) / 2 < machine.minSize) {
      return -1;
    }
    long headSetup = 0;
    long headWork = 0;
    for (int job = i; job < i + machine.minSize; job++) {
      headSetup = Math.max(headSetup, machine.setups[job]);
      headWork = machine.physics.parallel ? Math.max(headWork, machine.times[job]) : 0;
    }
    // The rest ends no later if the head, less the work that it takes off the rest, ends by then.
    long latestEnd = machine.idleUntil(j);
    return machine.end(0, i + machine.minSize, headSetup, headWork) > latestEnd
        ? -1
        : latestEnd - headSetup - headWork;
  }
}
