package dev.batchline.search.line.sequence;

import dev.batchline.cost.CalendarCosts;
import dev.batchline.cost.ShapedCosts;
import dev.batchline.model.Column;
import dev.batchline.search.line.plan.JobCosts;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * One sum over jobs in an {@link Energy}. A job adds its rate for each tick after its origin (a
 * hinge), or once (a step), or else whatever a plug-in's cost has risen by since time 0.
 */
final class EnergyTerm {
  /** By the {@link TermClock}; {@link Column#ABSENT} for a job that adds nothing. */
  final long[] origin;

  final boolean isStep;
  final @Nullable JobCosts opaque;

  /** What the objective is worth when this term is 0. */
  final double offset;

  /** About what one job adds when it ends one job later, and more than 0. */
  final double unit;

  /** Null if every rate is 1. For a plug-in, the costs at time 0. */
  private final long @Nullable [] rates;

  /** The mean of the rates above 0, or 0 if levelling is of no use. */
  private double meanRate;

  private double levelled;

  /** What the energy multiplies this term by. */
  double weight = 1;

  private EnergyTerm(
      long[] origin,
      long @Nullable [] rates,
      boolean isStep,
      @Nullable JobCosts opaque,
      double offset,
      double unit) {
    this.origin = origin;
    this.rates = rates;
    this.isStep = isStep;
    this.opaque = opaque;
    this.offset = offset;
    this.unit = Math.max(1, unit);
  }

  /** Returns the time by which jobs pass their limits, which the caller may change. */
  static EnergyTerm overrun(long[] limits, SearchSpace space) {
    return new EnergyTerm(limits, null, false, null, 0, space.step);
  }

  /** Returns a term that differs from a sum of job costs by its {@link #offset}. */
  static EnergyTerm of(JobCosts costs, SearchSpace space, TermClock clock) {
    long[] zeros = space.instance.zeros().values;
    ShapedCosts shaped = costs.source.shape();
    if (shaped == null) {
      long[] atStart = new long[space.jobs];
      double rise = 0;
      for (int job = 0; job < space.jobs; job++) {
        atStart[job] = costs.cost(job, 0);
        rise += (double) (costs.cost(job, space.instance.horizon) - atStart[job]);
      }
      double offset = Arrays.stream(atStart).asDoubleStream().sum();
      return new EnergyTerm(zeros, atStart, false, costs, offset, rise / space.jobs / space.jobs);
    }
    boolean linear = shaped.kind == Kind.LINEAR;
    boolean step = shaped.kind == Kind.STEP;
    double offset = linear ? (double) shaped.value(zeros) : 0;
    double unit = (double) shaped.totalRate / space.jobs * (step ? 1 : space.step);
    long[] origin =
        costs.source instanceof CalendarCosts ? shaped.origin : clock.moments(shaped.origin);
    EnergyTerm term =
        new EnergyTerm(linear ? zeros : origin, shaped.rate, step, null, offset, unit);
    LongSummaryStatistics rates =
        Arrays.stream(shaped.rate).filter(rate -> rate > 0).summaryStatistics();
    term.meanRate = !linear && !step && rates.getMin() < rates.getMax() ? rates.getAverage() : 0;
    return term;
  }

  /**
   * Makes the cheap jobs dearer for a while, by this share of the way to the mean.
   *
   * @return whether that has changed the term
   */
  boolean level(double share) {
    boolean changes = meanRate > 0 && share != levelled;
    levelled = meanRate > 0 ? share : 0;
    return changes;
  }

  double rate(int job) {
    double rate = rates == null ? 1 : (double) rates[job];
    return weight
        * (levelled > 0 && rate > 0 && rate < meanRate
            ? rate + levelled * (meanRate - rate)
            : rate);
  }

  double at(int job, long worked, long moment) {
    if (opaque != null && rates != null) {
      return weight * (double) (opaque.cost(job, worked) - rates[job]);
    }
    long past = moment - origin[job];
    return past <= 0 ? 0 : rate(job) * (isStep ? 1 : (double) past);
  }
}
