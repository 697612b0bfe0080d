package dev.batchline.dp.vector;

import dev.batchline.cost.Costs;
import dev.batchline.dp.bound.LateJobsBound;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.bound.PathBound;
import dev.batchline.dp.state.Pass;
import org.jspecify.annotations.Nullable;

/** The bounds that one beam has on what can follow a label. Immutable. */
record RestBounds(
    Pass pass,
    @Nullable MachineBounds machines,
    @Nullable LateJobsBound lateJobs,
    @Nullable PathBound paths) {
  boolean hasAny() {
    return machines != null || lateJobs != null || paths != null;
  }

  /** Returns the least that the jobs after j can cost, or {@link MachineBounds#NO_PLAN}. */
  long rest(int j, long[] state, int at) {
    long rest = hasAny() ? Costs.NOTHING : pass.costs.empty();
    rest = machines == null ? rest : machines.rest(j, state, at);
    rest = paths == null ? rest : Math.max(rest, paths.rest(j, state, at));
    if (lateJobs == null) {
      return rest;
    }
    long ofTwo = lateJobs.rest(j, state, at);
    return pass.fires(lateJobs.scope(), ofTwo > rest) ? ofTwo : rest;
  }

  /** Like {@link #rest}, if the batch that led to the state went on to take more jobs. */
  long restIfLonger(int j, long[] state, int at) {
    long rest = machines == null ? Costs.NOTHING : machines.restIfLonger(j, state, at);
    return lateJobs == null ? rest : Math.max(rest, lateJobs.restIfLonger(j, state, at));
  }
}
