package dev.batchline.dp;

import static dev.batchline.dp.LabelPool.NONE;
import static dev.batchline.dp.SumRanges.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps the labels that can still start a best batch: see {@link OffsetQueues} for why. */
final class Backlog {
  final LabelPool labels;

  /** The labels whose batch would start at once. */
  Queues queues = new Queues();

  /** The labels whose batch would wait for its last job, one a prefix, oldest first. */
  int[] waiting = new int[16];

  int waitingCount;

  private final BatchMachine machine;
  private final SumRanges costs;
  private final @Nullable SumRanges then;
  private Queues spare = new Queues();

  // Cursors that hardly move from one prefix to the next.
  private int firstWait;
  private int firstOverfull;

  Backlog(BatchMachine machine, SumRanges costs, @Nullable SumRanges then, LabelPool labels) {
    this.machine = machine;
    this.costs = costs;
    this.then = then;
    this.labels = labels;
  }

  boolean isEmpty() {
    return queues.size == 0 && waitingCount == 0;
  }

  /** Takes in the front of prefix j - 1, and drops what is of no use for batches that end at j. */
  void advance(Front front, int j) {
    long ready = machine.ready[j];
    dropWaiting(j);
    int fresh = 0;
    if (front.size > 0 && front.time[0] <= ready) {
      startWaiting(admit(front, fresh++, j - 1), j);
    }
    if (fresh < front.size || queues.size > 0) {
      merge(front, fresh, j);
    }
  }

  private int admit(Front front, int index, int i) {
    return labels.add(
        i, front.time[index], front.cost[index], front.then[index], front.from[index]);
  }

  private void merge(Front front, int fresh, int j) {
    Queues old = queues;
    queues = spare;
    spare = old;
    queues.clear(old.size + front.size);
    long done = machine.work[j - 1];
    int waits = firstWait;
    if (fresh < front.size) {
      waits = firstWait = firstReadyAfter(front.time[fresh], Math.max(j, firstWait));
      while (firstOverfull <= machine.jobs
          && (firstOverfull < j || machine.earliestStart(firstOverfull) < j)) {
        firstOverfull++;
      }
    }
    int queue = 0;
    for (; fresh < front.size; fresh++) {
      long offset = front.time[fresh] - done;
      for (; queue < old.size && old.offset[queue] < offset; queue++) {
        keep(old.offset[queue], old.head[queue], old.tail[queue], j);
      }
      int label = admit(front, fresh, j - 1);
      waits = firstReadyAfter(front.time[fresh], waits);
      int expires = Math.min(waits, firstOverfull);
      labels.expiry[label] =
          expires > machine.jobs ? NEVER : offset + machine.setup + machine.work[expires];
      labels.beaten[label] = machine.deadline(j - 1) + 1;
      int head = label;
      if (queue < old.size && old.offset[queue] == offset) {
        head =
            append(
                old.head[queue], old.tail[queue], label, offset + machine.setup + machine.work[j]);
        queue++;
      }
      keep(offset, head, label, j);
    }
    for (; queue < old.size; queue++) {
      keep(old.offset[queue], old.head[queue], old.tail[queue], j);
    }
  }

  /** Returns the first j with R[j] > time, or n + 1, searching outwards from {@code near}. */
  private int firstReadyAfter(long time, int near) {
    long[] ready = machine.ready;
    int after = near;
    int before = near - 1;
    for (int stride = 1; after < ready.length && ready[after] <= time; stride *= 2) {
      before = after;
      after = Math.min(ready.length, after + stride);
    }
    for (int stride = 1; ready[before] > time; stride *= 2) {
      after = before;
      before = Math.max(0, before - stride);
    }
    while (after - before > 1) {
      int middle = (before + after) >>> 1;
      if (ready[middle] > time) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return after;
  }

  /** Appends a label, dropping those that it beats before their turn. Returns the new head. */
  private int append(int head, int tail, int label, long now) {
    while (true) {
      long beaten = Math.min(overtaken(tail, label), machine.deadline(labels.jobs[tail]) + 1);
      int older = tail == head ? NONE : labels.older[tail];
      long turn = older == NONE ? now : Math.min(labels.beaten[older], labels.expiry[older]);
      if (beaten > turn) {
        labels.beaten[tail] = beaten;
        labels.newer[tail] = label;
        labels.older[label] = tail;
        return head;
      }
      labels.remove(tail);
      if (older == NONE) {
        return label;
      }
      tail = older;
    }
  }

  /** Returns the batch end from which the newer of two labels in a queue is no worse. */
  private long overtaken(int older, int newer) {
    int i = labels.jobs[older];
    int j = labels.jobs[newer];
    long lead = labels.cost[newer] - labels.cost[older];
    long ties = costs.reach(i, j, lead);
    if (then == null) {
      return ties;
    }
    long winsTie = then.reach(i, j, labels.then[newer] - labels.then[older]);
    return Math.min(Math.max(ties, winsTie), costs.reach(i, j, lead + 1));
  }

  /** Keeps a queue for prefix j, less the heads whose turn is over. */
  private void keep(long offset, int head, int tail, int j) {
    long end = offset + machine.setup + machine.work[j];
    while (true) {
      boolean useless = end >= labels.beaten[head];
      if (!useless && end < labels.expiry[head]) {
        break;
      }
      useless |= labels.jobs[head] < machine.earliestStart(j);
      if (!useless && labels.time[head] >= machine.ready[j]) {
        // Only a job without work lies between here and the expiry.
        break;
      }
      int next = head == tail ? NONE : labels.newer[head];
      if (useless) {
        labels.remove(head);
      } else {
        startWaiting(head, j);
      }
      if (next == NONE) {
        return;
      }
      head = next;
    }
    queues.add(offset, head, tail);
  }

  private void startWaiting(int label, int j) {
    if (!mayWait(label, j)) {
      labels.remove(label);
      return;
    }
    int i = labels.jobs[label];
    int at = waitingCount;
    while (at > 0 && labels.jobs[waiting[at - 1]] > i) {
      at--;
    }
    if (at > 0 && labels.jobs[waiting[at - 1]] == i) {
      // Labels of one prefix start waiting in order of time, so this one is the cheaper.
      labels.remove(waiting[at - 1]);
      waiting[at - 1] = label;
      return;
    }
    if (waitingCount == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingCount);
    }
    for (int later = waitingCount++; later > at; later--) {
      waiting[later] = waiting[later - 1];
    }
    waiting[at] = label;
  }

  private void dropWaiting(int j) {
    int kept = 0;
    for (int index = 0; index < waitingCount; index++) {
      int label = waiting[index];
      if (mayWait(label, j)) {
        waiting[kept++] = label;
      } else {
        labels.remove(label);
      }
    }
    waitingCount = kept;
  }

  /** {@link Rule#SPLIT}, and the shop's own rules. */
  private boolean mayWait(int label, int j) {
    int i = labels.jobs[label];
    return (i == j - 1 || labels.time[label] + machine.setup > machine.ready[j])
        && i >= machine.earliestStart(j)
        && waitingEnd(label, j) <= machine.deadline(i);
  }

  long waitingEnd(int label, int j) {
    return machine.ready[j] + machine.setup + machine.work[j] - machine.work[labels.jobs[label]];
  }

  /** Tells whether a label's open batch, which would end at the given time, can be given up. */
  interface Hopeless {
    boolean test(int label, long end);
  }

  /** Drops each waiting label that is hopeless at j, and each queue whose head, its best, is. */
  void sweep(int j, Hopeless hopeless) {
    int count = queues.size;
    queues.size = 0;
    for (int queue = 0; queue < count; queue++) {
      int head = queues.head[queue];
      int tail = queues.tail[queue];
      if (!hopeless.test(head, queues.offset[queue] + machine.setup + machine.work[j])) {
        queues.add(queues.offset[queue], head, tail);
        continue;
      }
      for (int label = tail; label != head; label = labels.older[label]) {
        labels.remove(label);
      }
      labels.remove(head);
    }
    int kept = 0;
    for (int index = 0; index < waitingCount; index++) {
      int label = waiting[index];
      if (hopeless.test(label, waitingEnd(label, j))) {
        labels.remove(label);
      } else {
        waiting[kept++] = label;
      }
    }
    waitingCount = kept;
  }
}
