package dev.batchline.cost;

import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.spi.Shape.Kind;
import java.util.Arrays;

/**
 * Costs of a declared shape, in arrays that are never written to. A job that does not count has
 * rate 0 in a sum, and origin {@link Column#ABSENT} in a maximum.
 */
public final class ShapedCosts extends Costs {
  public final Kind kind;
  public final long[] rate;
  public final long[] origin;

  /** The sum of all rates; in a maximum it may be clipped. */
  public final long totalRate;

  private final Column rates;
  private final Column origins;

  ShapedCosts(boolean isSum, Kind kind, Column rates, Column origins) {
    super(isSum, rates.scale + (kind == Kind.STEP ? 0 : origins.scale));
    this.kind = kind;
    this.rates = rates;
    this.origins = origins;
    rate = rates.values;
    origin = origins.values;
    totalRate = rates.total;
  }

  /** Builds costs from figures that may have empty cells; {@code origins} is in ticks. */
  static ShapedCosts of(boolean isSum, Kind kind, Column rates, Column origins) {
    // A hinge or step never reaches an absent origin, so a sum can keep those.
    if (rates.isFull() && (origins.isFull() || !isSum || kind != Kind.LINEAR)) {
      return new ShapedCosts(isSum, kind, rates, origins);
    }
    long[] rate = rates.values.clone();
    long[] origin = origins.values.clone();
    for (int job = 0; job < rate.length; job++) {
      if (rate[job] == Column.ABSENT || origin[job] == Column.ABSENT) {
        rate[job] = 0;
        origin[job] = isSum ? 0 : Column.ABSENT;
      }
    }
    return new ShapedCosts(
        isSum,
        kind,
        new Column("rate", rate, rates.scale),
        new Column("origin", origin, origins.scale));
  }

  /** Returns the objective "when {@code job} ends". */
  public static ShapedCosts completionOf(Instance instance, int job) {
    long[] origin = new long[instance.jobs];
    Arrays.fill(origin, Column.ABSENT);
    origin[job] = 0;
    return new ShapedCosts(
        false, Kind.LINEAR, instance.traits.ones(), new Column("origin", origin, instance.scale));
  }

  /** Returns the objective "when the last job ends". */
  public static ShapedCosts lastCompletion(Instance instance) {
    return new ShapedCosts(false, Kind.LINEAR, instance.traits.ones(), instance.zeros());
  }

  /** Returns the objective under which every schedule costs 0. */
  public static ShapedCosts none(Instance instance) {
    return new ShapedCosts(true, Kind.LINEAR, instance.zeros(), instance.zeros());
  }

  /** Returns whether every schedule costs 0 under {@code costs}. */
  public static boolean isNone(Costs costs) {
    return costs.isSum && costs instanceof ShapedCosts shaped && shaped.totalRate == 0;
  }

  public boolean isNeverNegative() {
    return kind != Kind.LINEAR || origins.max <= 0;
  }

  /** Returns whether no value overflows for times up to {@code time}. */
  public boolean fitsTimesUpTo(long time) {
    return magnitude(time) <= MAX_VALUE;
  }

  /** Returns the most that a value, or a delay times all rates, can be in size; saturating. */
  long magnitude(long horizon) {
    long reach = horizon + Math.max(0, -origins.min);
    if (kind == Kind.LINEAR) {
      reach = Math.max(reach, origins.max);
    }
    return Decimals.saturatedMultiply(
        isSum ? rates.total : rates.max, kind == Kind.STEP ? 1 : reach);
  }

  @Override
  public long cost(int job, long completion) {
    // A hinge or step is never below 0, so there a job that does not count may cost that.
    if (!isSum && kind == Kind.LINEAR && origin[job] == Column.ABSENT) {
      return NOTHING;
    }
    long past = completion - origin[job];
    // Sign bits instead of branches: whether a job is late is not predictable.
    return rate[job]
        * (kind == Kind.LINEAR ? past : kind == Kind.HINGE ? past & ~(past >> 63) : -past >>> 63);
  }

  @Override
  public long cost(int i, int j, long[] completion) {
    if (!isSum || kind == Kind.STEP) {
      return super.cost(i, j, completion);
    }
    long hinge = kind == Kind.HINGE ? -1 : 0;
    long value = 0;
    for (int job = i; totalRate > 0 && job < j; job++) {
      long past = completion[job - i] - origin[job];
      value += rate[job] * (past & ~(past >> 63 & hinge));
    }
    return value;
  }

  @Override
  public long latest(int job, long threshold, long horizon) {
    if (cost(job, horizon) <= threshold) {
      return Column.ABSENT;
    }
    if (rate[job] == 0 || (kind != Kind.LINEAR && threshold < 0)) {
      return -1;
    }
    long slack =
        kind == Kind.STEP ? 0 : rate[job] == 1 ? threshold : Math.floorDiv(threshold, rate[job]);
    return Math.max(-1, origin[job] + slack);
  }

  @Override
  public boolean hasSlopes() {
    return kind != Kind.STEP;
  }

  @Override
  public long slope(int job) {
    return rate[job];
  }

  @Override
  public boolean isUniform() {
    return rates.isConstant() && origins.isConstant();
  }

  @Override
  public ShapedCosts ofLastJob() {
    long[] last = new long[rate.length];
    last[last.length - 1] = rate[last.length - 1];
    return new ShapedCosts(true, kind, new Column("rate", last, rates.scale), origins);
  }

  @Override
  public ShapedCosts select(int[] order) {
    return new ShapedCosts(isSum, kind, rates.select(order), origins.select(order));
  }
}
