package dev.batchline.dp;

import dev.batchline.Line;
import dev.batchline.cost.Goal;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Instance;
import dev.batchline.spi.Shape.Kind;

/**
 * Every pruning rule and fast path, why it is exact, and where it holds.
 *
 * <p>A label (t, g) at i says that the first i jobs can be done by time t at cost g. R[j] is when
 * the first j jobs are ready, P[j] their work, W(i..j] the cost rates of jobs i+1..j, and s a
 * setup. Each rule trades a plan for one that is no worse and has a label further on, or the same
 * label, so the rules cannot cancel one another's witnesses. Part of a batch keeps every rule but
 * the minimum size.
 */
enum Rule {
  /** Without setups, cutting a serial batch delays nobody on any line: each job goes alone. */
  SINGLE_JOBS,

  /**
   * A batch (i..j] is needless if its first L jobs, L being the minimum size, could go alone
   * without making the rest end later. In the paper's model that is R[j] >= max(t, R[i+1]) + s. No
   * job ends later, so it holds for every objective and rule, provided that the rest has L jobs
   * too.
   */
  SPLIT,

  /**
   * Cutting a serial batch (i..j] at m brings jobs i+1..m forward by at least P[j] - P[m], and
   * delays the others by at most the longest setup. So it is needless if W(i..m] (P[j] - P[m]) > s
   * W(m..n]. That needs linear costs, no deadline to miss, and both parts large enough.
   */
  LENGTH,

  /**
   * Being d later delays no job by more than d, which costs at most d W(j..n]. So (t', g') beats
   * (t, g) if g' + max(0, t' - t) W(j..n] <= g. That needs a sum whose slopes are bounded, and no
   * deadline to miss. It is off when nothing costs anything: that pass is for the earliest finish.
   */
  SLOPE,

  /**
   * Let labels at i < i' end their batches to j at the same time, the newer at no more cost, and
   * let t' - P[i'] <= t - P[i] (t' <= t if parallel). The newer batch is part of the older, so it
   * ends no later at any j to come, and the older one's first jobs only get dearer: the older is
   * done with.
   */
  OVERTAKE,

  /**
   * Let an open batch end at T with cost g if closed at j. Carrying it on is needless if a label at
   * j beats (T - s, g): a new batch from that label ends no later. Here s is the longest setup,
   * plus the longest time if parallel, and the new batch must reach the minimum size.
   */
  RESTART,

  /** See {@link OffsetQueues}. It needs a sum of a declared shape, and {@link #hasOffsets}. */
  OFFSET_QUEUES,

  /** See {@link NoWaitBound}. It needs one linear sum, and batches of any length and end. */
  NO_WAIT_BOUND,

  /** See {@link SpareSetup}. It needs a convex sum, a setup above 0, and {@link #hasOffsets}. */
  SPARE_SETUP,

  /** See {@link ThresholdSearch}. It needs a maximum, and {@link #hasOffsets}. */
  EARLIEST_FINISH,

  /**
   * A maximum is at most v just when each job ends by the last time at which it costs v or less.
   */
  DEADLINE_SEARCH,

  /** See {@link MachineBounds}. It relaxes the line, and so holds everywhere. */
  MACHINE_BOUNDS;

  boolean holds(Goal goal) {
    Instance instance = goal.instance();
    boolean serial = !instance.shop.parallel();
    boolean assembly = instance.shop.line() == Line.ASSEMBLY;
    Kind sum = goal.costs().isSum && goal.costs() instanceof ShapedCosts costs ? costs.kind : null;
    return switch (this) {
      case SINGLE_JOBS ->
          serial && instance.times.setup().max == 0 && instance.shop.minBatchSize() == 1;
      case SPLIT, OVERTAKE, RESTART -> assembly;
      case LENGTH -> assembly && serial && sum == Kind.LINEAR && !instance.hasDeadlines();
      case SLOPE ->
          (sum == Kind.LINEAR || sum == Kind.HINGE)
              && !instance.hasDeadlines()
              && !ShapedCosts.isNone(goal.costs());
      case OFFSET_QUEUES ->
          hasOffsets(instance)
              && sum != null
              && (goal.then() == null || goal.then() instanceof ShapedCosts);
      case NO_WAIT_BOUND ->
          hasOffsets(instance)
              && sum == Kind.LINEAR
              && goal.then() == null
              && !instance.hasDeadlines()
              && !instance.limitsBatches();
      case SPARE_SETUP ->
          hasOffsets(instance)
              && (sum == Kind.LINEAR || sum == Kind.HINGE)
              && instance.times.setup().max > 0;
      case EARLIEST_FINISH -> hasOffsets(instance);
      case DEADLINE_SEARCH, MACHINE_BOUNDS -> true;
    };
  }

  /** Whether batch (i..j] ends at max(t, R[j]) + s + P[j] - P[i], and may be a single job. */
  private static boolean hasOffsets(Instance instance) {
    return instance.shop.line() == Line.ASSEMBLY
        && !instance.shop.parallel()
        && instance.times.setup().isConstant()
        && instance.shop.minBatchSize() == 1;
  }
}
