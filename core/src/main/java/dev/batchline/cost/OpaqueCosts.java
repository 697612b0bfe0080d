package dev.batchline.cost;

import dev.batchline.cost.plugin.Plugin;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Costs that only the objective's own code can give. For one thread at a time.
 *
 * <p>Each answer is compared with the job's last, which exposes a cost that falls with time. A cost
 * too large to hold is clipped. That keeps it regular and never overstates it, so a schedule that
 * is optimal for the clipped costs and has none of them is optimal.
 */
public final class OpaqueCosts extends Costs {
  /** A cost had more decimal places than the scale; the solve starts again at a finer one. */
  public static final class TooCoarse extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final int scale;

    TooCoarse(int scale) {
      super(null, null, false, false);
      this.scale = scale;
    }
  }

  private static final int MAX_SCALE = 18;

  private final Plugin objective;
  private final BigDecimal factor;
  private final Instance instance;
  private final long ceiling;
  private final AtomicBoolean clipped;

  /** Null for a job that does not count. */
  private final @Nullable Job[] jobs;

  /** Each job's index in the instance. */
  private final int[] indexes;

  private final long[] lastTime;
  private final long[] lastCost;

  /** Takes the most that all jobs together may cost. */
  OpaqueCosts(Plugin objective, BigDecimal factor, Instance instance, int scale, long most) {
    this(
        objective,
        factor,
        instance,
        scale,
        objective.isSum ? most / instance.jobs : most,
        new AtomicBoolean(),
        instance.jobs);
    for (int index = 0; index < jobs.length; index++) {
      Job job = instance.job(index);
      indexes[index] = index;
      jobs[index] = objective.counts(job) ? job : null;
    }
  }

  private OpaqueCosts(
      Plugin objective,
      BigDecimal factor,
      Instance instance,
      int scale,
      long ceiling,
      AtomicBoolean clipped,
      int count) {
    super(objective.isSum, scale);
    this.objective = objective;
    this.factor = factor;
    this.instance = instance;
    this.ceiling = ceiling;
    this.clipped = clipped;
    jobs = new Job[count];
    indexes = new int[count];
    lastTime = new long[count];
    lastCost = new long[count];
    Arrays.fill(lastTime, -1);
  }

  @Override
  public long cost(int index, long completion) {
    long before = lastTime[index];
    if (completion == before) {
      return lastCost[index];
    }
    Job job = jobs[index];
    if (job == null) {
      return empty();
    }
    long cost = toTicks(objective.cost(job, time(index, completion)));
    if (before >= 0 && (completion > before ? cost < lastCost[index] : cost > lastCost[index])) {
      throw falls(
          job,
          time(index, Math.min(before, completion)),
          time(index, Math.max(before, completion)));
    }
    lastTime[index] = completion;
    lastCost[index] = cost;
    return cost;
  }

  /** Returns a cost in units of 10^-scale, or throws if that is not a whole number. */
  static BigDecimal inUnits(BigDecimal cost, int scale, String name) {
    if (cost.scale() > scale) {
      int needed = cost.stripTrailingZeros().scale();
      if (needed > MAX_SCALE) {
        throw Decimals.overflow("The cost " + cost + " of " + name, needed);
      }
      if (needed > scale) {
        throw new TooCoarse(needed);
      }
    }
    return scale == 0 ? cost : cost.scaleByPowerOfTen(scale);
  }

  private long toTicks(BigDecimal cost) {
    BigDecimal ticks =
        inUnits(
            factor.compareTo(BigDecimal.ONE) == 0 ? cost : cost.multiply(factor),
            scale,
            objective.name);
    if (ticks.compareTo(BigDecimal.valueOf(ceiling)) > 0) {
      clipped.set(true);
      return ceiling;
    }
    if (ticks.signum() < 0 && ticks.compareTo(BigDecimal.valueOf(-ceiling)) < 0) {
      throw Decimals.overflow("The cost " + cost + " of " + objective.name, scale);
    }
    return ticks.longValue();
  }

  private BigDecimal time(int index, long completion) {
    return BigDecimal.valueOf(instance.completion(indexes[index], completion), instance.scale);
  }

  private RuntimeException falls(Job job, BigDecimal earlier, BigDecimal later) {
    BigDecimal from = Decimals.tidy(earlier);
    BigDecimal to = Decimals.tidy(later);
    return objective.breach(
        String.format(
            "job %s costs %s at time %s and %s at time %s. A cost must depend on job and time"
                + " alone, and never fall with time.",
            job.name(),
            objective.cost(job, from).toPlainString(),
            from.toPlainString(),
            objective.cost(job, to).toPlainString(),
            to.toPlainString()));
  }

  @Override
  public boolean isClipped() {
    return clipped.get();
  }

  @Override
  public OpaqueCosts select(int[] order) {
    OpaqueCosts copy =
        new OpaqueCosts(objective, factor, instance, scale, ceiling, clipped, order.length);
    for (int position = 0; position < order.length; position++) {
      copy.jobs[position] = jobs[order[position]];
      copy.indexes[position] = indexes[order[position]];
    }
    return copy;
  }
}
