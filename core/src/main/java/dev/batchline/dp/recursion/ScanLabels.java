package dev.batchline.dp.recursion;

import dev.batchline.cost.BatchCosts;
import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.cost.range.RangeCosts;
import dev.batchline.dp.prune.OvertakeRule;
import dev.batchline.dp.prune.RestartRule;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.relax.CostToGoRule;
import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.BatchOffers;
import dev.batchline.dp.state.Labels;
import dev.batchline.dp.state.LayeredFront;
import dev.batchline.dp.state.LiveLabels;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.BestPlans;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.model.Instance;
import dev.batchline.shop.BatchMachine;
import dev.batchline.transform.SingleMachine;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels on an assembly line whose batches leave whole, for every rule and objective.
 *
 * <p>The front of prefix j holds the pairs (machine free at t, cost g) that no other plan of the
 * first j jobs beats in both. Being earlier never hurts, so extending every label of every i < j by
 * the batch (i..j] finds it. The family before the batch is that of job i, so changeovers need no
 * more state. That is O(n^2 f) batches for fronts of f labels, before the pruning rules drop labels
 * for good. Batches that end together share the sum of their jobs' costs. A trade-off has one front
 * for each second value.
 */
public final class ScanLabels {
  public static final Scope SCOPE = Scope.ASSEMBLY_RULES.and(Scope.ANY_COSTS);

  static final String NAME = "labels";
  private static final int JOBS_BETWEEN_SWEEPS = 16;

  private final Pass pass;
  private final @Nullable CostToGoRule bound;
  private final Costs objective;
  private final RangeCosts costs;
  private final @Nullable RangeCosts then;

  private final @Nullable BatchCosts firstBatchCosts;
  private final @Nullable BatchCosts thenBatchCosts;
  private final SingleMachine machine;
  private final SplitRule split;
  private final OvertakeRule overtake;
  private final RestartRule restart;
  private final LiveLabels live;
  private final BatchOffers offers;
  private final ParetoFront front;
  private final @Nullable LayeredFront layers;
  private final BackPointers cuts;

  /** The labels of prefix j. */
  private Labels latest;

  /** The starts and labels that the last scan went through. */
  long scanSteps;

  // The batch (i..j] in hand, and the time before which it cannot use the machine.
  private int j;
  private long idle;
  private long setup;
  private long work;
  private long batchCost;
  private long batchThen;

  public ScanLabels(Pass pass) {
    this(pass, pass.machine(), null);
  }

  ScanLabels(Pass pass, SingleMachine machine, @Nullable CostToGoRule bound) {
    this.pass = pass;
    this.machine = machine;
    this.bound = bound;
    Instance instance = pass.instance;
    objective = pass.costs;
    costs = RangeCosts.of(objective, instance.horizon, pass.steps);
    then = pass.then == null ? null : RangeCosts.of(pass.then, instance.horizon, pass.steps);
    CostFunction second = pass.goal.second();
    firstBatchCosts = pass.goal.first().batches();
    thenBatchCosts = second == null ? null : second.batches();
    split = new SplitRule(pass, machine);
    overtake = new OvertakeRule(pass, machine);
    restart = new RestartRule(pass, machine);
    live = new LiveLabels(machine.jobs, pass.budget);
    offers = new BatchOffers(pass.budget);
    SlopeRule slope = new SlopeRule(pass);
    front = new ParetoFront(slope);
    layers = pass.goal.isTradeoff() ? new LayeredFront(slope, pass.budget) : null;
    cuts = BackPointers.forJobs(machine.jobs, pass.budget);
    front.offer(0, costs.initial(), then == null ? 0 : then.initial(), BackPointers.START);
    latest = front;
  }

  public Outcome solve() {
    return Outcome.provedAll(pass.goal, search(), NAME);
  }

  /** Returns the best plans among those that the bound leaves. */
  BestPlans search() {
    while (advance()) {
      // On to the next prefix.
    }
    return plans();
  }

  /** Finds the next prefix's front, or returns false after the last or at one without a plan. */
  boolean advance() {
    if (j == machine.jobs || machine.minSize > machine.jobs || !machine.mayCut(0)) {
      return false;
    }
    live.add(latest);
    int next = j + 1;
    live.oldest = Math.max(live.oldest, machine.earliestStart(next));
    while (live.oldest < next && live.first[live.oldest] == live.end[live.oldest]) {
      live.oldest++;
    }
    if (live.oldest == next) {
      return false;
    }
    j = next;
    latest = nextFront();
    return true;
  }

  /** Returns from how many prefixes a batch may still start. */
  int starts() {
    return j - live.oldest;
  }

  BestPlans plans() {
    BestPlans best = new BestPlans(pass.goal);
    for (int label = latest.size - 1; j == machine.jobs && label >= 0; label--) {
      if (!best.covers(latest.cost[label], latest.then[label])) {
        best.offer(
            new ValuedPlan(cuts.plan(latest.cut[label]), latest.cost[label], latest.then[label]));
      }
    }
    return best;
  }

  private Labels nextFront() {
    long idleNext = j == machine.jobs ? 0 : machine.idleUntil(j + machine.minSize);
    front.open(j, idleNext);
    scanSteps = 0;
    if (!machine.mayCut(j)) {
      return front;
    }
    offers.clear();
    idle = machine.idleUntil(j);
    scan(false);
    Labels labels = layers == null ? front : layers;
    if (layers == null) {
      offers.passTo(front);
    } else {
      layers.close(j, idleNext);
    }
    if (restart.on
        && j % JOBS_BETWEEN_SWEEPS == 0
        && j - live.oldest > JOBS_BETWEEN_SWEEPS
        && j < machine.jobs) {
      scan(true);
    }
    if (bound != null) {
      bound.trim(front, j);
    }
    cuts.reserve(labels.size, live);
    for (int index = 0; index < labels.size; index++) {
      labels.cut[index] = cuts.add(j, live.cut[labels.cut[index]]);
    }
    return labels;
  }

  /** Goes through the batches that end at j, shortest first, to offer them or to sweep. */
  private void scan(boolean sweeping) {
    long jobSetup = 0;
    work = 0;
    long steps = (long) j - live.oldest;
    for (int i = j - 1; i >= live.oldest; i--) {
      jobSetup = BatchMachine.later(jobSetup, machine.setups[i]);
      work = machine.physics.work(work, machine.times[i]);
      int labels = live.end[i] - live.first[i];
      if (labels == 0 || j - i < machine.minSize) {
        continue;
      }
      steps += labels;
      setup = jobSetup + machine.changeover(i);
      if (sweeping) {
        sweep(i);
      } else {
        batchCost = firstBatchCosts == null ? 0 : ownCost(firstBatchCosts, i, jobSetup);
        batchThen = thenBatchCosts == null ? 0 : ownCost(thenBatchCosts, i, jobSetup);
        extend(i);
      }
    }
    scanSteps = steps;
    pass.steps.add(steps, j);
  }

  /** Returns what the batch in hand costs apart from its jobs. */
  private long ownCost(BatchCosts batches, int i, long jobSetup) {
    Instance instance = pass.instance;
    pass.steps.add(batches.isLinear() ? 0 : 8L * (j - i), j);
    long setupTime = jobSetup + instance.changeoverBefore(i);
    String name = instance.shop.batchMachines().get(0).name();
    return batches.cost(
        null, i, j, name, setupTime, setup + work - setupTime, instance.changeoverCostBefore(i));
  }

  private void extend(int i) {
    int kept = live.first[i];
    long splitsUntil = live.time[kept] > idle ? -1 : split.latestTime(i, j);
    long deadline = machine.deadline(i);
    int stop = live.end[i];
    for (int label = kept; label < stop; label++) {
      long free = live.time[label];
      // Of the labels of a front that would wait, now and ever after, the last is the cheapest.
      boolean needless =
          label + 1 < stop
              && live.time[label + 1] <= idle
              && (layers == null || live.then[label + 1] == live.then[label]);
      if (needless || pass.fires(SplitRule.SCOPE, free <= splitsUntil) || j > live.prefix[label]) {
        continue;
      }
      long end = machine.end(free, j, setup, work);
      if (end <= deadline) {
        live.move(label, kept);
        kept += offer(i, kept, end, overtake.offset(i, BatchMachine.later(free, idle))) ? 1 : 0;
      }
    }
    live.end[i] = kept;
  }

  /** Returns whether the label is of any further use. */
  private boolean offer(int i, int label, long end, long offset) {
    int offer = offers.find(end);
    boolean first = offer < 0;
    offer = first ? ~offer : offer;
    int reached = first ? j : offers.reached[offer];
    long jobsCost = first ? objective.empty() : offers.batchCost[offer];
    long jobsThen = first || then == null ? 0 : offers.batchThen[offer];
    if (reached > i) {
      offers.reached[offer] = i;
      jobsCost = objective.combine(jobsCost, costs.cost(i, reached, end));
      offers.batchCost[offer] = jobsCost;
      if (then != null) {
        jobsThen += then.cost(i, reached, end);
        offers.batchThen[offer] = jobsThen;
      }
    }
    long cost = objective.combine(live.cost[label], jobsCost) + batchCost;
    long thenCost = live.then[label] + jobsThen + batchThen;
    BatchOffers rivals = offers;
    if (layers != null) {
      rivals = layers.offersAt(thenCost);
      if (rivals.holdsEarlierAndCheaper(end, cost)) {
        return true;
      }
      offer = rivals.find(end);
      first = offer < 0;
      offer = first ? ~offer : offer;
    }
    return rivals.keepIfBest(offer, first, label, cost, thenCost, offset)
        || !overtake.overtakes(i, rivals.offset[offer], offset);
  }

  /** Closes batches. The best offer with a label's end costs no more than the label's own. */
  private void sweep(int i) {
    for (int label = live.first[i]; label < live.end[i]; label++) {
      long end = machine.end(live.time[label], j, setup, work);
      int offer = offers.find(end);
      int lastEnd = restart.lastEnd(front, i, j, end, offers.cost[offer], offers.then[offer]);
      live.prefix[label] = Math.min(live.prefix[label], lastEnd);
    }
  }
}
