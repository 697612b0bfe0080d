package dev.batchline.dp.recursion;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.start.QuickPlans;
import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.VectorFront;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.LowerBound;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.limit.BatchLimits;
import dev.batchline.shop.line.LineType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels on any line: a label is a time for each machine, and a cost. {@link LineType} says
 * how a batch advances it, and since being earlier never hurts, labels that are beaten in all can
 * go.
 *
 * <p>LiveLabels can grow exponentially with the number of machines. So the recursion runs as a beam
 * of growing width. Each run's plan and the {@link MachineBounds} cut down the next run, and the
 * first run that never fills its beam is a proof.
 */
public final class VectorLabels implements BackPointers.Holder {
  public static final int NARROWEST = 8;
  public static final int UNLIMITED = Integer.MAX_VALUE;
  private static final String NAME = "vector-labels";

  private final Pass pass;
  private final Instance instance;
  private final Costs costs;
  private final LineType line;
  private final OpenBatch batch;
  private final OpenBatch nextJob;
  private final int[] earliestStart;
  private final long[] completion;
  private final VectorFront candidates;
  private final VectorFront none;
  private final List<VectorFront> fronts = new ArrayList<>();
  private @Nullable MachineBounds bounds;
  private final BestPlans best;
  private long lowerBound = Costs.NOTHING;

  /** Labels whose bound reaches this cannot improve on {@link #best}. */
  private long cutOff = Costs.MAX_VALUE + 1;

  private int oldest;

  // What the batch in hand costs apart from its jobs.
  private long batchCost;
  private long batchThen;

  public VectorLabels(Pass pass) {
    this.pass = pass;
    best = new BestPlans(pass.goal);
    instance = pass.instance;
    costs = pass.costs;
    line = LineType.of(instance);
    batch = new OpenBatch(instance);
    nextJob = new OpenBatch(instance);
    earliestStart = new BatchLimits(instance).earliestStarts();
    completion = new long[instance.jobs];
    candidates = new VectorFront(line.width, 16, pass.budget);
    none = new VectorFront(line.width, 0, pass.budget);
  }

  public static int wider(int width) {
    return (int) Math.min(UNLIMITED, 6L * width);
  }

  /** Runs beams up to {@code maxWidth} wide, until one is a proof or the budget is spent. */
  public Outcome solve(int maxWidth) {
    boolean proved = false;
    try {
      int width = UNLIMITED;
      if (pass.uses(MachineBounds.SCOPE)) {
        width = NARROWEST;
        ValuedPlan sample = null;
        if (!pass.goal.first().isNone()) {
          Outcome quick = QuickPlans.refined(pass);
          if (quick.isProved()) {
            return quick;
          }
          sample = quick.best();
          consider(sample);
        }
        bounds = new MachineBounds(pass, line, sample == null ? null : sample.plan());
      }
      proved = run(width);
      while (!proved && width < maxWidth) {
        width = wider(width);
        proved = run(width);
      }
    } catch (Budget.Spent e) {
      // The best plan and bound so far stand.
    }
    return proved
        ? Outcome.provedAll(pass.goal, best, NAME)
        : Outcome.unprovedAll(pass.goal, best, NAME).atLeast(new LowerBound(pass.goal, lowerBound));
  }

  private void consider(@Nullable ValuedPlan plan) {
    best.offer(plan);
    if (plan != null && !pass.goal.isTradeoff()) {
      cutOff = Math.min(cutOff, plan.value() + (pass.then == null ? 0 : 1));
    }
  }

  /** Returns whether the best plan, or the lack of one, is now proved. */
  private boolean run(int width) {
    DominanceFilter filter = new DominanceFilter(pass, line.width);
    BackPointers cuts = new BackPointers(8 * instance.jobs, pass.budget);
    VectorFront start = new VectorFront(line.width, 1, pass.budget);
    start.cost[0] = costs.empty();
    start.then[0] = pass.then == null ? 0 : pass.then.empty();
    start.size = 1;
    lowerBound =
        Math.max(
            lowerBound,
            Math.min(cutOff - 1, bounds == null ? lowerBound : bounds.rest(0, start.state, 0)));
    fronts.clear();
    fronts.add(start);
    oldest = 0;
    for (int j = 1; j < instance.jobs && oldest < j; j++) {
      extendAllTo(j);
      VectorFront front = filter.pick(candidates, j, width, bounds);
      fronts.add(front);
      cuts.reserve(front.size, this);
      for (int label = 0; label < front.size; label++) {
        front.cut[label] = cuts.add(j, front.cut[label]);
      }
      while (oldest <= j && fronts.get(oldest).size == 0) {
        fronts.set(oldest++, none);
      }
    }
    if (oldest < fronts.size()) {
      finish(cuts);
    }
    long least = filter.leastDropped;
    for (ValuedPlan plan : best.list()) {
      least = Math.min(least, plan.value());
    }
    lowerBound = Math.max(lowerBound, Math.min(cutOff - 1, least));
    return filter.leastDropped >= cutOff;
  }

  private void finish(BackPointers cuts) {
    extendAllTo(instance.jobs);
    for (int label = 0; label < candidates.size; label++) {
      if (!best.covers(candidates.cost[label], candidates.then[label])) {
        consider(
            new ValuedPlan(
                cuts.plan(candidates.cut[label], instance.jobs),
                candidates.cost[label],
                candidates.then[label]));
      }
    }
  }

  /** Extends every live label to prefix j. */
  private void extendAllTo(int j) {
    candidates.size = 0;
    if (j < instance.jobs && !instance.mayStartBatch(j)) {
      return;
    }
    nextJob.clear();
    if (j < instance.jobs) {
      nextJob.prepend(j);
    }
    batch.clear();
    while (oldest < earliestStart[j]) {
      fronts.set(oldest++, none);
    }
    for (int i = j - 1; i >= oldest; i--) {
      batch.prepend(i);
      if (j - i >= instance.shop.minBatchSize()) {
        VectorFront front = fronts.get(i);
        pass.steps.add((long) (1 + front.size) * (j - i), j);
        int kept = 0;
        CostFunction second = pass.goal.second();
        batchCost = front.size == 0 ? 0 : pass.goal.first().cost(batch);
        batchThen = front.size == 0 || second == null ? 0 : second.cost(batch);
        for (int label = 0; label < front.size; label++) {
          if (extend(front, label, i, j)) {
            front.set(kept++, front, label);
          }
        }
        front.size = kept;
      }
    }
  }

  /** Adds a candidate if it is worth it. Returns whether a longer batch from the label could be. */
  private boolean extend(VectorFront front, int label, int i, int j) {
    int next = candidates.copyToEnd(front, label);
    long[] state = candidates.state;
    int at = next * line.width;
    if (line.advance(batch, state, at, completion) > 0
        || !instance.meetsDeadlines(i, j, completion)) {
      return false;
    }
    long cost = costs.combine(front.cost[label], costs.cost(i, j, completion));
    if (bounds != null && isCutOff(cost, bounds.restIfLonger(j, state, at))) {
      return false;
    }
    cost += batchCost;
    if (bounds != null && nextJob.count() > 0) {
      line.skipIdleTime(nextJob, state, at);
    }
    long rest = bounds == null ? costs.empty() : bounds.rest(j, state, at);
    if (!isCutOff(cost, rest)) {
      candidates.cost[next] = cost;
      candidates.bound[next] = costs.combine(cost, rest);
      if (pass.then != null) {
        candidates.then[next] += pass.then.cost(i, j, completion) + batchThen;
      }
      candidates.size++;
    }
    return true;
  }

  private boolean isCutOff(long cost, long rest) {
    return pass.fires(
        MachineBounds.SCOPE, rest == MachineBounds.NO_PLAN || costs.combine(cost, rest) >= cutOff);
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    for (VectorFront front : fronts.subList(oldest, fronts.size())) {
      for (int label = 0; label < front.size; label++) {
        front.cut[label] = renumbering.applyAsInt(front.cut[label]);
      }
    }
  }
}
