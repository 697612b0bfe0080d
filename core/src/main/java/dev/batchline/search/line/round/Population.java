package dev.batchline.search.line.round;

import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.plan.Candidate;
import dev.batchline.search.line.plan.Slots;
import java.util.ArrayList;
import java.util.List;

/**
 * Good plans that differ from each other, and new starts crossed from two of them. With a brief
 * descent after each crossing, that is a memetic algorithm. For one thread.
 *
 * <p>Each cooling of a small plan gets other parts right, and crossing puts those together. A plan
 * competes only with its like if it has one, so that the best cannot crowd the others out.
 */
final class Population {
  private static final int SIZE = 32;

  /** Plans are alike if no more than this share of their jobs have other neighbours. */
  private static final double ALIKE = 0.3;

  /** After so many offers with no new leader, it starts again. */
  private static final int PATIENCE = 100 * SIZE;

  private final List<Candidate> plans = new ArrayList<>();
  private final SplitMix random;
  private int sinceGain;

  Population(SplitMix random) {
    this.random = random;
  }

  boolean isFull() {
    return plans.size() == SIZE;
  }

  /** Takes a plan whose batches are in the order of their ends. */
  void offer(Candidate plan) {
    sinceGain = plans.stream().allMatch(plan::beats) ? 0 : sinceGain + 1;
    if (sinceGain > PATIENCE) {
      plans.clear();
      return;
    }
    int worst = 0;
    int nearest = -1;
    double least = ALIKE;
    for (int index = 0; index < plans.size(); index++) {
      Candidate other = plans.get(index);
      worst = plans.get(worst).beats(other) ? index : worst;
      boolean ties = !plan.beats(other) && !other.beats(plan);
      double distance = ties ? 0 : distance(plan.slots(), other.slots());
      if (distance <= least) {
        least = distance;
        nearest = index;
      }
    }
    int rival = nearest < 0 ? worst : nearest;
    if (!isFull()) {
      plans.add(plan);
    } else if (!plans.get(rival).beats(plan)) {
      plans.set(rival, plan);
    }
  }

  /** Returns the share of one plan's neighbours that the other does not batch and order so too. */
  private static double distance(long[] one, long[] other) {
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

  /** Crosses two of a full population's plans. */
  long[] cross() {
    int first = random.below(SIZE);
    long[] one = plans.get(first).slots();
    long[] other = plans.get((first + 1 + random.below(SIZE - 1)) % SIZE).slots();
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
