package dev.batchline.dp;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.line.OpenBatch;
import dev.batchline.line.Timing;
import dev.batchline.model.Budget;
import dev.batchline.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels on any line: a label is a time for each machine, and a cost. {@link Timing} says
 * how a batch advances it, and since being earlier never hurts, labels that are beaten in all can
 * go.
 *
 * <p>Fronts can grow exponentially with the number of machines. So the recursion runs as a beam of
 * growing width. Each run's plan and the {@link MachineBounds} cut down the next run, and the first
 * run that never fills its beam is a proof.
 */
final class VectorLabels implements Trail.Holder {
  static final int NARROWEST = 8;
  static final int UNLIMITED = Integer.MAX_VALUE;
  private static final String NAME = "vector-labels";

  private final Pass pass;
  private final Instance instance;
  private final Costs costs;
  private final Timing timing;
  private final OpenBatch batch;
  private final OpenBatch nextJob;
  private final long[] completion;
  private final VectorFront candidates;
  private final VectorFront none;
  private final List<VectorFront> fronts = new ArrayList<>();
  private @Nullable MachineBounds bounds;
  private Outcome best = Outcome.unknown(NAME);
  private long lowerBound = Costs.NOTHING;

  /** Labels whose bound reaches this cannot improve on {@link #best}. */
  private long cutOff = Costs.MAX_VALUE + 1;

  private int oldest;

  VectorLabels(Pass pass) {
    this.pass = pass;
    instance = pass.instance;
    costs = pass.costs;
    timing = Timing.of(instance);
    batch = new OpenBatch(instance);
    nextJob = new OpenBatch(instance);
    completion = new long[batch.jobs.length];
    candidates = new VectorFront(timing.width, 16, pass.budget);
    none = new VectorFront(timing.width, 0, pass.budget);
  }

  static int wider(int width) {
    return (int) Math.min(UNLIMITED, 6L * width);
  }

  /** Runs beams up to {@code maxWidth} wide, until one is a proof or the budget is spent. */
  Outcome solve(int maxWidth) {
    boolean proved = false;
    try {
      int width = UNLIMITED;
      if (pass.uses(Rule.MACHINE_BOUNDS)) {
        width = NARROWEST;
        Outcome quick = ShapedCosts.isNone(costs) ? best : QuickPlans.refined(pass);
        if (quick.proved()) {
          return quick;
        }
        consider(quick);
        bounds = new MachineBounds(pass, timing, quick.plan());
      }
      proved = run(width);
      while (!proved && width < maxWidth) {
        width = wider(width);
        proved = run(width);
      }
    } catch (Budget.Spent e) {
      // The best plan and bound so far stand.
    }
    return new Outcome(
        best.plan(),
        best.value(),
        best.thenValue(),
        proved ? best.value() : lowerBound,
        proved,
        NAME);
  }

  private void consider(Outcome outcome) {
    if (outcome.beats(best)) {
      best = outcome;
      cutOff = best.value() + (pass.then == null ? 0 : 1);
    }
  }

  /** Returns whether the best plan, or the lack of one, is now proved. */
  private boolean run(int width) {
    Sieve sieve = new Sieve(pass, timing.width);
    Trail trail = new Trail(8 * instance.jobs, pass.budget);
    VectorFront start = new VectorFront(timing.width, 1, pass.budget);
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
      gather(j);
      VectorFront front = sieve.pick(candidates, j, width, bounds);
      fronts.add(front);
      trail.reserve(front.size, this);
      for (int label = 0; label < front.size; label++) {
        front.cut[label] = trail.add(j, front.cut[label]);
      }
      while (oldest <= j && fronts.get(oldest).size == 0) {
        fronts.set(oldest++, none);
      }
    }
    if (oldest < fronts.size()) {
      finish(trail);
    }
    lowerBound = Math.max(lowerBound, Math.min(cutOff - 1, sieve.leastDropped));
    return sieve.leastDropped >= cutOff;
  }

  private void finish(Trail trail) {
    gather(instance.jobs);
    for (int label = 0; label < candidates.size; label++) {
      if (candidates.cost[label] < cutOff) {
        consider(
            new Outcome(
                trail.plan(candidates.cut[label], instance.jobs),
                candidates.cost[label],
                candidates.then[label],
                Costs.NOTHING,
                false,
                NAME));
      }
    }
  }

  /** Extends every live label to prefix j. */
  private void gather(int j) {
    candidates.size = 0;
    nextJob.clear();
    if (j < instance.jobs) {
      nextJob.add(j);
    }
    batch.clear();
    for (int i = j - 1; i >= oldest; i--) {
      if (!batch.prepend(i)) {
        while (oldest <= i) {
          fronts.set(oldest++, none);
        }
      } else if (batch.isLargeEnough()) {
        VectorFront front = fronts.get(i);
        pass.step((long) (1 + front.size) * (j - i), j);
        int kept = 0;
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
    int next = candidates.draft(front, label);
    long[] state = candidates.state;
    int at = next * timing.width;
    timing.advance(batch, state, at, completion);
    if (instance.hasDeadlines() && missesDeadline(i, j)) {
      return false;
    }
    long cost = costs.combine(front.cost[label], costs.cost(i, j, completion));
    if (bounds != null && isCutOff(cost, bounds.restIfLonger(j, state, at))) {
      return false;
    }
    if (bounds != null && nextJob.count() > 0) {
      timing.skipIdleTime(nextJob, state, at);
    }
    long rest = bounds == null ? costs.empty() : bounds.rest(j, state, at);
    if (!isCutOff(cost, rest)) {
      candidates.cost[next] = cost;
      candidates.bound[next] = costs.combine(cost, rest);
      if (pass.then != null) {
        candidates.then[next] += pass.then.cost(i, j, completion);
      }
      candidates.size++;
    }
    return true;
  }

  private boolean isCutOff(long cost, long rest) {
    return rest == MachineBounds.HOPELESS || costs.combine(cost, rest) >= cutOff;
  }

  private boolean missesDeadline(int i, int j) {
    long[] deadline = instance.times.deadline().values;
    long room = 0;
    for (int job = i; job < j; job++) {
      room |= deadline[job] - completion[job - i];
    }
    return room < 0;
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
