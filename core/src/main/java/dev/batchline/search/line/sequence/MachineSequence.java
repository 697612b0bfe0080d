package dev.batchline.search.line.sequence;

import dev.batchline.search.line.timing.MachineTimer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The batches of one machine whose jobs have fixed ready times and leave together. All that a batch
 * hands on is its end and its family, which allows a change to be bounded in constant time.
 *
 * <p>Take a range of batches that runs as before, but on a machine that is free d later.
 *
 * <ul>
 *   <li>If d > 0, each batch up to the first that had idle time before it ends at least d later,
 *       and no other ends sooner. So the energy rises by at least d times those batches' marginal
 *       energies, since a hinge is never below its tangent and other costs never fall.
 *   <li>If d < 0, nothing changes from the first batch on that could not end sooner anyway. Those
 *       before it save at most what they would if each ran first. With only hinges and no downtime,
 *       they gain at most |d| each, so the tangent holds here too.
 * </ul>
 *
 * <p>Running sums give both in O(1). Most changes are rejected by that bound alone.
 */
final class MachineSequence extends BatchSequence {
  private final MachineTimer timer;
  private final boolean convex;
  private final boolean alike;
  private final boolean mayIdle;

  // By batch boundary: when the machine is free, and sums over the batches before.
  private long[] free = new long[1];
  private long[] busy = new long[1];
  private double[] marginal = new double[1];
  private double[] savable = new double[1];

  // By batch boundary: the next batch that follows idle time, and that could not end sooner.
  private int[] nextIdle = new int[1];
  private int[] nextEarliest = new int[1];

  MachineSequence(int index, int machine, Energy energy, MachineTimer timer, Surroundings around) {
    super(index, machine, energy, around);
    this.timer = timer;
    free[0] = around.start()[0];
    convex = energy.isConvex() && !timer.space.hasDowntime;
    alike = timer.space.machinesRunAlike;
    mayIdle = timer.space.hasDowntime || timer.space.hasReadyTimes;
  }

  @Override
  public long timeBefore(int batch) {
    return free[batch];
  }

  @Override
  double estimate(Change change, Edit edit) {
    long time = free[edit.from];
    int family = familyBefore(edit.from);
    double sum = before[edit.from];
    for (int piece = 0; piece < edit.pieces; piece++) {
      PricedBatch[] source = change.batchesOf(edit.source[piece]);
      int at = edit.first[piece];
      int end = edit.end[piece];
      MachineSequence old = end - at > 1 ? timedAlike(change, edit.source[piece]) : null;
      for (int timed = old == null ? end : at + 1; at < timed; at++) {
        PricedBatch batch = source[at];
        time = timer.end(batch, machine, time, timer.fullSetup(batch, family));
        sum += energy.at(batch, time) + fixedEnergy(batch, family);
        family = batch.family;
        work++;
      }
      if (old != null) {
        sum += old.leastEnergy(at, end, time);
        time = old.earliestEnd(at, end, time);
        family = source[end - 1].family;
      }
    }
    return sum + after(time) - total();
  }

  @Override
  double price(Change change, Edit edit, double allowed) {
    long time = free[edit.from];
    int family = familyBefore(edit.from);
    double sum = before[edit.from];
    double most = total() + allowed;
    for (int piece = 0; piece < edit.pieces; piece++) {
      PricedBatch[] source = change.batchesOf(edit.source[piece]);
      MachineSequence old = timedAlike(change, edit.source[piece]);
      boolean last = piece == edit.pieces - 1;
      for (int at = edit.first[piece], end = edit.end[piece]; at < end; ) {
        PricedBatch batch = source[at++];
        time = timer.end(batch, machine, time, timer.fullSetup(batch, family));
        sum += energy.at(batch, time) + fixedEnergy(batch, family);
        family = batch.family;
        work++;
        if (old != null && time == old.free[at]) {
          sum += old.before[end] - old.before[at];
          time = old.free[end];
          family = source[end - 1].family;
          break;
        }
        if (last
            && (at & 3) == 0
            && sum + leastEnergy(at, end, time) + after(earliestEnd(at, end, time)) > most) {
          return WorkingPlan.REJECTED;
        }
      }
    }
    return sum + after(time) - total();
  }

  /** Returns the source of a piece, if its times would hold on this machine too. */
  private @Nullable MachineSequence timedAlike(Change change, int source) {
    if (source == index) {
      return this;
    }
    return alike && source != Edit.NEW ? (MachineSequence) change.sequence(source) : null;
  }

  /** Bounds the energy of batches [from, to) on a machine that is free at {@code time}. */
  private double leastEnergy(int from, int to, long time) {
    long delay = time - free[from];
    int idle = mayIdle ? Math.min(to, nextIdle[from]) : to;
    double rise = (double) delay * (marginal[idle] - marginal[from]);
    if (delay < 0) {
      double all = savable[from] - savable[mayIdle ? Math.min(to, nextEarliest[from]) : to];
      rise = convex && rise > all ? rise : all;
    }
    return before[to] - before[from] + rise;
  }

  /** Bounds the end of batches [from, to) on a machine that is free at {@code time}. */
  private long earliestEnd(int from, int to, long time) {
    long packed = time + busy[to] - busy[from];
    if (!mayIdle) {
      return packed;
    }
    boolean noSooner = time >= free[from] || nextEarliest[from] < to;
    return noSooner ? Math.max(packed, free[to]) : packed;
  }

  /** Returns the energy that follows from when the last batch ends. */
  private double after(long time) {
    return tail.energy(time)
        + (energy.closingWeight == 0 ? 0 : energy.closingWeight * timer.overrun(time, machine));
  }

  private double fixedEnergy(PricedBatch batch, int family) {
    if (!energy.hasBatchCosts) {
      return batch.penalty;
    }
    return batch.placedOn == machine && batch.placedAfter == family
        ? batch.fixedEnergy
        : energy.ofBatch(batch, machine, family);
  }

  @Override
  void grow(int boundaries) {
    free = Arrays.copyOf(free, boundaries);
    busy = Arrays.copyOf(busy, boundaries);
    marginal = Arrays.copyOf(marginal, boundaries);
    savable = Arrays.copyOf(savable, boundaries);
    nextIdle = Arrays.copyOf(nextIdle, boundaries);
    nextEarliest = Arrays.copyOf(nextEarliest, boundaries);
  }

  @Override
  void settle(int from, int to, int oldTo) {
    int family = familyBefore(from);
    for (int at = from; at < size; at++) {
      PricedBatch batch = batches[at];
      if (batch.placedOn != machine || batch.placedAfter != family) {
        place(batch, family);
      }
      if (batch.timedFrom != free[at]) {
        batch.timedFrom = free[at];
        batch.end = timer.end(batch, machine, free[at], batch.fullSetup);
        batch.energy = energy.at(batch, batch.end);
        batch.marginal = energy.marginal(batch, batch.end);
      }
      free[at + 1] = batch.end;
      busy[at + 1] = busy[at] + batch.fullSetup + batch.work;
      before[at + 1] = before[at] + (batch.energy + batch.fixedEnergy);
      marginal[at + 1] = marginal[at] + batch.marginal;
      savable[at + 1] = savable[at] + (batch.energy - batch.leastEnergy);
      family = batch.family;
    }
    work += size - from;
    nextIdle[size] = size;
    nextEarliest[size] = size;
    for (int at = size - 1; mayIdle && at >= 0; at--) {
      boolean idles = free[at + 1] - free[at] != busy[at + 1] - busy[at];
      nextIdle[at] = idles ? at : nextIdle[at + 1];
      nextEarliest[at] = free[at + 1] == batches[at].earliestEnd ? at : nextEarliest[at + 1];
    }
    tailEnergy = after(free[size]);
  }

  private void place(PricedBatch batch, int family) {
    batch.fixedEnergy = fixedEnergy(batch, family);
    batch.machine = machine;
    batch.placedOn = machine;
    batch.placedAfter = family;
    batch.fullSetup = timer.fullSetup(batch, family);
    batch.earliestEnd = timer.end(batch, machine, 0, batch.fullSetup);
    batch.leastEnergy = energy.at(batch, batch.earliestEnd);
    batch.timedFrom = -1;
  }
}
