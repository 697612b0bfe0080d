package dev.batchline.search.line.sequence;

import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.BatchTimer;
import dev.batchline.shop.BatchMachine;
import java.util.Arrays;

/**
 * Batches on any line, with the {@link BatchTimer}'s state at every boundary between them.
 *
 * <p>A change is timed from the boundary before it. Past the change the batches are the same as
 * before, so once the state is too, nothing else differs. While the state leads the old one by at
 * most d, the rest can save at most d times its slopes, if it has only hinges and no downtime, and
 * never more than all its energy.
 */
final class LineSequence extends BatchSequence {
  private static final int LONGEST_STRIDE = 16;

  private final BatchTimer timer;
  private final int width;
  private final long[] state;
  private long[] states;

  /** The sum of the steepest slopes of the batches before each index. */
  private double[] slopes = new double[1];

  LineSequence(int index, int machine, Energy energy, BatchTimer timer, Surroundings around) {
    super(index, machine, energy, around);
    this.timer = timer;
    width = timer.width;
    state = new long[width];
    states = around.start().clone();
  }

  @Override
  public long timeBefore(int batch) {
    long time = 0;
    for (int place = timer.firstVarying; place < timer.times; place++) {
      time = Math.max(time, states[batch * width + place]);
    }
    return time;
  }

  @Override
  double estimate(Change change, Edit edit) {
    return tail.slope == 0 ? before[edit.from] - total() : Double.NEGATIVE_INFINITY;
  }

  @Override
  double price(Change change, Edit edit, double allowed) {
    System.arraycopy(states, edit.from * width, state, 0, width);
    double sum = before[edit.from];
    for (int piece = 0; piece < edit.pieces - 1; piece++) {
      PricedBatch[] source = change.batchesOf(edit.source[piece]);
      for (int at = edit.first[piece]; at < edit.end[piece]; at++) {
        sum += run(source[at]);
      }
    }
    int at = edit.to;
    for (int stride = 1; ; stride = Math.min(LONGEST_STRIDE, 2 * stride)) {
      double rise = sum - before[at];
      if (at == size) {
        return rise + tail.energy(state) + energy.ofClosing(state, machine) - tailEnergy;
      }
      if (Arrays.equals(
          state, timer.times, width, states, at * width + timer.times, (at + 1) * width)) {
        long lead = 0;
        long differs = 0;
        for (int place = timer.firstVarying; place < timer.times; place++) {
          long earlier = states[at * width + place] - state[place];
          lead = BatchMachine.later(lead, earlier);
          differs |= earlier;
        }
        if (differs == 0) {
          return rise;
        }
        if (rise - mostSaved(at, lead) > allowed) {
          return WorkingPlan.REJECTED;
        }
      }
      for (int next = Math.min(size, at + stride); at < next; at++) {
        sum += rerun(at);
      }
    }
  }

  private double mostSaved(int at, long lead) {
    if (lead == 0) {
      return 0;
    }
    double all = before[size] - before[at];
    if (timer.space.hasDowntime) {
      return tail.slope == 0 ? all + tailEnergy : Double.POSITIVE_INFINITY;
    }
    double bySlope = (double) lead * (slopes[size] - slopes[at]);
    return (energy.isConvex() && bySlope < all ? bySlope : all) + (double) lead * tail.slope;
  }

  private double run(PricedBatch batch) {
    work += timer.leaveTogether ? 1 : batch.count;
    return energy.run(batch, machine == SearchSpace.ANY_MACHINE ? batch.machine : machine, state);
  }

  /** Runs a batch after the same set of jobs as before, so only the varying times advance. */
  private double rerun(int at) {
    if (timer.firstVarying == 0) {
      return run(batches[at]);
    }
    work++;
    PricedBatch batch = batches[at];
    double fixed = energy.ofBatch(batch, machine, timer.lastFamily(state, machine));
    return fixed + energy.at(batch, timer.readvance(batch, state, states, (at + 1) * width));
  }

  @Override
  void grow(int boundaries) {
    states = Arrays.copyOf(states, boundaries * width);
    slopes = Arrays.copyOf(slopes, boundaries);
  }

  @Override
  void settle(int from, int to, int oldTo) {
    System.arraycopy(states, from * width, state, 0, width);
    double sum = before[from];
    double oldSlopes = to < size ? slopes[oldTo] : 0;
    if (to != oldTo && to < size) {
      System.arraycopy(slopes, oldTo + 1, slopes, to + 1, size - to);
      System.arraycopy(states, (oldTo + 1) * width, states, (to + 1) * width, (size - to) * width);
      System.arraycopy(before, oldTo + 1, before, to + 1, size - to);
    }
    for (int at = from; at < to; at++) {
      slopes[at + 1] = slopes[at] + batches[at].slope;
    }
    raiseAfter(slopes, to, slopes[to] - oldSlopes);
    for (int at = from; at < size; at++) {
      if (machine != SearchSpace.ANY_MACHINE) {
        batches[at].machine = machine;
      }
      sum += at < to ? run(batches[at]) : rerun(at);
      long differs = 0;
      for (int place = at < to ? 0 : timer.firstVarying; place < width; place++) {
        differs |= states[(at + 1) * width + place] - state[place];
        states[(at + 1) * width + place] = state[place];
      }
      if (differs == 0 && at >= to) {
        raiseAfter(before, at, sum - before[at + 1]);
        return;
      }
      before[at + 1] = sum;
    }
    tailEnergy = tail.energy(state) + energy.ofClosing(state, machine);
  }

  private void raiseAfter(double[] sums, int boundary, double rise) {
    int end = rise == 0 ? 0 : size + 1;
    for (int later = boundary + 1; later < end; later++) {
      sums[later] += rise;
    }
  }
}
