package dev.batchline.cost;

import dev.batchline.model.Bisection;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An objective on one instance: job costs in units of 10^-scale, for times in ticks up to the
 * horizon. No value of any schedule passes {@link #MAX_VALUE} either way.
 */
public abstract sealed class Costs permits ShapedCosts, CalendarCosts, OpaqueCosts, SummedCosts {
  public static final long MAX_VALUE = (1L << 62) - 1;

  /** The cost of a job that does not enter a maximum. */
  public static final long NOTHING = -MAX_VALUE - 1;

  public final boolean isSum;
  public final int scale;

  Costs(boolean isSum, int scale) {
    this.isSum = isSum;
    this.scale = scale;
  }

  /** Returns a job's cost, which never falls as {@code completion} rises. */
  public abstract long cost(int job, long completion);

  /** Returns the value of jobs (i..j], whose completion times come first in the array. */
  public long cost(int i, int j, long[] completion) {
    long value = empty();
    for (int job = i; job < j; job++) {
      value = combine(value, cost(job, completion[job - i]));
    }
    return value;
  }

  /** Returns the value of all jobs. */
  public final long value(long[] completion) {
    return cost(0, completion.length, completion);
  }

  /** Returns the costs of {@code Instance.select(order)}, for the calling thread's own use. */
  public abstract Costs select(int[] order);

  /** Returns the value of no jobs. */
  public final long empty() {
    return isSum ? 0 : NOTHING;
  }

  public final long combine(long value, long cost) {
    return isSum ? value + cost : Math.max(value, cost);
  }

  /**
   * Returns the last time at which a job costs at most {@code threshold}: negative if there is
   * none, {@link Column#ABSENT} if the horizon will do.
   */
  public long latest(int job, long threshold, long horizon) {
    return cost(job, horizon) <= threshold
        ? Column.ABSENT
        : Bisection.first(-1, horizon, time -> cost(job, time) > threshold) - 1;
  }

  /**
   * Returns the instance whose plans are those in which no job costs more than {@code threshold}.
   */
  public final Instance within(Instance instance, long threshold) {
    long[] deadlines = instance.times.deadline().values.clone();
    for (int job = 0; job < deadlines.length; job++) {
      deadlines[job] = Math.min(deadlines[job], latest(job, threshold, instance.horizon));
    }
    return instance.withDeadlines(deadlines);
  }

  /**
   * Returns the one shape that the costs declare, if any. Under working hours it is in calendar
   * time.
   */
  public final @Nullable ShapedCosts shape() {
    return this instanceof CalendarCosts calendar
        ? calendar.dated
        : this instanceof ShapedCosts shaped ? shaped : null;
  }

  public final boolean isDeclared() {
    return shape() != null;
  }

  /** Returns the costs that add up to these, none of which is a sum of others. */
  public final Stream<Costs> terms() {
    return this instanceof SummedCosts sum
        ? Stream.concat(sum.one.terms(), sum.other.terms())
        : Stream.of(this);
  }

  /** Returns whether all jobs are known to have the same cost function. */
  public boolean isUniform() {
    return false;
  }

  /** Returns the sum in which only the last job counts. The costs must be declared. */
  public Costs ofLastJob() {
    throw new IllegalStateException("These costs declare no shape");
  }

  /** Returns whether each job's cost rises by at most its {@link #slope} with each tick. */
  public boolean hasSlopes() {
    return false;
  }

  public long slope(int job) {
    return 0;
  }

  /** Returns whether some cost was too large to hold, so that values may be understated. */
  public boolean isClipped() {
    return false;
  }
}
