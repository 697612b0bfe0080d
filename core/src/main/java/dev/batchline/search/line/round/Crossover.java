package dev.batchline.search.line.round;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.Slots;

/** Compares and crosses a line's plans, whose batches are in the order of their ends. */
final class Crossover {
  private Crossover() {}

  /** Returns the share of one plan's neighbours that the other does not batch and order so too. */
  static double distance(long[] one, long[] other) {
    int[] batch = new int[one.length];
    for (int at = 0, number = 0; at < other.length; at++) {
      batch[Slots.job(other[at])] = number;
      number += Slots.isLast(other[at]) ? 1 : 0;
    }
    int parted = 0;
    for (int at = 1; at < one.length; at++) {
      int step = batch[Slots.job(one[at])] - batch[Slots.job(one[at - 1])];
      parted += step == (Slots.isLast(one[at - 1]) ? 1 : 0) ? 0 : 1;
    }
    return (double) parted / one.length;
  }

  /** Crosses two plans at a random window. */
  static long[] cross(long[] one, long[] other, SplitMix random) {
    int jobs = one.length;
    int width = jobs / 4 + random.below(jobs / 2 + 1);
    int start = random.below(jobs + width / 2) - width * 3 / 4;
    int from = Slots.start(one, Math.max(0, start));
    int to = Slots.end(one, Math.max(from, Math.min(jobs - 1, start + width)));
    return cross(one, other, from, to, random.flip());
  }

  /**
   * Keeps one plan's batches either inside or outside a window. The other jobs are ordered and
   * batched as in the other plan. So each batch is part of a parent's, and keeps its limits.
   */
  static long[] cross(long[] one, long[] other, int from, int to, boolean keepsInside) {
    boolean[] kept = new boolean[one.length];
    for (int at = 0; at < one.length; at++) {
      kept[Slots.job(one[at])] = (at >= from && at < to) == keepsInside;
    }
    long[] rest = new long[one.length];
    int count = 0;
    for (long slot : other) {
      if (!kept[Slots.job(slot)]) {
        rest[count++] = slot;
      } else if (Slots.isLast(slot) && count > 0) {
        rest[count - 1] =
            Slots.of(Slots.job(rest[count - 1]), Slots.machine(rest[count - 1]), true);
      }
    }
    long[] child = one.clone();
    if (keepsInside) {
      int ahead = Slots.start(rest, from);
      System.arraycopy(rest, 0, child, 0, ahead);
      System.arraycopy(one, from, child, ahead, to - from);
      System.arraycopy(rest, ahead, child, ahead + to - from, count - ahead);
    } else {
      System.arraycopy(rest, 0, child, from, count);
    }
    return child;
  }
}
