package dev.batchline.dp.recursion;

import static dev.batchline.goal.Feature.DEADLINES;

import dev.batchline.cost.Costs;
import dev.batchline.cost.range.RangeCosts;
import dev.batchline.dp.prune.LengthRule;
import dev.batchline.dp.prune.OvertakeRule;
import dev.batchline.dp.prune.RestartRule;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.BatchOffers;
import dev.batchline.dp.state.LiveLabels;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.model.Instance;
import dev.batchline.transform.SingleMachine;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels on an assembly line, for every rule and every regular objective.
 *
 * <p>The front of prefix j holds the pairs (machine free at t, cost g) that no other plan of the
 * first j jobs beats in both. Being earlier never hurts, so extending every label of every i < j by
 * the batch (i..j] finds it. That is O(n^2 f) batches for fronts of f labels, before the pruning
 * rules drop labels for good. Batches that end together share the sum of their jobs' costs.
 */
public final class ScanLabels {
  public static final Scope SCOPE = Scope.ANY_BATCH_MACHINE.and(Scope.ANY_JOB_COSTS).and(DEADLINES);

  private static final String NAME = "labels";
  private static final int JOBS_BETWEEN_SWEEPS = 16;

  private final Pass pass;
  private final Costs objective;
  private final RangeCosts costs;
  private final @Nullable RangeCosts then;
  private final SingleMachine machine;
  private final SplitRule split;
  private final LengthRule length;
  private final OvertakeRule overtake;
  private final RestartRule restart;
  private final LiveLabels fronts;
  private final BatchOffers offers;
  private final ParetoFront front;
  private final BackPointers cuts;

  // The batch (i..j] in hand.
  private int j;
  private long setup;
  private long work;

  public ScanLabels(Pass pass) {
    this.pass = pass;
    Instance instance = pass.instance;
    objective = pass.costs;
    costs = RangeCosts.of(objective, instance.horizon, pass.steps);
    then = pass.then == null ? null : RangeCosts.of(pass.then, instance.horizon, pass.steps);
    machine = new SingleMachine(instance);
    split = new SplitRule(pass, machine);
    length = new LengthRule(pass, machine, costs);
    overtake = new OvertakeRule(pass, machine);
    restart = new RestartRule(pass, machine);
    fronts = new LiveLabels(machine.jobs, pass.budget);
    offers = new BatchOffers(pass.budget);
    front = new ParetoFront(new SlopeRule(pass));
    cuts = new BackPointers(machine.jobs + Math.min(8 * machine.jobs, 1 << 17), pass.budget);
  }

  public Outcome solve() {
    if (machine.minSize > machine.jobs) {
      return Outcome.infeasible(pass.goal, NAME);
    }
    front.offer(0, costs.initial(), then == null ? 0 : then.initial(), BackPointers.START);
    for (j = 1; j <= machine.jobs; j++) {
      fronts.add(front);
      fronts.oldest = Math.max(fronts.oldest, machine.earliestStart(j));
      while (fronts.oldest < j && fronts.first[fronts.oldest] == fronts.end[fronts.oldest]) {
        fronts.oldest++;
      }
      if (fronts.oldest == j) {
        return Outcome.infeasible(pass.goal, NAME);
      }
      offers.size = 0;
      scan(false);
      front.open(j, j == machine.jobs ? 0 : machine.idleUntil(j + machine.minSize));
      offers.passTo(front);
      cuts.reserve(front.size, fronts);
      for (int index = 0; index < front.size; index++) {
        front.cut[index] = cuts.add(j, fronts.cut[front.cut[index]]);
      }
      if (restart.on && j % JOBS_BETWEEN_SWEEPS == 0 && j - fronts.oldest > JOBS_BETWEEN_SWEEPS) {
        scan(true);
      }
    }
    return Outcome.proved(pass.goal, front.cheapest(cuts), NAME);
  }

  /** Goes through the batches that end at j, shortest first, to offer them or to sweep. */
  private void scan(boolean sweeping) {
    setup = 0;
    work = 0;
    long steps = (long) j - fronts.oldest;
    for (int i = j - 1; i >= fronts.oldest; i--) {
      setup = Math.max(setup, machine.setups[i]);
      work = machine.physics.work(work, machine.times[i]);
      int labels = fronts.end[i] - fronts.first[i];
      if (labels == 0 || j - i < machine.minSize) {
        continue;
      }
      steps += labels;
      if (sweeping) {
        sweep(i);
      } else if (pass.fires(LengthRule.SCOPE, length.isTooLong(i, j))) {
        fronts.oldest = i + 1;
      } else {
        extend(i);
      }
    }
    pass.steps.add(steps, j);
  }

  private void extend(int i) {
    long idle = machine.idleUntil(j);
    long splitsUntil = split.latestTime(i, j);
    long deadline = machine.deadline(i);

    int kept = fronts.first[i];
    int stop = fronts.end[i];
    for (int label = kept; label < stop; label++) {
      long free = fronts.time[label];
      long end = machine.end(free, j, setup, work);
      if (end > deadline) {
        break;
      }
      // Of the labels that would wait, now and ever after, the last is the cheapest.
      boolean needless = label + 1 < stop && fronts.time[label + 1] <= idle;
      if (!needless
          && !pass.fires(SplitRule.SCOPE, free <= splitsUntil)
          && j <= fronts.prefix[label]) {
        fronts.move(label, kept);
        kept += offer(i, kept, end, overtake.offset(i, j, free)) ? 1 : 0;
      }
    }
    fronts.end[i] = kept;
  }

  /** Returns whether the label is of any further use. */
  private boolean offer(int i, int label, long end, long offset) {
    int offer = offers.find(end);
    boolean first = offer < 0;
    if (first) {
      offer = ~offer;
      offers.reached[offer] = j;
      offers.batchCost[offer] = objective.empty();
      offers.batchThen[offer] = 0;
    }
    int reached = offers.reached[offer];
    offers.reached[offer] = i;
    offers.batchCost[offer] =
        objective.combine(offers.batchCost[offer], costs.cost(i, reached, end));
    long cost = objective.combine(fronts.cost[label], offers.batchCost[offer]);
    long thenCost = 0;
    if (then != null) {
      offers.batchThen[offer] += then.cost(i, reached, end);
      thenCost = fronts.then[label] + offers.batchThen[offer];
    }
    if (first
        || cost < offers.cost[offer]
        || (cost == offers.cost[offer] && thenCost < offers.then[offer])) {
      offers.label[offer] = label;
      offers.cost[offer] = cost;
      offers.then[offer] = thenCost;
      offers.offset[offer] = offset;
      return true;
    }
    return !overtake.overtakes(offers.offset[offer], offset);
  }

  /** {@link RestartRule}. The best offer with a label's end costs no more than the label's own. */
  private void sweep(int i) {
    for (int label = fronts.first[i]; label < fronts.end[i]; label++) {
      long end = machine.end(fronts.time[label], j, setup, work);
      int offer = offers.find(end);
      int lastEnd = restart.lastEnd(front, j, end, offers.cost[offer], offers.then[offer]);
      fronts.prefix[label] = Math.min(fronts.prefix[label], lastEnd);
    }
  }
}
