package dev.batchline.dp.recursion;

import static dev.batchline.cost.range.SumRanges.NEVER;

import dev.batchline.cost.range.LinearRanges;
import dev.batchline.cost.range.SumRanges;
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
import dev.batchline.goal.Feature;
import dev.batchline.goal.Outcome;
import dev.batchline.goal.Scope;
import dev.batchline.goal.ValuedPlan;
import dev.batchline.transform.SingleMachine;
import java.util.Optional;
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
      Scope.PLAIN_LINE.and(Scope.DECLARED_SUM).and(Feature.SECOND_OBJECTIVE);

  private static final String NAME = "offset-queues";
  private static final int JOBS_BETWEEN_SWEEPS = 32;

  /** The labels' steps for each that a bound may take. */
  private static final int STEPS_A_BOUND_STEP = 8;

  private final Pass pass;
  private final SingleMachine machine;
  private final SumRanges costs;
  private final @Nullable SumRanges then;
  private final QueuesByOffset queues;
  private final WaitingLabels waiting;
  private final ParetoFront front;
  private final BackPointers cuts;
  private final boolean maySpare;
  private final RestartRule restart;
  private final Crowding crowding;

  private long nextMeasure;
  private @Nullable SpareSetupRule spare;
  private @Nullable NoWaitBound bound;
  private int j;

  public OffsetQueues(Pass pass) {
    this.pass = pass;
    machine = pass.machine();
    costs = SumRanges.of(pass.costs, pass.instance.horizon, pass.steps);
    then = pass.then == null ? null : SumRanges.of(pass.then, pass.instance.horizon, pass.steps);
    queues = new QueuesByOffset(machine, costs, then, pass.budget);
    waiting = queues.waiting;
    front = new ParetoFront(new SlopeRule(pass));
    cuts = BackPointers.forJobs(machine.jobs, pass.budget);
    restart = new RestartRule(pass, machine);
    crowding = new Crowding(machine, pass.goal);
    maySpare = pass.uses(SpareSetupRule.SCOPE) && machine.setup > 0;
  }

  /** Returns the optimum or, if it may give up, nothing once the queues are long and crowded. */
  public Optional<Outcome> solve(boolean mayGiveUp) {
    front.offer(
        machine.ready[1], costs.initial(), then == null ? 0 : then.initial(), BackPointers.START);
    while (j < machine.jobs && front.size + queues.size() > 0) {
      takeNextJob();
      if (mayGiveUp && crowding.favoursLayers(j, queues.count)) {
        return Optional.empty();
      }
    }
    ValuedPlan finished = bound == null ? null : bound.best(cuts);
    return Optional.of(
        Outcome.proved(pass.goal, finished == null ? front.cheapest(cuts, j) : finished, NAME));
  }

  private void takeNextJob() {
    j++;
    pass.steps.add(1 + queues.size(), j);
    waiting.advance(j);
    long idle = machine.idleUntil(j + 1);
    openBatches(idle);
    front.open(j, idle);
    queues.closeBatches(j, front);
    if (spare != null) {
      spare.trim(front, j);
    }
    if (j % JOBS_BETWEEN_SWEEPS == 0) {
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
    LabelQueue before = queues.ring;
    for (int label = 0; label < front.size; label++) {
      long time = front.time[label];
      int cut = i == 0 ? BackPointers.START : cuts.add(i, front.cut[label]);
      if (time < idle) {
        waiting.add(i, time, front.cost[label], front.then[label], cut, j);
      } else {
        before = queues.add(before, i, time, front.cost[label], front.then[label], cut);
      }
    }
  }

  /** Renews the bounds when that pays, and drops the open batches that they rule out. */
  private void sweep() {
    boolean crowded = Crowding.isCrowd(queues.size());
    // The bound pays on a line that is sure to end behind its parts.
    if (bound == null
        && machine.work[machine.jobs] > machine.ready[machine.jobs]
        && pass.uses(NoWaitBound.SCOPE)) {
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
    if (bound != null) {
      bound.renumber(renumbering);
    }
  }
}
