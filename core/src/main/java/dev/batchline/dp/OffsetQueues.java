package dev.batchline.dp;

import dev.batchline.cost.ShapedCosts;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Pareto labels for a declared sum, without a scan over the labels' predecessors.
 *
 * <p>Call u = t - P[i] the <em>offset</em> of a label at i. Unless it waits, its batch to j ends at
 * u + s + P[j], whatever i is. Of two labels with one offset the older pays for extra jobs, whose
 * cost only rises with that end, so once the newer is no worse it stays so. The labels of an offset
 * thus form a queue in which each has one turn as the best, and only the head need be tried. A head
 * whose batch would wait leaves for a short list, from which {@link Rule#SPLIT} soon takes it.
 *
 * <p>Time is O(nq) for q live offsets, times the cost of a range of jobs. On a line that keeps up,
 * q is a handful; on one that does not, about the number of batches so far.
 */
final class OffsetQueues implements Trail.Holder, Backlog.Hopeless {
  private static final String NAME = "offset-queues";
  private static final int JOBS_BETWEEN_SWEEPS = 16;

  /** The bound is worth its own pass once the labels have taken this many steps for each job. */
  private static final int STEPS_BEFORE_BOUND = 2;

  private static final int QUEUES_BEFORE_BOUND = 24;

  private final Pass pass;
  private final BatchMachine machine;
  private final SumRanges costs;
  private final @Nullable SumRanges then;
  private final LabelPool labels;
  private final Backlog backlog;
  private final Front front;
  private final Trail trail;
  private final boolean restarts;
  private boolean mayBound;
  private @Nullable NoWaitBound bound;
  private int j;

  OffsetQueues(Pass pass) {
    this.pass = pass;
    machine = new BatchMachine(pass.instance);
    costs = SumRanges.of((ShapedCosts) pass.costs, pass);
    then = pass.then instanceof ShapedCosts second ? SumRanges.of(second, pass) : null;
    labels = new LabelPool(pass.budget);
    backlog = new Backlog(machine, costs, then, labels);
    front = new Front(pass);
    trail = new Trail(machine.jobs + Math.min(8 * machine.jobs, 1 << 17), pass.budget);
    restarts = pass.uses(Rule.RESTART);
    mayBound = pass.uses(Rule.NO_WAIT_BOUND);
  }

  Outcome solve() {
    front.offer(machine.ready[1], costs.initial(), then == null ? 0 : then.initial(), Trail.START);
    while (j < machine.jobs && (front.size > 0 || !backlog.isEmpty())) {
      takeNextJob();
    }
    if (bound != null && bound.hasPlan()) {
      return Outcome.optimal(bound.plan(trail), bound.best(), 0, NAME);
    }
    int last = front.size - 1;
    return last < 0
        ? Outcome.infeasible(NAME)
        : Outcome.optimal(
            trail.plan(front.from[last], j), front.cost[last], front.then[last], NAME);
  }

  private void takeNextJob() {
    j++;
    backlog.advance(front, j);
    closeBatches();
    trail.reserve(front.size, this);
    for (int index = 0; index < front.size; index++) {
      front.from[index] = labels.cut(front.from[index], trail);
    }
    if (j % JOBS_BETWEEN_SWEEPS == 0) {
      sweep();
    }
    if (bound != null) {
      bound.trim(front, j);
    }
  }

  /** Offers the front a batch from each head and each waiting label, in order of their ends. */
  private void closeBatches() {
    front.open(j, machine.idleUntil(j + 1));
    Queues queues = backlog.queues;
    long shift = machine.setup + machine.work[j];
    int queue = 0;
    for (int index = backlog.waitingCount - 1; index >= 0; index--) {
      int label = backlog.waiting[index];
      long end = backlog.waitingEnd(label, j);
      for (; queue < queues.size && queues.offset[queue] + shift < end; queue++) {
        close(queues.head[queue], queues.offset[queue] + shift);
      }
      close(label, end);
    }
    for (; queue < queues.size; queue++) {
      close(queues.head[queue], queues.offset[queue] + shift);
    }
  }

  private void close(int label, long end) {
    if (labels.cost[label] <= front.worthwhile()) {
      front.offer(end, cost(label, end), thenCost(label, end), label);
    }
  }

  private long cost(int label, long end) {
    return labels.cost[label] + costs.cost(labels.jobs[label], j, end);
  }

  private long thenCost(int label, long end) {
    return then == null ? 0 : labels.then[label] + then.cost(labels.jobs[label], j, end);
  }

  private void sweep() {
    int live = backlog.queues.size + backlog.waitingCount;
    pass.step((long) JOBS_BETWEEN_SWEEPS * (1 + live), j);
    if (mayBound
        && live >= QUEUES_BEFORE_BOUND
        && pass.steps() > (long) STEPS_BEFORE_BOUND * machine.jobs) {
      mayBound = false;
      bound = new NoWaitBound(machine, (LinearRanges) costs);
    }
    if (live > 4) {
      backlog.sweep(j, this);
    }
  }

  /** {@link Rule#RESTART}, and the same argument against the bound. */
  @Override
  public boolean test(int label, long end) {
    long cost = cost(label, end);
    return (restarts && front.beats(end - machine.setup, cost, thenCost(label, end)))
        || (bound != null && bound.excludes(j, end - machine.setup, cost));
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    labels.renumber(renumbering);
    if (bound != null) {
      bound.renumber(renumbering);
    }
  }
}
