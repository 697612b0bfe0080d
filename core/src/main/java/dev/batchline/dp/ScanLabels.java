package dev.batchline.dp;

import dev.batchline.cost.Costs;
import dev.batchline.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels on an assembly line, for every rule and every regular objective.
 *
 * <p>The front of prefix j holds the pairs (machine free at t, cost g) that no other plan of the
 * first j jobs beats in both. Being earlier never hurts, so extending every label of every i < j by
 * the batch (i..j] finds it. That is O(n^2 f) batches for fronts of f labels, before the {@link
 * Rule rules} drop labels for good. Batches that end together share the sum of their jobs' costs.
 */
final class ScanLabels {
  private static final String NAME = "labels";
  private static final int JOBS_BETWEEN_SWEEPS = 16;

  private final Pass pass;
  private final Costs objective;
  private final RangeCosts costs;
  private final @Nullable RangeCosts then;
  private final BatchMachine machine;
  private final long[] times;
  private final long[] setups;
  private final boolean parallel;
  private final int minSize;
  private final long restartDelay;
  private final boolean splits;
  private final boolean overtakes;
  private final boolean restarts;

  /** The rates' prefix sums, if {@link Rule#LENGTH} is in use. */
  private final long @Nullable [] rates;

  private final Fronts fronts;
  private final Offers offers;
  private final Front front;
  private final Trail trail;

  // The batch (i..j] in hand.
  private int j;
  private long setup;
  private long work;

  ScanLabels(Pass pass) {
    this.pass = pass;
    Instance instance = pass.instance;
    objective = pass.costs;
    costs = RangeCosts.of(objective, pass);
    then = pass.then == null ? null : RangeCosts.of(pass.then, pass);
    machine = new BatchMachine(instance);
    int assembly = instance.time.length - 1;
    times = instance.time[assembly];
    setups = instance.times.setup().values;
    parallel = instance.shop.parallel();
    minSize = instance.shop.minBatchSize();
    restartDelay = machine.setup + (parallel ? instance.times.machines().get(assembly).max : 0);
    splits = pass.uses(Rule.SPLIT);
    overtakes = pass.uses(Rule.OVERTAKE);
    restarts = pass.uses(Rule.RESTART);
    rates = pass.uses(Rule.LENGTH) ? ((LinearRanges) costs).rates : null;
    fronts = new Fronts(machine.jobs, pass.budget);
    offers = new Offers(pass.budget);
    front = new Front(pass);
    trail = new Trail(machine.jobs + Math.min(8 * machine.jobs, 1 << 17), pass.budget);
  }

  Outcome solve() {
    if (minSize > machine.jobs) {
      return Outcome.infeasible(NAME);
    }
    front.offer(0, costs.initial(), then == null ? 0 : then.initial(), Trail.START);
    for (j = 1; j <= machine.jobs; j++) {
      fronts.add(front);
      fronts.oldest = Math.max(fronts.oldest, machine.earliestStart(j));
      while (fronts.oldest < j && fronts.first[fronts.oldest] == fronts.end[fronts.oldest]) {
        fronts.oldest++;
      }
      if (fronts.oldest == j) {
        return Outcome.infeasible(NAME);
      }
      offers.size = 0;
      scan(false);
      front.open(j, j == machine.jobs ? 0 : machine.idleUntil(j + minSize));
      offers.passTo(front);
      trail.reserve(front.size, fronts);
      for (int index = 0; index < front.size; index++) {
        front.from[index] = trail.add(j, fronts.cut[front.from[index]]);
      }
      if (restarts && j % JOBS_BETWEEN_SWEEPS == 0 && j - fronts.oldest > JOBS_BETWEEN_SWEEPS) {
        scan(true);
      }
    }
    int last = front.size - 1;
    return last < 0
        ? Outcome.infeasible(NAME)
        : Outcome.optimal(trail.plan(front.from[last]), front.cost[last], front.then[last], NAME);
  }

  /** Goes through the batches that end at j, shortest first, to offer them or to sweep. */
  private void scan(boolean sweeping) {
    setup = 0;
    work = 0;
    long steps = (long) j - fronts.oldest;
    for (int i = j - 1; i >= fronts.oldest; i--) {
      setup = Math.max(setup, setups[i]);
      work = parallel ? Math.max(work, times[i]) : work + times[i];
      int labels = fronts.end[i] - fronts.first[i];
      if (labels == 0 || j - i < minSize) {
        continue;
      }
      steps += labels;
      if (sweeping) {
        sweep(i);
      } else if (isTooLong(i)) {
        fronts.oldest = i + 1;
      } else {
        extend(i);
      }
    }
    pass.step(steps, j);
  }

  /** {@link Rule#LENGTH}, which then holds for all longer batches too. */
  private boolean isTooLong(int i) {
    int middle = (i + j) >>> 1;
    return rates != null
        && middle - i >= minSize
        && (rates[middle] - rates[i]) * (machine.work[j] - machine.work[middle])
            > machine.setup * (rates[machine.jobs] - rates[middle]);
  }

  private long end(long free) {
    return Math.max(free + setup, machine.ready[j] + (machine.anticipatory ? 0 : setup)) + work;
  }

  private void extend(int i) {
    long idle = machine.idleUntil(j);
    long spent = splits && (j - i) / 2 >= minSize ? splitsUntil(i) : -1;
    long deadline = machine.deadline(i);
    long done = parallel ? 0 : machine.work[i];
    int kept = fronts.first[i];
    int stop = fronts.end[i];
    for (int label = kept; label < stop; label++) {
      long free = fronts.time[label];
      long end = end(free);
      if (end > deadline) {
        break;
      }
      // Of the labels that would wait, now and ever after, the last is the cheapest.
      boolean needless = label + 1 < stop && fronts.time[label + 1] <= idle;
      if (!needless && free > spent && j <= fronts.lastEnd[label]) {
        fronts.move(label, kept);
        kept += offer(i, kept, end, Math.max(free, idle) - done) ? 1 : 0;
      }
    }
    fronts.end[i] = kept;
  }

  /** Returns the latest time of a label at i to which {@link Rule#SPLIT} applies, or -1. */
  private long splitsUntil(int i) {
    long headSetup = 0;
    long headWork = 0;
    for (int job = i; job < i + minSize; job++) {
      headSetup = Math.max(headSetup, setups[job]);
      headWork = parallel ? Math.max(headWork, times[job]) : 0;
    }
    // The rest ends no later if the head, less the work that it takes off the rest, ends by then.
    long latestWorkStart = machine.idleUntil(j) - headWork;
    long earliestWorkStart = machine.ready[i + minSize] + (machine.anticipatory ? 0 : headSetup);
    return earliestWorkStart > latestWorkStart ? -1 : latestWorkStart - headSetup;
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
    return !overtakes || offers.offset[offer] > offset;
  }

  /** {@link Rule#RESTART}. The best offer with a label's end costs no more than the label's own. */
  private void sweep(int i) {
    for (int label = fronts.first[i]; label < fronts.end[i]; label++) {
      long end = end(fronts.time[label]);
      int offer = offers.find(end);
      if (front.beats(end - restartDelay, offers.cost[offer], offers.then[offer])) {
        fronts.lastEnd[label] = Math.min(fronts.lastEnd[label], j + minSize - 1);
      }
    }
  }
}
