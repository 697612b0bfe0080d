package dev.batchline.search;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Column;
import dev.batchline.spi.Shape.Kind;

/** One part of an {@link Energy}: a sum over jobs that is never negative nor falls with time. */
abstract class Term {
  /** Returns the sum over the whole batches in [from, to), whose jobs end at {@code done}. */
  abstract double sum(int[] slots, int from, int to, long[] done);

  /** Returns the most that the job adds for one tick of delay. */
  abstract double slope(int job);

  /** Returns about what one job adds when it ends one job later, and more than 0. */
  abstract double unit();

  /** Returns a term that differs from a sum objective by a constant. */
  static Term of(JobCosts costs, Floor floor) {
    if (costs.source instanceof ShapedCosts shaped && shaped.kind != Kind.STEP) {
      long[] origin = shaped.kind == Kind.HINGE ? shaped.origin : floor.instance.zeros().values;
      return new Hinges(shaped.rate, origin, floor.step);
    }
    return new Rises(costs, floor);
  }

  private static final class Hinges extends Term {
    private final long[] rate;
    private final long[] origin;
    private final double unit;

    Hinges(long[] rate, long[] origin, double step) {
      this.rate = rate;
      this.origin = origin;
      double rates = 0;
      for (long each : rate) {
        rates += (double) each;
      }
      unit = Math.max(1, rates / rate.length * step);
    }

    @Override
    double sum(int[] slots, int from, int to, long[] done) {
      long sum = 0;
      for (int position = from; position < to; position++) {
        int job = Slots.job(slots[position]);
        sum += rate[job] * Runner.later(done[position] - origin[job], 0);
      }
      return (double) sum;
    }

    @Override
    double slope(int job) {
      return (double) rate[job];
    }

    @Override
    double unit() {
      return unit;
    }
  }

  /** What any costs have risen by since time 0. */
  private static final class Rises extends Term {
    /** Steeper than any cost, yet small enough to add up. */
    private static final double CLIFF = Costs.MAX_VALUE * 2.0;

    private final JobCosts costs;
    private final long[] atStart;
    private final double unit;

    Rises(JobCosts costs, Floor floor) {
      this.costs = costs;
      atStart = new long[floor.jobs];
      double rise = 0;
      for (int job = 0; job < floor.jobs; job++) {
        atStart[job] = costs.source.cost(job, 0);
        rise += (double) (costs.source.cost(job, floor.instance.horizon) - atStart[job]);
      }
      boolean steps = costs.source instanceof ShapedCosts;
      unit = Math.max(1, rise / floor.jobs / (steps ? 1 : floor.jobs));
    }

    @Override
    double sum(int[] slots, int from, int to, long[] done) {
      long sum = 0;
      for (int position = from; position < to; position++) {
        int job = Slots.job(slots[position]);
        sum += costs.cost(job, done[position]) - atStart[job];
      }
      return (double) sum;
    }

    @Override
    double slope(int job) {
      return CLIFF;
    }

    @Override
    double unit() {
      return unit;
    }
  }

  /** The time by which jobs pass their limits: deadlines, or what a maximum allows them. */
  static final class Overrun extends Term {
    final long[] limit;
    private final double step;

    Overrun(long[] limit, double step) {
      this.limit = limit;
      this.step = step;
    }

    @Override
    double sum(int[] slots, int from, int to, long[] done) {
      double sum = 0;
      for (int position = from; position < to; position++) {
        long over = done[position] - limit[Slots.job(slots[position])];
        if (over > 0) {
          sum += (double) over;
        }
      }
      return sum;
    }

    @Override
    double slope(int job) {
      return limit[job] == Column.ABSENT ? 0 : 1;
    }

    @Override
    double unit() {
      return step;
    }
  }
}
