package dev.batchline.dp.prune;

import dev.batchline.cost.BatchCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.model.Instance;
import dev.batchline.transform.SingleMachine;
import org.jspecify.annotations.Nullable;

/**
 * Let an open batch end at T with cost g if closed at j. Carrying it on is needless if a label at j
 * beats (T - s, g): a new batch from that label ends no later. Here s is the longest setup, plus
 * the longest time in an oven, and the new batch must reach the minimum size. It fits inside the
 * run that it replaces, whatever the downtime, if it has no longer a changeover. What it costs to
 * open counts against the label.
 */
public final class RestartRule {
  public static final Scope SCOPE =
      Scope.ASSEMBLY_RULES.and(Scope.ANY_JOB_COSTS).and(Feature.BATCH_COSTS);

  public final boolean on;
  private final Pass pass;
  private final long delay;
  private final SingleMachine machine;

  public RestartRule(Pass pass, SingleMachine machine) {
    this.pass = pass;
    on = pass.uses(SCOPE);
    delay = machine.setup + (machine.physics.parallel ? machine.longestTime : 0);
    this.machine = machine;
  }

  /** Returns the last prefix at which a batch from i need end, given the front of prefix j. */
  public int lastEnd(ParetoFront front, int i, int j, long end, long cost, long thenCost) {
    boolean beaten =
        on
            && machine.hasLongestChangeover(i)
            && front.beats(
                end - delay,
                cost - opening(pass.goal.first(), j),
                thenCost - opening(pass.goal.second(), j));
    return pass.fires(SCOPE, beaten) ? j + machine.minSize - 1 : Integer.MAX_VALUE;
  }

  /** Returns what a batch that follows the first j jobs costs before it has any work. */
  private long opening(@Nullable CostFunction function, int j) {
    BatchCosts batches = function == null ? null : function.batches();
    Instance instance = pass.instance;
    return batches == null
        ? 0
        : batches.rates.cost(
            machine.setups[j] + instance.changeoverBefore(j), 0, instance.changeoverCostBefore(j));
  }
}
