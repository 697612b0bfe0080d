package dev.batchline.search.line.sequence;

import dev.batchline.model.Bisection;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.timing.BatchTimer;
import dev.batchline.shop.BatchMachine;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Batches that run one after another, with the energy and the {@link BatchTimer}'s state at every
 * boundary between them. A plan has one sequence for each batch machine if the machines do not
 * affect each other, and otherwise one in all.
 *
 * <p>A change is timed from the boundary before it. Past the change the batches are the same as
 * before, so once the state is too, nothing else differs. While the state leads the old one by at
 * most d, the rest can save at most d times its slopes, if it has only hinges and no downtime, and
 * never more than all its energy.
 */
public final class BatchSequence {
  private static final int LONGEST_STRIDE = 16;

  /** The sequence's place in its plan. */
  public final int index;

  /** The batch machine, or {@link SearchSpace#ANY_MACHINE} if each batch names its own. */
  public final int machine;

  public PricedBatch[] batches = new PricedBatch[0];
  public int size;

  private final Energy energy;
  private final TailEstimate tail;
  private final BatchTimer timer;
  private final int width;
  private final long[] state;
  private long[] states;

  /** The sum of the steepest slopes of the batches before each index. */
  private double[] slopes = new double[1];

  /** The {@link SearchSpace#rank}s of the jobs next to a stretch, which its own lie between. */
  final int rankBefore;

  final int rankAfter;

  /** The energy of the batches before each index. */
  private double[] before = new double[1];

  private double tailEnergy;

  /** The number of batches timed so far: a measure of effort that repeats exactly. */
  long work;

  private final int firstFamily;
  private PricedBatch[] incoming = new PricedBatch[8];
  private int incomingCount;

  BatchSequence(int index, int machine, Energy energy, Surroundings around) {
    this.index = index;
    this.machine = machine;
    this.energy = energy;
    tail = around.tail();
    timer = energy.timer;
    width = timer.width;
    state = new long[width];
    states = around.start().clone();
    rankBefore = around.rankBefore();
    rankAfter = around.rankAfter();
    int first = machine == SearchSpace.ANY_MACHINE ? energy.timer.space.machines[0] : machine;
    firstFamily = energy.timer.lastFamily(around.start(), first);
  }

  /** Returns the family of the batch before this index, or the one that the machine starts with. */
  public int familyBefore(int batch) {
    return batch == 0 ? firstFamily : batches[batch - 1].family;
  }

  /** Returns when the line is done with the batches before this index. */
  public long timeBefore(int batch) {
    long time = 0;
    for (int place = timer.firstVarying; place < timer.times; place++) {
      time = Math.max(time, states[batch * width + place]);
    }
    return time;
  }

  /** Returns a lower bound on the rise in energy that an edit causes, without timing it. */
  double estimate(Edit edit) {
    return tail.slope == 0 ? before[edit.from] - total() : Double.NEGATIVE_INFINITY;
  }

  /** Returns the rise in energy, or infinity once it is sure to be above {@code allowed}. */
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

  /** Times the batches again. Those in [from, to) have taken the place of [from, oldTo). */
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

  double total() {
    return before[size] + tailEnergy;
  }

  /** Returns the number of batches that are done by {@code time}. */
  public int countUntil(long time) {
    return (int) Bisection.first(0, size + 1, count -> timeBefore((int) count) > time) - 1;
  }

  /** Orders the batches by due time, and leaves them to be settled. */
  void sortByDueTime() {
    Arrays.sort(batches, 0, size, Comparator.comparingLong(PricedBatch::dueTime));
  }

  /** Returns the gap nearest to batches [first, end) at which a due time is in order. */
  int gapFor(long due, int first, int end) {
    int gap = first;
    while (gap > 0 && batches[gap - 1].dueTime() > due) {
      gap--;
    }
    if (gap < first) {
      return gap;
    }
    gap = end;
    while (gap < size && batches[gap].dueTime() < due) {
      gap++;
    }
    return gap;
  }

  void append(PricedBatch batch) {
    makeRoom(size + 1);
    batches[size++] = batch;
  }

  /** Collects an edit's batches. All of a change's edits must do so before any is applied. */
  void collect(Change change, Edit edit) {
    incomingCount = 0;
    for (int piece = 0; piece < edit.pieces - 1; piece++) {
      int count = edit.end[piece] - edit.first[piece];
      if (incomingCount + count > incoming.length) {
        incoming = Arrays.copyOf(incoming, 2 * (incomingCount + count));
      }
      PricedBatch[] source = change.batchesOf(edit.source[piece]);
      System.arraycopy(source, edit.first[piece], incoming, incomingCount, count);
      incomingCount += count;
    }
  }

  void apply(Edit edit) {
    int to = edit.from + incomingCount;
    makeRoom(size + to - edit.to);
    if (to != edit.to) {
      System.arraycopy(batches, edit.to, batches, to, size - edit.to);
    }
    System.arraycopy(incoming, 0, batches, edit.from, incomingCount);
    size += to - edit.to;
    settle(edit.from, to, edit.to);
  }

  private void makeRoom(int needed) {
    if (needed > batches.length) {
      batches = Arrays.copyOf(batches, needed + needed / 2 + 2);
      before = Arrays.copyOf(before, batches.length + 1);
      states = Arrays.copyOf(states, before.length * width);
      slopes = Arrays.copyOf(slopes, before.length);
    }
  }
}
