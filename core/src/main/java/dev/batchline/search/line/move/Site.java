package dev.batchline.search.line.move;

import dev.batchline.model.Column;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.JobBatch;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.sequence.BatchSequence;
import dev.batchline.search.line.sequence.PricedBatch;
import dev.batchline.search.line.sequence.WorkingPlan;
import java.util.Arrays;

/** Where a move happens: a random job in its batch, and a target on its own or another machine. */
final class Site {
  /** How many batches to look through for one of the same family. */
  private static final int FAMILY_REACH = 24;

  final WorkingPlan plan;
  final SearchSpace space;
  final SplitMix random;

  // The job is at `place` in batch number `source` of the sequence `from`.
  BatchSequence from;
  int source;
  int place;
  int job;

  // The target is batch number `target` of the sequence `to`, unless that is empty.
  BatchSequence to;
  int target;
  int direction;

  private final int[] windowFirst;
  private final int[] windowEnd;

  Site(WorkingPlan plan, SplitMix random) {
    this.plan = plan;
    this.random = random;
    space = plan.space;
    from = plan.sequences[0];
    to = from;
    windowFirst = new int[plan.sequences.length];
    windowEnd = new int[plan.sequences.length];
    Arrays.fill(windowEnd, Integer.MAX_VALUE);
  }

  /** From now on, sources are among about so many batches of each sequence, at one random time. */
  void focus(int width) {
    from = plan.sequences[random.below(plan.sequences.length)];
    source = firstFree(from) + random.below(from.size - firstFree(from) + 1);
    long time = from.timeBefore(source);
    for (BatchSequence sequence : plan.sequences) {
      int centre = sequence == from ? source : sequence.countUntil(time);
      int first = Math.max(0, Math.min(sequence.size - width, centre - width / 2));
      windowFirst[sequence.index] = first;
      windowEnd[sequence.index] = first + width < sequence.size ? first + width : Integer.MAX_VALUE;
    }
  }

  PricedBatch batch() {
    return from.batches[source];
  }

  PricedBatch other() {
    return to.batches[target];
  }

  /** Returns the boundary between batches on the far side of the target. */
  int gap() {
    return Math.min(to.size, direction > 0 ? target + 1 : target);
  }

  boolean pickSource(boolean keepsOrder) {
    from = plan.sequences[random.below(plan.sequences.length)];
    int first = Math.max(windowFirst[from.index], keepsOrder ? 0 : firstFree(from));
    int end = Math.min(windowEnd[from.index], from.size);
    if (first >= end) {
      return false;
    }
    long bits = random.next();
    source = first + (int) (((bits >>> 32) * (end - first)) >>> 32);
    place = (int) ((((bits >>> 1) & Integer.MAX_VALUE) * batch().count) >>> 31);
    job = batch().jobs[place];
    direction = (int) (bits & 1) * 2 - 1;
    return true;
  }

  /** Adds a job if the batch's machine allows that. */
  boolean fits(JobBatch batch, int job) {
    batch.add(job);
    if (space.allows(batch, batch.machine)) {
      return true;
    }
    batch.count--;
    return false;
  }

  /** Returns a random machine that may take a job. */
  int machineFor(int someJob) {
    int[] machines = space.instance.machinesOf(someJob);
    return machines[random.below(machines.length)];
  }

  /** Returns the sequence of such a machine. */
  BatchSequence sequenceFor(int someJob) {
    return plan.sequences[space.sequenceOf(machineFor(someJob))];
  }

  /**
   * Picks a target about {@code distance} batches from where the job is now, in time, or sometimes
   * from where it becomes ready or due.
   */
  boolean pickTarget(int distance) {
    boolean leaves = plan.sequences.length > 1 && random.below(4) > 0;
    to = leaves ? sequenceFor(job) : from;
    int first = Math.max(windowFirst[to.index], firstFree(to));
    int end = Math.min(windowEnd[to.index], to.size);
    if (distance > end - first) {
      distance = 1 + random.below(end - first + 1);
    }
    if (space.hasReadyTimes && random.below(4) == 0) {
      long due = plan.dueTime(job);
      target = to.countUntil(random.flip() || due == Column.ABSENT ? space.ready[job] : due);
      target += direction * (distance - 1);
      return aimAt(0, to.size);
    }
    if (to == from) {
      target = source + direction * distance;
    } else {
      long middle = (from.timeBefore(source) + from.timeBefore(source + 1)) >>> 1;
      target = Math.min(end - 1, to.countUntil(middle)) + direction * (distance - 1);
    }
    return aimAt(first, end);
  }

  private boolean aimAt(int first, int end) {
    if (target >= first && target < end) {
      return true;
    }
    target = Math.max(0, Math.min(end - 1, Math.max(first, target)));
    // The ends are worth more than their share of tries: jobs that are given up go there.
    return first >= end || random.below(4) == 0;
  }

  /** Moves the target on to another batch of the source's family, and returns whether it did. */
  boolean seekFamily() {
    int found = nextOfFamily(to, target, direction);
    if (found < 0) {
      found = nextOfFamily(to, target - direction, -direction);
    }
    target = found < 0 ? target : found;
    return found >= 0;
  }

  /** Returns the first batch from {@code at} on of the source's family but the source, or -1. */
  int nextOfFamily(BatchSequence sequence, int at, int step) {
    int family = batch().family;
    for (int left = FAMILY_REACH; left > 0 && at >= 0 && at < sequence.size; left--, at += step) {
      if (sequence.batches[at].family == family && (sequence != from || at != source)) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the number of batches whose jobs all come before this {@link SearchSpace#rank}. */
  int countBelow(BatchSequence sequence, int rank) {
    int low = 0;
    for (int high = sequence.size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (space.lastRank(sequence.batches[middle]) < rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the last batch of kept jobs only, which others may join, or else 0. */
  private int firstFree(BatchSequence sequence) {
    return space.kept == 0 ? 0 : Math.max(0, countBelow(sequence, space.kept) - 1);
  }
}
