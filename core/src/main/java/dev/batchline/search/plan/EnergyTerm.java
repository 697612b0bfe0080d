package dev.batchline.search.plan;

import dev.batchline.cost.Costs;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Column;
import dev.batchline.shop.BatchMachine;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/** One part of the annealing energy: a sum over jobs that is never negative nor falls with time. */
public abstract class EnergyTerm {
  /** Returns the sum over the whole batches in [from, to), whose jobs end at {@code done}. */
  public abstract double sum(int[] slots, int from, int to, long[] done);

  /** Returns the most that the job adds for one tick of delay. */
  public abstract double slope(int job);

  /** Returns about what one job adds when it ends one job later, and more than 0. */
  public abstract double unit();

  /**
   * Makes the cheap jobs dearer for a while, by this share of the way to the mean.
   *
   * @return whether that has changed the term
   */
  public boolean level(double share) {
    return false;
  }

  /** Returns a term that differs from a sum objective by a constant. */
  public static EnergyTerm of(JobCosts costs, SearchSpace space) {
    if (costs.source instanceof ShapedCosts shaped && shaped.kind != Kind.STEP) {
      long[] origin = shaped.kind == Kind.HINGE ? shaped.origin : space.instance.zeros().values;
      return new Hinges(shaped.rate, origin, space.step, shaped.kind == Kind.HINGE);
    }
    return new Rises(costs, space);
  }

  private static final class Hinges extends EnergyTerm {
    private final long[] trueRate;
    private final long[] origin;
    private final double unit;

    /** The mean of the rates above 0, or 0 if levelling is of no use. */
    private final double meanRate;

    private long[] rate;
    private double levelled;

    Hinges(long[] rate, long[] origin, double step, boolean hasDueDates) {
      trueRate = rate;
      this.rate = rate;
      this.origin = origin;
      LongSummaryStatistics rates =
          Arrays.stream(rate).filter(each -> each > 0).summaryStatistics();
      unit = Math.max(1, (double) rates.getSum() / rate.length * step);
      meanRate = hasDueDates && rates.getMin() < rates.getMax() ? rates.getAverage() : 0;
    }

    /** The rates at most double in all, which a sum still holds. */
    @Override
    public boolean level(double share) {
      if (meanRate == 0 || share == levelled) {
        return false;
      }
      levelled = share;
      rate = trueRate.clone();
      for (int job = 0; job < rate.length; job++) {
        if (rate[job] > 0 && (double) rate[job] < meanRate) {
          rate[job] += Math.round(share * (meanRate - (double) rate[job]));
        }
      }
      return true;
    }

    @Override
    public double sum(int[] slots, int from, int to, long[] done) {
      long sum = 0;
      for (int position = from; position < to; position++) {
        int job = Slots.job(slots[position]);
        sum += rate[job] * BatchMachine.later(done[position] - origin[job], 0);
      }
      return (double) sum;
    }

    @Override
    public double slope(int job) {
      return (double) rate[job];
    }

    @Override
    public double unit() {
      return unit;
    }
  }

  /** What any costs have risen by since time 0. */
  private static final class Rises extends EnergyTerm {
    /** Steeper than any cost, yet small enough to add up. */
    private static final double CLIFF = Costs.MAX_VALUE * 2.0;

    private final JobCosts costs;
    private final long[] atStart;
    private final double unit;

    Rises(JobCosts costs, SearchSpace space) {
      this.costs = costs;
      atStart = new long[space.jobs];
      double rise = 0;
      for (int job = 0; job < space.jobs; job++) {
        atStart[job] = costs.source.cost(job, 0);
        rise += (double) (costs.source.cost(job, space.instance.horizon) - atStart[job]);
      }
      boolean steps = costs.source instanceof ShapedCosts;
      unit = Math.max(1, rise / space.jobs / (steps ? 1 : space.jobs));
    }

    @Override
    public double sum(int[] slots, int from, int to, long[] done) {
      long sum = 0;
      for (int position = from; position < to; position++) {
        int job = Slots.job(slots[position]);
        sum += costs.cost(job, done[position]) - atStart[job];
      }
      return (double) sum;
    }

    @Override
    public double slope(int job) {
      return CLIFF;
    }

    @Override
    public double unit() {
      return unit;
    }
  }

  /** The time by which jobs pass their limits: deadlines, or what a maximum allows them. */
  public static final class Overrun extends EnergyTerm {
    public final long[] limit;
    private final double step;

    public Overrun(long[] limit, double step) {
      this.limit = limit;
      this.step = step;
    }

    @Override
    public double sum(int[] slots, int from, int to, long[] done) {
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
    public double slope(int job) {
      return limit[job] == Column.ABSENT ? 0 : 1;
    }

    @Override
    public double unit() {
      return step;
    }
  }
}
