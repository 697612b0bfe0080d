package dev.batchline.search.anneal;

import dev.batchline.search.plan.PlanTimer;
import dev.batchline.search.plan.Slots;
import dev.batchline.shop.BatchMachine;

/**
 * The plan that a thread is changing, or a stretch of it, with the state and the energy at every
 * batch boundary. A change is priced from the boundary before it, and only as far as it matters.
 */
final class WorkingPlan {
  static final double REJECTED = Double.POSITIVE_INFINITY;

  private static final int LONGEST_STRIDE = 16;

  final int[] slots;

  /** Where a change is written before it is priced. */
  final int[] trial;

  final long[] done;

  /** The number of leading positions whose jobs stay. */
  final int fixed;

  /** The number of jobs timed so far: a measure of effort that repeats exactly. */
  long work;

  private final PlanTimer timer;
  private final Energy energy;
  private final TailEstimate tail;
  private final int width;
  private final long[] states;
  private final long[] state;
  private final long[] trialDone;
  private final double[] before;
  private final double[] slopeAfter;
  private double tailEnergy;

  /** Takes over {@code slots}, which begin with the machines at {@code start}. */
  WorkingPlan(
      PlanTimer timer, Energy energy, int[] slots, int fixed, long[] start, TailEstimate tail) {
    this.timer = timer;
    this.energy = energy;
    this.slots = slots;
    this.fixed = fixed;
    this.tail = tail;
    width = timer.width;
    trial = new int[slots.length];
    done = new long[slots.length];
    trialDone = new long[slots.length];
    before = new double[slots.length + 1];
    slopeAfter = new double[slots.length + 1];
    states = new long[(slots.length + 1) * width];
    state = new long[width];
    System.arraycopy(start, 0, states, 0, width);
    refresh();
  }

  double energy() {
    return before[slots.length] + tailEnergy;
  }

  /** Works everything out afresh, as is needed once the energy has changed. */
  void refresh() {
    settle(0, slots.length);
  }

  /**
   * Returns what the energy would rise by if the batches in [from, to) were those of {@link
   * #trial}, or {@link #REJECTED} as soon as that is sure to be more than {@code allowed}.
   *
   * <p>Past the change the batches are the same as before. So once the state is too, nothing else
   * differs; and while it leads the old one by at most d, the rest can save at most d times its
   * slopes, and at most all its energy.
   */
  double price(int from, int to, double allowed) {
    load(from);
    timer.run(trial, from, to, state, trialDone);
    double sum = before[from] + energy.sum(trial, from, to, trialDone);
    work += to - from;
    int at = to;
    for (int stride = 1; ; stride = Math.min(LONGEST_STRIDE, 2 * stride)) {
      long lead = 0;
      long differs = 0;
      for (int machine = 0; machine < width; machine++) {
        long earlier = states[at * width + machine] - state[machine];
        lead = BatchMachine.later(lead, earlier);
        differs |= earlier;
      }
      double rise = sum - before[at];
      if (differs == 0) {
        return rise;
      }
      if (at == slots.length) {
        return rise + tail.energy(state) - tailEnergy;
      }
      double bySlope = (double) lead * slopeAfter[at];
      double all = before[slots.length] - before[at];
      if (rise - (bySlope < all ? bySlope : all) - (double) lead * tail.slope > allowed) {
        return REJECTED;
      }
      int next = Slots.end(slots, Math.min(slots.length, at + stride) - 1);
      timer.run(slots, at, next, state, trialDone);
      sum += energy.sum(slots, at, next, trialDone);
      work += next - at;
      at = next;
    }
  }

  /** Goes back to an earlier plan. */
  void restore(int[] earlier) {
    System.arraycopy(earlier, 0, slots, 0, slots.length);
    refresh();
  }

  /** Makes the change that was just priced. */
  void accept(int from, int to) {
    System.arraycopy(trial, from, slots, from, to - from);
    settle(from, to);
  }

  private void settle(int from, int to) {
    for (int position = to - 1; position >= from; position--) {
      slopeAfter[position] = slopeAfter[position + 1] + energy.slope(Slots.job(slots[position]));
    }
    load(from);
    double sum = before[from];
    for (int at = from; at < slots.length; ) {
      int end = Slots.end(slots, at);
      timer.run(slots, at, end, state, done);
      sum += energy.sum(slots, at, end, done);
      work += end - at;
      long differs = 0;
      for (int machine = 0; machine < width; machine++) {
        differs |= states[end * width + machine] - state[machine];
        states[end * width + machine] = state[machine];
      }
      if (differs == 0 && end >= to && end < slots.length) {
        double rise = sum - before[end];
        for (int position = end; position <= slots.length; position++) {
          before[position] += rise;
        }
        return;
      }
      before[end] = sum;
      at = end;
    }
    tailEnergy = tail.energy(state);
  }

  private void load(int position) {
    System.arraycopy(states, position * width, state, 0, width);
  }
}
