package dev.batchline.dp.state;

import static dev.batchline.cost.range.SumRanges.NEVER;

import dev.batchline.cost.range.SumRanges;
import dev.batchline.model.Budget;
import dev.batchline.transform.SingleMachine;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the labels that can still start a best batch: the offset recursion says why. */
public final class QueuesByOffset implements BackPointers.Holder {
  private static final long BYTES_BETWEEN_CHECKS = 1 << 23;

  /** Closes the ring of queues, whose offsets rise from the one after this. It has no labels. */
  public final LabelQueue ring = new LabelQueue(NEVER);

  public final WaitingLabels waiting;
  public int count;

  private final SingleMachine machine;
  private final SumRanges costs;
  private final @Nullable SumRanges then;
  private final Budget budget;
  private LabelQueue unused = ring;
  private long bytesUnchecked;

  // Cursors that hardly move from one label to the next.
  private int firstWait = 1;
  private int firstOverfull;

  public QueuesByOffset(
      SingleMachine machine, SumRanges costs, @Nullable SumRanges then, Budget budget) {
    this.machine = machine;
    this.costs = costs;
    this.then = then;
    this.budget = budget;
    waiting = new WaitingLabels(machine);
  }

  public int size() {
    return count + waiting.size;
  }

  /** Returns the queue of an offset, which belongs after {@code before}; it may be a new one. */
  public LabelQueue queueAfter(LabelQueue before, long offset) {
    if (before.later.offset == offset) {
      return before.later;
    }
    LabelQueue queue = unused;
    if (queue.offset == NEVER) {
      queue = new LabelQueue(offset);
    } else {
      unused = queue.later;
      queue.reuse(offset);
    }
    queue.later = before.later;
    before.later = queue;
    count++;
    return queue;
  }

  public void removeAfter(LabelQueue before) {
    LabelQueue queue = before.later;
    before.later = queue.later;
    queue.later = unused;
    unused = queue;
    count--;
  }

  public void clear() {
    waiting.size = 0;
    while (count > 0) {
      removeAfter(ring);
    }
  }

  /** Appends a label at i, dropping those that it beats before their turn. */
  public void append(LabelQueue queue, int i, long cost, long thenCost, int cut) {
    long now = queue.offset + machine.setup + machine.work[i + 1];
    while (!queue.isEmpty() && !queue.keepsTail(beaten(queue, i, cost, thenCost), now)) {
      // The label before it is the tail now.
    }
    bytesUnchecked += queue.makeRoom();
    if (bytesUnchecked > BYTES_BETWEEN_CHECKS) {
      bytesUnchecked = 0;
      budget.reserve(BYTES_BETWEEN_CHECKS);
    }
    queue.add(i, cut, cost, thenCost, machine.deadline(i) + 1, expiry(queue.offset, i));
  }

  /** Returns the batch end from which a label at j is no worse than the queue's tail. */
  private long beaten(LabelQueue queue, int j, long cost, long thenCost) {
    int i = queue.tailJobs();
    long lead = cost - queue.tailCost();
    long noWorse = costs.reach(i, j, lead);
    if (then != null) {
      long winsTie = then.reach(i, j, thenCost - queue.tailThen());
      noWorse = Math.min(Math.max(noWorse, winsTie), costs.reach(i, j, lead + 1));
    }
    return Math.min(noWorse, machine.deadline(i) + 1);
  }

  private long expiry(long offset, int i) {
    firstWait = machine.firstReadyAfter(offset + machine.work[i], firstWait);
    int expires = firstWait;
    if (machine.limitsBatches()) {
      while (firstOverfull <= machine.jobs && machine.earliestStart(firstOverfull) <= i) {
        firstOverfull++;
      }
      expires = Math.min(expires, firstOverfull);
    }
    return expires > machine.jobs ? NEVER : offset + machine.setup + machine.work[expires];
  }

  /** Drops the heads whose turn is over at j, and returns whether any label is left. */
  public boolean advance(LabelQueue queue, int j, long end) {
    while (end >= queue.until) {
      if (!queue.isHeadBeaten(end) && queue.jobs >= machine.earliestStart(j)) {
        long free = queue.offset + machine.work[queue.jobs];
        if (free >= machine.ready[j]) {
          // Only a job without work lies between here and the expiry.
          return true;
        }
        waiting.add(queue.jobs, free, queue.cost, queue.then, queue.cut, j);
      }
      if (!queue.dropHead()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void renumber(IntUnaryOperator renumbering) {
    waiting.renumber(0, waiting.size, renumbering);
    for (LabelQueue queue = ring.later; queue.offset != NEVER; queue = queue.later) {
      queue.renumber(renumbering);
    }
  }
}
