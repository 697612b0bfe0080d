package dev.batchline.dp.prune;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.transform.SingleMachine;

/**
 * A batch (i..j] is needless if its first L jobs, L being the minimum size, could go alone without
 * making the rest end later. In the paper's model that is R[j] >= max(t, R[i+1]) + s. No job ends
 * later, so it holds for every objective, provided that the rest has L jobs too and no longer a
 * changeover. Under downtime the first L must be done by the time that the rest could start, whose
 * shorter run then fits wherever the whole did.
 */
public final class SplitRule {
  public static final Scope SCOPE =
      Scope.ASSEMBLY_RULES.and(Scope.ANY_JOB_COSTS, Scope.ANY_TRADEOFF);

  private final SingleMachine machine;
  private final boolean on;
  private final boolean countsWork;

  public SplitRule(Pass pass, SingleMachine machine) {
    this.machine = machine;
    on = pass.uses(SCOPE);
    countsWork = pass.goal.has(Feature.OVEN) || pass.goal.has(Feature.DOWNTIME);
  }

  /** Returns the latest time of a label at i that needs no batch to j or beyond, or -1. */
  public long latestTime(int i, int j) {
    if (!on
        || j - i < 2L * machine.minSize
        || !machine.mayCut(i + machine.minSize)
        || !machine.hasLongestChangeover(i)) {
      return -1;
    }
    long headSetup = machine.setups[i];
    long headWork = countsWork ? machine.times[i] : 0;
    for (int job = i + 1; job < i + machine.minSize; job++) {
      headSetup = Math.max(headSetup, machine.setups[job]);
      headWork = countsWork ? machine.physics.work(headWork, machine.times[job]) : 0;
    }
    headSetup += machine.changeover(i);
    // The rest ends no later if the head, less the work that it takes off the rest, ends by then.
    long latestEnd = machine.idleUntil(j);
    long latest = latestEnd - headSetup - headWork;
    return machine.end(latest, i + machine.minSize, headSetup, headWork) > latestEnd ? -1 : latest;
  }
}
