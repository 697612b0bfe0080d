package dev.batchline.dp.recursion;

import static dev.batchline.cost.range.SumRanges.NEVER;
import static dev.batchline.goal.Feature.ANTICIPATORY_SETUPS;
import static dev.batchline.goal.Feature.BATCH_LIMITS;
import static dev.batchline.goal.Feature.CHANGEOVERS;
import static dev.batchline.goal.Feature.DEADLINES;
import static dev.batchline.goal.Feature.FORCED_CUTS;
import static dev.batchline.goal.Feature.HINGE_SUM;
import static dev.batchline.goal.Feature.LINEAR_SUM;
import static dev.batchline.goal.Feature.SECOND_OBJECTIVE;
import static dev.batchline.goal.Feature.STEP_SUM;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.cost.range.LinearRanges;
import dev.batchline.cost.range.SumRanges;
import dev.batchline.dp.layers.FirstLayers;
import dev.batchline.dp.layers.OffsetLayers;
import dev.batchline.dp.prune.NoWaitBound;
import dev.batchline.dp.prune.RestartRule;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SpareSetupRule;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.LabelQueue;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.dp.state.QueuesByOffset;
import dev.batchline.dp.state.WaitingLabels;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.transform.SingleMachine;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels for a declared sum, without a scan over the labels' predecessors.
 *
 * <p>Call u = t - P[i] the <em>offset</em> of a label at i. Unless it waits, its batch to j ends at
 * u + s + P[j], whatever i is. Of two labels with one offset the older pays for extra jobs, whose
 * cost only rises with that end, so once the newer is no worse it stays so. The labels of an offset
 * thus form a queue in which each has one turn as the best, and only the head need be tried. A head
 * whose batch would wait leaves for a short list, from which {@link SplitRule} soon takes it. Every
 * so often, a sweep drops the queues that {@link RestartRule} or a bound rules out.
 *
 * <p>Time is O(nq) for q live offsets. On a line that keeps up, q is a handful; on one that does
 * not, at most about the number of batches so far.
 */
public final class OffsetQueues implements BackPointers.Holder {
  public static final Scope SCOPE =
      Scope.PAPERS_LINE
          .and(ANTICIPATORY_SETUPS, DEADLINES, BATCH_LIMITS, FORCED_CUTS, CHANGEOVERS)
          .and(LINEAR_SUM, HINGE_SUM, STEP_SUM, SECOND_OBJECTIVE);

  private static final String NAME = "offset-queues";
  private static final int JOBS_BETWEEN_SWEEPS = 32;

  /** The labels' steps for each that a bound may take. */
  private static final int STEPS_A_BOUND_STEP = 8;

  private final Pass pass;
  private final SingleMachine machine;
  private final SlopeRule slope;
  private final SumRanges costs;
  private final @Nullable SumRanges then;
  private final QueuesByOffset queues;
  private final WaitingLabels waiting;
  private final ParetoFront front;
  private final BackPointers cuts;
  private final boolean splits;
  private final boolean maySpare;
  private final boolean restartsOnClosing;
  private final boolean looksAhead;
  private final RestartRule restart;
  private final Crowding crowding;
  private int nextSweep;
  private long nextMeasure;
  private boolean mayBound;
  private @Nullable SpareSetupRule spare;
  private @Nullable NoWaitBound bound;
  private int j;

  /** No label in the queues is later. */
  private long latestOpen;

  /** The cut before the last batch that a section has settled. */
  private int settledCut = BackPointers.START;

  public OffsetQueues(Pass pass) {
    this(pass, null, 0, pass.instance.jobs);
  }

  /** Has room for so many jobs from a prefix on. A section shares the tables of the whole. */
  private OffsetQueues(Pass pass, @Nullable OffsetQueues whole, int from, int jobs) {
    this.pass = pass;
    ShapedCosts shaped = (ShapedCosts) pass.costs;
    if (whole == null) {
      machine = pass.machine();
      slope = new SlopeRule(pass);
      costs = SumRanges.of(shaped, pass.instance.horizon, pass.steps);
      then =
          pass.then instanceof ShapedCosts second
              ? SumRanges.of(second, pass.instance.horizon, pass.steps)
              : null;
    } else {
      machine = whole.machine;
      slope = whole.slope;
      costs = whole.costs.forThread(pass.steps);
      then = whole.then == null ? null : whole.then.forThread(pass.steps);
    }
    queues = new QueuesByOffset(machine, costs, then, pass.budget);
    waiting = queues.waiting;
    front = new ParetoFront(slope);
    cuts = BackPointers.forJobs(jobs, pass.budget);
    splits = pass.uses(SplitRule.SCOPE);
    restart = new RestartRule(pass, machine);
    crowding = new Crowding(machine, shaped.kind);
    restartsOnClosing = pass.uses(RestartRule.ON_CLOSING);
    looksAhead = pass.uses(RestartRule.AHEAD);
    maySpare = pass.uses(SpareSetupRule.SCOPE) && machine.setup > 0;
    j = from;
    nextSweep = from + JOBS_BETWEEN_SWEEPS;
  }

  public Outcome solve() {
    mayBound = pass.uses(NoWaitBound.SCOPE);
    boolean mayLayer = pass.uses(OffsetLayers.SCOPE) && machine.setup > 0;
    Sections sections = Sections.suits(pass) ? new Sections(pass, machine, this::settle) : null;
    front.offer(
        machine.ready[1], costs.initial(), then == null ? 0 : then.initial(), BackPointers.START);
    while (goesOn()) {
      if (hasOneLabel()) {
        runAlone(machine.jobs);
        if (sections != null && follow(sections.endsAfter(j, front.time[0]))) {
          continue;
        }
      }
      takeNextJob();
      if (mayLayer
          && (crowding.favoursLayers(j, queues.count)
              || pass.pruning.insistsOn(OffsetLayers.SCOPE))) {
        return carryOnInLayers();
      }
    }
    ValuedPlan finished = finished();
    return Outcome.proved(pass.goal, finished == null ? front.cheapest(cuts, j) : finished, NAME);
  }

  private boolean goesOn() {
    return j < machine.jobs && front.size + queues.size() > 0;
  }

  /** Returns whether the front has one label, and {@link SplitRule} ends every open batch. */
  private boolean hasOneLabel() {
    return splits && front.size == 1 && latestOpen + machine.setup <= machine.ready[j + 1];
  }

  private int[] settle(int from, int to, int patience) {
    return new OffsetQueues(pass.aside(), this, from, (to - from) / 2).settleUpTo(to, patience);
  }

  /** Solves one of the {@link Sections}, which takes no bound: its costs are not the whole's. */
  private int[] settleUpTo(int to, int patience) {
    front.offer(machine.idleUntil(j + 1), 0, 0, BackPointers.START);
    int settled = j;
    long lastStep = patience;
    while (goesOn() && settled < to && pass.steps.total() <= lastStep) {
      if (hasOneLabel()) {
        runAlone(Math.min(machine.jobs, to + 1));
        settled = j;
        settledCut = front.cut[0];
        lastStep = pass.steps.total() + patience;
      }
      takeNextJob();
    }
    return cuts.plan(settledCut, settled).ends;
  }

  /** Has the only label run the batches with these ends, and returns whether there are any. */
  private boolean follow(int[] ends) {
    for (int next : ends) {
      long end = machine.serialEnd(front.time[0], j, next);
      cuts.reserve(1, this);
      front.cut[0] = cuts.add(j, front.cut[0]);
      front.cost[0] += costs.cost(j, next, end);
      front.then[0] = queues.thenCost(front.then[0], j, next, end);
      front.time[0] = Math.max(end, machine.idleUntil(next + 1));
      j = next;
    }
    if (spare != null && ends.length > 0) {
      spare.forget();
    }
    return ends.length > 0;
  }

  private @Nullable ValuedPlan finished() {
    return bound == null ? null : bound.best(cuts);
  }

  private Outcome carryOnInLayers() {
    pass.pruning.fired(OffsetLayers.SCOPE);
    cuts.reserve(front.size, this);
    FirstLayers first = new FirstLayers(machine, cuts, j);
    queues.forEach(first);
    for (int label = 0; label < front.size; label++) {
      first.visit(j, front.time[label], front.cost[label], cuts.add(j, front.cut[label]));
    }
    return OffsetLayers.solve(pass, machine, costs, slope, first, finished());
  }

  /** Follows the only label while {@link SplitRule} leaves it no choice, short of {@code last}. */
  private void runAlone(int last) {
    pass.pruning.fired(SplitRule.SCOPE);
    queues.clear();
    long time = front.time[0];
    long cost = front.cost[0];
    int start = j;
    for (; j > 0 && j + 1 < last && time + machine.setup <= machine.ready[j + 2]; j++) {
      long end = machine.serialEnd(time, j, j + 1);
      if (end > machine.deadline(j)) {
        break;
      }
      cost += costs.cost(j, end);
      if (then != null) {
        front.then[0] += then.cost(j, end);
      }
      cuts.reserve(1, this);
      front.cut[0] = cuts.add(j, front.cut[0]);
      time = Math.max(end, machine.ready[j + 2]);
    }
    front.time[0] = time;
    front.cost[0] = cost;
    if (spare != null && j > start) {
      spare.forget();
    }
  }

  private void takeNextJob() {
    j++;
    pass.steps.add(1 + queues.size(), j);
    waiting.advance(j);
    long idle = machine.idleUntil(j + 1);
    openBatches(idle);
    front.open(j, idle);
    queues.closeBatches(j, front, restartsOnClosing);
    if (spare != null) {
      spare.trim(front, j);
    }
    if (j >= nextSweep) {
      nextSweep = j + JOBS_BETWEEN_SWEEPS;
      sweep();
    }
    if (bound != null) {
      bound.trim(front, j);
    }
  }

  /** Lets each label of prefix j - 1 start a batch. Those before {@code idle} will soon wait. */
  private void openBatches(long idle) {
    int i = j - 1;
    cuts.reserve(front.size, this);
    queues.rewind();
    LabelQueue before = queues.ring;
    for (int label = 0; label < front.size; label++) {
      long time = front.time[label];
      if (looksAhead
          && time >= idle
          && pass.fires(RestartRule.AHEAD, queues.isBeatenAtOnce(j, time, front.cost[label]))) {
        continue;
      }
      int cut = i == 0 ? BackPointers.START : cuts.add(i, front.cut[label]);
      latestOpen = Math.max(latestOpen, time);
      if (time < idle) {
        waiting.add(i, time, front.cost[label], front.then[label], cut, j);
      } else {
        before = queues.add(before, i, time, front.cost[label], front.then[label], cut);
      }
    }
  }

  /** Renews the bounds when that pays, and drops the open batches that they rule out. */
  private void sweep() {
    boolean crowded = crowding.note(queues.size(), JOBS_BETWEEN_SWEEPS);
    if (mayBound && crowding.mayEndBehind(j, queues.size(), latestOpen)) {
      mayBound = false;
      bound = new NoWaitBound(pass, machine, (LinearRanges) costs);
    }
    if ((crowded || bound != null)
        && maySpare
        && front.size > 0
        && pass.steps.total() >= nextMeasure) {
      spare = spare == null ? new SpareSetupRule(pass, machine, costs) : spare;
      nextMeasure = pass.steps.total() + STEPS_A_BOUND_STEP * spare.measure(j, front.time[0]);
    }
    long openJobs = 0;
    for (LabelQueue before = queues.ring; before.later.offset != NEVER; ) {
      LabelQueue queue = before.later;
      long end = queue.offset + machine.setup + machine.work[j];
      long cost = queue.cost + costs.cost(queue, queue.jobs, j, end);
      if (isNeedless(queue.jobs, end, cost, queues.thenCost(queue.then, queue.jobs, j, end))) {
        queues.removeAfter(before);
      } else {
        before = queue;
        openJobs += j - queue.jobs;
      }
    }
    if (crowded) {
      crowding.noteBatches((long) JOBS_BETWEEN_SWEEPS * queues.size(), queues.count, openJobs);
    }
  }

  /** Carrying a batch on is no better than having this label: see {@link RestartRule}. */
  private boolean isNeedless(int i, long end, long cost, long thenCost) {
    long time = end - machine.setup;
    return restart.lastEnd(front, i, j, end, cost, thenCost) == j
        || (spare != null && spare.excludes(front, j, time, cost))
        || (bound != null && bound.excludes(j, time, cost));
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    queues.renumber(renumbering);
    front.renumber(0, front.size, renumbering);
    settledCut = renumbering.applyAsInt(settledCut);
    if (bound != null) {
      bound.renumber(renumbering);
    }
  }
}
