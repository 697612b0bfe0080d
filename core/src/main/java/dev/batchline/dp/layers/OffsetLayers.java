package dev.batchline.dp.layers;

import dev.batchline.cost.range.SumRanges;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SpareSetupRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.transform.SingleMachine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels for one declared sum, on a line that has fallen far behind.
 *
 * <p>The <em>offset</em> of a label (t, g) at i is u = t - P[i]. Unless it waits, its batch to j
 * ends at u + s + P[j] and gives a label of offset u + s. One that waits gives a higher offset
 * still. So the labels of one offset, a <em>layer</em>, can be extended in one pass over the jobs
 * once the lower layers are done, and a label is beaten if a lower layer has one as cheap at its
 * prefix. Only a few labels in a hundred ever start a best batch, and {@link BestStarts} finds them
 * without inverting any cost. The time is O(nq log l) for q live offsets and batches of l jobs.
 *
 * <p>The list is taken in {@linkplain Stretch stretches} of a few batches, which fit in the
 * processor's cache. A stretch needs a layer only when the one before is done with it, so two
 * threads can take them in turns. One thread alone finds the same labels.
 */
public final class OffsetLayers {
  public static final Scope SCOPE =
      Scope.PLAIN_LINE.without(Feature.DEADLINES).and(Scope.DECLARED_SUM);

  private static final String NAME = "offset-layers";

  // Higher layers prune only between stretches, so those are shorter where there are slopes.
  private static final int BATCHES_A_STRETCH = 6;
  private static final int BATCHES_A_STRETCH_WITH_SLOPES = 3;

  private static final int SHORTEST_BATCH_LENGTH = 16;
  private static final int BYTES_A_LABEL = 16;
  private static final long STEPS_WORTH_A_THREAD = 50_000;

  /** The labels' steps for each that measuring the gain of a spare setup may take. */
  private static final int STEPS_A_MEASURING_STEP = 32;

  /**
   * The share of the live offsets below the one at which that gain is measured. They go unpriced,
   * but it is the high layers that the rule can drop, and their gain is greater.
   */
  private static final double UNPRICED_SHARE = 0.8;

  private final Pass pass;
  private final SingleMachine machine;
  private final SumRanges costs;
  private final SlopeRule slope;
  private final @Nullable SpareSetupRule spare;

  /** The latest pipe that is known to be complete. The stretches to come are planned from it. */
  private LayerPipe known;

  private long knownSteps;
  private long stepsUntilMeasure;

  /** Takes a goal that the layers {@linkplain #suits suit}. */
  public OffsetLayers(Pass pass) {
    this.pass = pass;
    machine = pass.machine();
    costs = SumRanges.of(pass.costs, pass.instance.horizon, pass.steps);
    costs.share();
    slope = new SlopeRule(pass);
    spare = pass.uses(SpareSetupRule.SCOPE) ? new SpareSetupRule(pass, machine, costs) : null;
    OpenLayer start = new OpenLayer(machine.ready[1], 1, List.of());
    start.origin[0] = BatchRange.NONE;
    known = new LayerPipe(0);
    known.add(start);
    known.close();
  }

  /** Without a setup, a batch would give a label in the layer that it came from. */
  public static boolean suits(Pass pass) {
    return pass.uses(SCOPE) && pass.goal.has(Feature.SETUPS);
  }

  /** Returns the optimum. */
  public Outcome solve() {
    LayerPipe pipe = known;
    try (SecondThread second = new SecondThread(pass.budget)) {
      while (pipe.prefix < machine.jobs && known.hasLayers()) {
        Stretch own = plan(pipe);
        Stretch next = plan(own.out);
        boolean shares =
            (knownSteps >= STEPS_WORTH_A_THREAD || pass.pruning.insistsOnLayers())
                && pass.hasFreeThread();
        if (shares) {
          second.start(next);
        }
        run(own);
        second.finishUpTo(own.first);
        if (!shares) {
          run(next);
        }
        known = own.out;
        knownSteps = own.steps;
        pipe = next.out;
      }
      second.finishUpTo(machine.jobs);
    }
    return Outcome.proved(pass.goal, cheapest(pipe), NAME);
  }

  private void run(Stretch stretch) {
    stretch.run(
        steps -> {
          pass.steps.add(steps, stretch.first);
          return true;
        });
  }

  /** Returns the stretch that reads this pipe. It is empty if no job is left. */
  private Stretch plan(LayerPipe pipe) {
    pass.budget.reserve(BYTES_A_LABEL * known.labels);
    int batchLength = Math.max(SHORTEST_BATCH_LENGTH, known.batchLength());
    long batches = slope.slopes == null ? BATCHES_A_STRETCH : BATCHES_A_STRETCH_WITH_SLOPES;
    int last = (int) Math.min(machine.jobs, pipe.prefix + batches * batchLength);
    SpareSetupRule.Price price = price(pipe.prefix, last);
    return new Stretch(
        new Stretch.StretchTerms(pass, machine, costs, slope, price, known.oldest, batchLength),
        pipe,
        last);
  }

  /** Returns a price on being later that holds for the prefixes (i..j]. */
  private SpareSetupRule.Price price(int i, int j) {
    if (spare == null || i == j) {
      return SpareSetupRule.Price.NONE;
    }
    stepsUntilMeasure -= knownSteps;
    if (stepsUntilMeasure <= 0) {
      long span = Math.max(0, known.highestOffset - known.lowestOffset);
      long offset = known.lowestOffset + (long) (span * UNPRICED_SHARE);
      long effort = spare.measure(i, offset + machine.work[i]);
      stepsUntilMeasure = STEPS_A_MEASURING_STEP * effort;
    }
    return spare.priceOver(i, j);
  }

  /** Returns the plan of the highest layer that has done all jobs, which is the cheapest. */
  private @Nullable ValuedPlan cheapest(LayerPipe pipe) {
    OpenLayer best = null;
    for (OpenLayer layer = pipe.take(); layer != OpenLayer.END; layer = pipe.take()) {
      best = layer.newest() == machine.jobs ? layer : best;
    }
    if (best == null) {
      return null;
    }
    int label = best.prefix.length - 1;
    return new ValuedPlan(
        best.origin[label].plan(machine.jobs), costs.initial() + best.cost[label], 0);
  }
}
