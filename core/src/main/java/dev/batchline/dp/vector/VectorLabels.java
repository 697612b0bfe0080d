package dev.batchline.dp.vector;

import dev.batchline.cost.Costs;
import dev.batchline.dp.bound.EarliestTimes;
import dev.batchline.dp.bound.LateJobsBound;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.bound.PartMachineBound;
import dev.batchline.dp.bound.PathBound;
import dev.batchline.dp.bound.PathPrices;
import dev.batchline.dp.bound.TwoMachineBound;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Plan;
import dev.batchline.shop.line.LineType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels on any line: a label is a time for each machine, and a cost. {@link LineType} says
 * how a batch advances it, and since being earlier never hurts, labels that are beaten in all can
 * go.
 *
 * <p>Fronts can grow exponentially with the number of machines. So the recursion runs as a {@link
 * Beam} of growing width. Each run's plan and the bounds cut down the next run, and the first run
 * that loses no promising label is a proof.
 */
public final class VectorLabels {
  public static final int NARROWEST = 8;
  public static final int UNLIMITED = Integer.MAX_VALUE;

  static final String NAME = "vector-labels";

  /** The most rounds that {@link PathPrices} gets before the first beam; later ones get more. */
  private static final int PRICE_ROUNDS = 40;

  /** Up to here a beam solves a sum sooner than a plan to start from is found. */
  private static final int FEW_JOBS = 12;

  private final Pass pass;
  private final @Nullable FirstOptimum first;
  private final LineType line;
  final BestPlans best;
  private @Nullable MachineBounds machines;
  private @Nullable LateJobsBound lateJobs;
  private @Nullable PathPrices prices;
  private long lowerBound = Costs.NOTHING;

  /** What the bounds alone, without a beam, say of the whole list. */
  private long startBound = Costs.NOTHING;

  private int runs;

  /** The width of the latest beam. */
  int width = UNLIMITED;

  /** Good cuts for the bounds to aim at and size their grids by. They may lose a first optimum. */
  private @Nullable ValuedPlan quickPlan;

  public VectorLabels(Pass pass) {
    this(pass, null);
  }

  VectorLabels(Pass pass, @Nullable FirstOptimum first) {
    this.first = first;
    this.pass = pass;
    best = new BestPlans(pass.goal);
    line = LineType.of(pass.instance);
  }

  public static int wider(int width) {
    return (int) Math.min(UNLIMITED, 6L * width);
  }

  /** Runs beams up to {@code maxWidth} wide, until one is a proof or the budget is spent. */
  public Outcome solve(int maxWidth) {
    boolean proved = false;
    try {
      if (pass.uses(MachineBounds.SCOPE)
          || pass.uses(PathBound.SCOPE)
          || pass.uses(TwoMachineBound.SCOPE)
          || pass.uses(PartMachineBound.SCOPE)) {
        width = NARROWEST;
        int jobs = pass.instance.jobs;
        if (!pass.goal.first().isNone() && (jobs > FEW_JOBS || !pass.costs.isSum)) {
          Outcome quick = QuickPlans.best(pass);
          if (quick.isProved()) {
            return quick;
          }
          quickPlan = quick.best();
          if (first == null) {
            best.offer(quickPlan);
          }
        }
        chooseBounds();
      }
      Beam beam = new Beam(pass, first);
      proved = run(beam);
      while (!proved && width < maxWidth) {
        boundByPaths();
        if (isNearlyProved()) {
          width = wider(width);
        } else if (runs > 1 && pass.costs.isSum) {
          boundByEachMachine();
        }
        width = wider(first == null ? width : Math.max(width, first.width()));
        proved = run(beam);
      }
    } catch (Budget.Spent e) {
      // The best plan and bound so far stand.
      raise(prices == null ? lowerBound : prices.value());
    }
    return proved
        ? Outcome.provedAll(pass.goal, best, NAME)
        : Outcome.unprovedAll(pass.goal, best, NAME).atLeast(new LowerBound(pass.goal, lowerBound));
  }

  /** Starts with the one bound that usually pays best; only one of them knows deadlines. */
  private void chooseBounds() {
    if (pass.goal.first().isNone() && SlackRule.suits(pass)) {
      // Each front has one label.
      return;
    }
    if (!pass.uses(MachineBounds.SCOPE) || PathPrices.suits(pass)) {
      boundByPaths();
    }
    lateJobs = LateJobsBound.of(pass);
    if ((prices == null && lateJobs == null) || pass.instance.hasDeadlines()) {
      boundByEachMachine();
    }
  }

  private void boundByPaths() {
    if (prices == null && PathPrices.holds(pass)) {
      raise(EarliestTimes.bound(pass.goal).value());
      Plan sample = sample();
      prices = PathPrices.of(pass, sample == null ? evenBatches() : sample);
    }
  }

  private void boundByEachMachine() {
    if (machines == null && pass.uses(MachineBounds.SCOPE)) {
      machines = new MachineBounds(pass, line, sample());
    }
  }

  /** Once a beam has closed a good part of the gap, one a little wider would only repeat it. */
  private boolean isNearlyProved() {
    return 4 * ((double) lowerBound - (double) startBound)
        > (double) cutOff() - (double) startBound;
  }

  /** Returns cuts that show roughly how far the machines fall behind, if there are any. */
  private @Nullable Plan sample() {
    if (first != null && quickPlan != null) {
      return quickPlan.plan();
    }
    List<ValuedPlan> plans = best.list();
    if (plans.isEmpty()) {
      return pass.instance.jobs > FEW_JOBS ? null : evenBatches();
    }
    return plans.get(0).plan();
  }

  private Plan evenBatches() {
    long jobs = pass.instance.jobs;
    int[] ends = new int[(int) Math.sqrt(2.0 * (double) jobs)];
    Arrays.setAll(ends, batch -> (int) (jobs * (batch + 1) / ends.length));
    return new Plan(ends);
  }

  /** Returns the least first value so far. */
  private long value() {
    long least = Costs.MAX_VALUE + 1;
    for (ValuedPlan plan : best.list()) {
      least = Math.min(least, plan.value());
    }
    return least;
  }

  /** Returns the value from which a plan adds nothing to {@link #best}. */
  private long cutOff() {
    return pass.goal.isTradeoff()
        ? Costs.MAX_VALUE + 1
        : Math.min(Costs.MAX_VALUE + 1, value() + (pass.then == null || first != null ? 0 : 1));
  }

  private void raise(long bound) {
    lowerBound = Math.max(lowerBound, Math.min(Math.min(value(), Costs.MAX_VALUE), bound));
  }

  RestBounds bounds() {
    return new RestBounds(pass, machines, lateJobs, prices == null ? null : prices.best());
  }

  /** Returns whether the best plan, or the lack of one, is now proved. */
  private boolean run(Beam beam) {
    runs++;
    if (prices != null && lowerBound < cutOff()) {
      prices.improve(runs * Math.min(PRICE_ROUNDS, 1 + pass.instance.jobs / 8), cutOff());
    }
    RestBounds bounds = bounds();
    if (bounds.hasAny()) {
      startBound = bounds.rest(0, new long[line.width], 0);
      raise(startBound);
    }
    if (lowerBound >= cutOff()) {
      return true;
    }
    long leastDropped = beam.run(width, bounds, lowerBound, cutOff(), best);
    raise(leastDropped);
    return Math.max(leastDropped, lowerBound) >= cutOff();
  }
}
