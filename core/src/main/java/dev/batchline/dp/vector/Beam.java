package dev.batchline.dp.vector;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.dp.bound.MachineBounds;
import dev.batchline.dp.bound.PathBound;
import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.shop.OpenBatch;
import dev.batchline.shop.line.LineType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One run of the recursion, which keeps at most so many labels for each prefix. The front of j is
 * picked from every live label at an earlier i, extended by the batch (i..j]. For one thread.
 */
final class Beam implements BackPointers.Holder {
  private final Pass pass;
  private final Instance instance;
  private final Costs costs;
  private final @Nullable FirstOptimum first;
  private final LineType line;
  private final OpenBatch batch;
  private final long[] completion;
  private final OpenBatch nextJob;
  private final int[] earliestStart;
  private final DominanceFilter filter;
  private final AllLateRule allLate;
  private final @Nullable SlackRule slack;
  private final @Nullable FullBatchRule fullBatch;
  private final VectorFront candidates;
  private final VectorFront none;
  private final List<VectorFront> fronts = new ArrayList<>();
  private RestBounds bounds;
  private int oldest;

  /** Labels whose bound reaches this are dropped. */
  private long ceiling;

  private double margin;

  // What the batch in hand costs apart from its jobs.
  private long batchCost;
  private long batchThen;

  Beam(Pass pass, @Nullable FirstOptimum first) {
    this.first = first;
    this.pass = pass;
    instance = pass.instance;
    costs = pass.costs;
    line = LineType.of(instance);
    batch = new OpenBatch(instance);
    completion = new long[instance.jobs];
    nextJob = new OpenBatch(instance);
    earliestStart = pass.goal.limits().earliestStarts();
    filter = new DominanceFilter(pass, line.width, first != null);
    candidates = new VectorFront(line.width, 16, pass.budget);
    none = new VectorFront(line.width, 0, pass.budget);
    bounds = new RestBounds(pass, null, null, null);
    allLate = new AllLateRule(pass, earliestStart);
    slack = SlackRule.of(pass);
    fullBatch = FullBatchRule.of(pass, earliestStart);
  }

  /**
   * Offers the plans that it finds to {@code best}, and returns a lower bound on those that it lost
   * for want of room.
   *
   * @param floor no plan is below this
   * @param cutOff no plan at or above this is wanted
   */
  long run(int room, RestBounds restBounds, long floor, long cutOff, BestPlans best) {
    bounds = restBounds;
    try {
      return sweep(room, floor, cutOff, best);
    } finally {
      best.offer(allLate.plan());
    }
  }

  private long sweep(int room, long floor, long firstCutOff, BestPlans best) {
    long cutOff = firstCutOff;
    BackPointers cuts = new BackPointers(8 * instance.jobs, pass.budget);
    VectorFront start = new VectorFront(line.width, 1, pass.budget);
    // Maxima below the floor are all as good.
    start.cost[0] = costs.isSum ? 0 : floor;
    start.then[0] = pass.then == null ? 0 : pass.then.empty();
    start.size = 1;
    fronts.clear();
    fronts.add(start);
    priceFront(start, 0);
    oldest = 0;
    ceiling = cutOff;
    margin = 0;
    long leastDropped = Long.MAX_VALUE;
    for (int j = 1; j < instance.jobs && oldest < j; j++) {
      extendAllTo(j);
      VectorFront front = filter.pick(candidates, j, room);
      leastDropped = Math.min(leastDropped, filter.leastDropped);
      long leastBound = front.size == 0 ? 0 : front.bound[0];
      fronts.add(front);
      priceFront(front, j);
      cuts.reserve(front.size, this);
      for (int label = 0; label < front.size; label++) {
        front.cut[label] = cuts.add(j, front.cut[label]);
      }
      cutOff = allLate.cutOff(cutOff, front, j, cuts);
      moveCeiling(cutOff, filter.leastDropped, leastBound);
      while (oldest <= j && fronts.get(oldest).size == 0) {
        fronts.set(oldest++, none);
      }
    }
    ceiling = cutOff;
    if (oldest < fronts.size()) {
      finish(cuts, best);
    }
    return leastDropped;
  }

  /**
   * Once a label is lost, those that are far worse are not worth a look. The ceiling stays above a
   * lost label's bound, so what it drops does not lower the bound of the run.
   */
  private void moveCeiling(long cutOff, long dropped, long leastBound) {
    if (dropped < cutOff) {
      margin = Math.max(0, (double) dropped - (double) leastBound) + 1;
      ceiling = dropped;
    } else {
      margin *= 2;
    }
    ceiling = Math.min(cutOff, ceiling + (long) Math.min(margin, (double) Decimals.MAX_TICKS));
  }

  /** From here on a label's bound is that of its paths alone, to which a batch's extra adds. */
  private void priceFront(VectorFront front, int j) {
    PathBound paths = bounds.paths();
    for (int label = 0; paths != null && label < front.size; label++) {
      front.bound[label] =
          paths.rest(j, front.state, label * line.width) + (costs.isSum ? front.cost[label] : 0);
    }
  }

  private void finish(BackPointers cuts, BestPlans best) {
    extendAllTo(instance.jobs);
    for (int label = 0; label < candidates.size; label++) {
      if (!best.covers(candidates.cost[label], candidates.then[label])) {
        best.offer(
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
    // Only the tables of late jobs gain by a state without idle time.
    if (j < instance.jobs && bounds.lateJobs() != null) {
      nextJob.prepend(j);
    }
    batch.clear();
    while (oldest < earliestStart[j]) {
      fronts.set(oldest++, none);
    }
    for (int i = j - 1; i >= oldest; i--) {
      batch.prepend(i);
      VectorFront front = fronts.get(i);
      pass.steps.add((long) (1 + front.size) * (line.width + (j - i) / 8), j);
      if (front.size > 0 && j - i >= instance.shop.minBatchSize()) {
        extendAll(front, i, j);
      }
    }
  }

  private void extendAll(VectorFront front, int i, int j) {
    CostFunction second = pass.goal.second();
    batchCost = pass.goal.first().cost(batch);
    batchThen = second == null ? 0 : second.cost(batch);
    PathBound paths = bounds.paths();
    long tooLong = paths == null ? Long.MAX_VALUE : ceiling - paths.extraIfLonger(i, j);
    long tooDear = paths == null ? Long.MAX_VALUE : ceiling - paths.extra(i, j);
    FullBatchRule full =
        fullBatch != null && fullBatch.admitsNextJob(batch, i, j) ? fullBatch : null;
    int kept = 0;
    for (int label = 0; label < front.size; label++) {
      long bound = front.bound[label];
      boolean skips = pass.fires(PathBound.SCOPE, bound >= tooDear);
      boolean waits =
          !skips && full != null && full.isTooShort(batch, j, front.state, label * line.width);
      if (skips ? bound < tooLong : waits || extend(front, label, i, j)) {
        if (kept < label) {
          front.set(kept, front, label);
        }
        kept++;
      }
    }
    front.size = kept;
  }

  /** Adds a candidate if it is worth it. Returns whether a longer batch from the label could be. */
  private boolean extend(VectorFront front, int label, int i, int j) {
    int next = candidates.copyToEnd(front, label);
    long[] state = candidates.state;
    int at = next * line.width;
    if (line.advance(batch, state, at, completion) > 0
        || !instance.meetsDeadlines(i, j, completion)
        || (slack != null && slack.missesDeadline(j, state, at))) {
      return false;
    }
    long cost = costs.combine(front.cost[label], costs.cost(i, j, completion));
    if (isCutOff(cost, bounds.restIfLonger(j, state, at))) {
      return false;
    }
    long then = front.then[label] + (pass.then == null ? 0 : pass.then.cost(i, j, completion));
    if (first != null && first.isLostIfLonger(then, j, state, at)) {
      return false;
    }
    if (nextJob.count() > 0) {
      line.skipIdleTime(nextJob, state, at);
    }
    if (slack != null) {
      slack.delay(j, state, at);
    }
    long rest = bounds.rest(j, state, at);
    if (isCutOff(cost + batchCost, rest)
        || (first != null && first.isLost(then + batchThen, j, state, at))) {
      return true;
    }
    candidates.cost[next] = cost + batchCost;
    candidates.bound[next] = costs.combine(cost + batchCost, rest);
    candidates.then[next] = then + batchThen;
    candidates.size++;
    return true;
  }

  private boolean isCutOff(long cost, long rest) {
    return pass.fires(
        MachineBounds.SCOPE, rest == MachineBounds.NO_PLAN || costs.combine(cost, rest) >= ceiling);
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
