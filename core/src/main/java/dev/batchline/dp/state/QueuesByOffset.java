package dev.batchline.dp.state;

import static dev.batchline.cost.range.SumRanges.NEVER;

import dev.batchline.cost.range.SumRanges;
import dev.batchline.model.Budget;
import dev.batchline.transform.SingleMachine;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The labels that can still start a best batch, in one {@link LabelQueue} for each offset. */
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

  /** How many waiting labels {@link #closeBatches} has offered for the prefix in hand. */
  private int waitingClosed;

  /** The first job that the newest labels' batches have no room for. */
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

  public void removeAfter(LabelQueue before) {
    LabelQueue queue = before.later;
    before.later = queue.later;
    queue.later = unused;
    unused = queue;
    count--;
  }

  /**
   * Queues a label at i, and returns its queue.
   *
   * @param before the ring, or the queue of a lower offset
   */
  public LabelQueue add(LabelQueue before, int i, long time, long cost, long thenCost, int cut) {
    long offset = time - machine.work[i];
    LabelQueue queue = before.later;
    while (queue.offset < offset) {
      before = queue;
      queue = queue.later;
    }
    if (queue.offset > offset) {
      queue = insertAfter(before, offset);
      queue.firstWait = machine.firstReadyAfter(time);
      queue.setHead(i, cut, cost, thenCost, expiry(queue, i));
    } else {
      while (queue.firstWait < machine.ready.length && machine.ready[queue.firstWait] <= time) {
        queue.firstWait++;
      }
      append(queue, i, cost, thenCost, cut, expiry(queue, i));
    }
    return queue;
  }

  private LabelQueue insertAfter(LabelQueue before, long offset) {
    LabelQueue queue = unused;
    if (queue.offset == NEVER) {
      queue = new LabelQueue(offset);
    } else {
      unused = queue.later;
      queue.offset = offset;
    }
    queue.later = before.later;
    before.later = queue;
    count++;
    return queue;
  }

  /** Drops the labels that the new one beats before their turn. */
  private void append(LabelQueue queue, int j, long cost, long thenCost, int cut, long expiry) {
    long turn = 0;
    long beats = 0;
    while (beats <= turn && queue.hasTail()) {
      turn = queue.tailTurn();
      long lead = cost - queue.tailCost();
      beats =
          beats(queue.tailJobs(), j, lead, thenCost - queue.tailThen(), turn, queue.tailExpiry());
      if (beats <= turn) {
        queue.dropTail();
      }
    }
    if (beats <= turn) {
      turn = queue.offset + machine.setup + machine.work[j + 1];
      beats = beats(queue.jobs, j, cost - queue.cost, thenCost - queue.then, turn, queue.expiry);
    }
    if (beats <= turn) {
      queue.setHead(j, cut, cost, thenCost, expiry);
      return;
    }
    bytesUnchecked += queue.makeRoom();
    if (bytesUnchecked > BYTES_BETWEEN_CHECKS) {
      bytesUnchecked = 0;
      budget.reserve(BYTES_BETWEEN_CHECKS);
    }
    queue.add(j, cut, cost, thenCost, expiry, beats);
  }

  /**
   * Returns the batch end from which a label at j, dearer by these leads, beats one at i. It is
   * exact only from that one's turn to its expiry.
   */
  private long beats(int i, int j, long lead, long thenLead, long turn, long expiry) {
    long until = Math.max(turn, expiry);
    long noWorse = costs.reach(i, j, lead, turn, until);
    if (then != null) {
      long winsTie = then.reach(i, j, thenLead, turn, until);
      noWorse = Math.min(Math.max(noWorse, winsTie), costs.reach(i, j, lead + 1, turn, until));
    }
    return Math.min(noWorse, machine.deadline(i) + 1);
  }

  private long expiry(LabelQueue queue, int i) {
    int expires = queue.firstWait;
    if (machine.limitsBatches()) {
      while (firstOverfull <= machine.jobs && machine.earliestStart(firstOverfull) <= i) {
        firstOverfull++;
      }
      expires = Math.min(expires, firstOverfull);
    }
    long late = machine.deadline(i) + 1;
    return expires > machine.jobs
        ? late
        : Math.min(late, queue.offset + machine.setup + machine.work[expires]);
  }

  /** Offers the batches that end at j, of the heads and the waiting labels, by rising end. */
  public void closeBatches(int j, ParetoFront front) {
    long shift = machine.setup + machine.work[j];
    long tieBreak = then == null ? 0 : 1;
    waitingClosed = 0;
    long waitingEnd = nextWaitingEnd();
    LabelQueue before = ring;
    for (LabelQueue queue = ring.later; queue.offset != NEVER; queue = before.later) {
      long end = queue.offset + shift;
      if (waitingEnd <= end) {
        closeWaiting(end, j, front);
        waitingEnd = nextWaitingEnd();
      }
      if (end >= queue.until) {
        boolean isLeft = advance(queue, j, end);
        // A head that leaves for the waiting labels ends later than this, and so is still to come.
        waitingEnd = nextWaitingEnd();
        if (!isLeft) {
          removeAfter(before);
          continue;
        }
      }
      long cost = queue.cost + costs.cost(queue, queue.jobs, j, end);
      int last = front.size - 1;
      if (last < 0 || cost < front.cost[last] + tieBreak) {
        front.offer(end, cost, thenCost(queue.then, queue.jobs, j, end), queue.cut);
      }
      before = queue;
    }
    if (waitingEnd != NEVER) {
      closeWaiting(NEVER - 1, j, front);
    }
  }

  private long nextWaitingEnd() {
    return waitingClosed < waiting.size ? waiting.end[waiting.size - 1 - waitingClosed] : NEVER;
  }

  /** Offers the next waiting batches up to this end. */
  private void closeWaiting(long latest, int j, ParetoFront front) {
    for (long end = nextWaitingEnd(); end <= latest; end = nextWaitingEnd()) {
      int label = waiting.size - ++waitingClosed;
      int i = waiting.prefix[label];
      long cost = waiting.cost[label] + costs.cost(i, j, end);
      front.offer(end, cost, thenCost(waiting.then[label], i, j, end), waiting.cut[label]);
    }
  }

  /** Returns a label's second sum after the batch (i..j], or 0 if there is no second objective. */
  public long thenCost(long soFar, int i, int j, long end) {
    return then == null ? 0 : soFar + then.cost(i, j, end);
  }

  /** Drops the heads whose turn is over at j, and returns whether any label is left. */
  private boolean advance(LabelQueue queue, int j, long end) {
    while (end >= queue.until) {
      if (!queue.isHeadBeaten()
          && queue.jobs >= machine.earliestStart(j)
          && end <= machine.deadline(queue.jobs)) {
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
