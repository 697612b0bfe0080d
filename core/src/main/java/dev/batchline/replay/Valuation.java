package dev.batchline.replay;

import dev.batchline.cost.plugin.BatchPlugin;
import dev.batchline.cost.plugin.Plugin;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.spi.Job;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scores a plan by an objective's definition. It shares no code with the recursions. */
public final class Valuation {
  private Valuation() {}

  /**
   * Returns the value of any plan. The suppliers are asked only if an objective needs them.
   *
   * @param completion by job, as objectives see it
   */
  public static BigDecimal of(
      Terms terms,
      Instance instance,
      long[] completion,
      Supplier<Charges> charges,
      LongSupplier movedSteps) {
    BigDecimal value = BigDecimal.ZERO;
    for (Terms.Summand term : terms.all) {
      BigDecimal own;
      if (term.objective() instanceof BatchPlugin batches) {
        long moved = batches.moveRate().signum() == 0 ? 0 : movedSteps.getAsLong();
        own =
            charges
                .get()
                .value(batches, instance)
                .add(batches.moveRate().multiply(BigDecimal.valueOf(moved)));
      } else {
        own = ofJobs((Plugin) term.objective(), instance, completion);
      }
      value = value.add(term.factor().multiply(own));
    }
    return value.scale() == 0 ? value : Decimals.tidy(value);
  }

  private static BigDecimal ofJobs(Plugin objective, Instance instance, long[] completion) {
    Shape shape = objective.shape;
    BigDecimal value =
        shape != null && objective.isShapeOnly()
            ? inTicks(objective, shape, instance, completion)
            : null;
    return value != null ? value : inDecimals(objective, instance, completion);
  }

  private static BigDecimal inDecimals(Plugin objective, Instance instance, long[] completion) {
    BigDecimal value = null;
    for (int index = 0; index < instance.jobs; index++) {
      Job job = instance.job(index);
      if (objective.counts(job)) {
        BigDecimal cost = objective.cost(job, instance.toTime(completion[index]));
        value = value == null ? cost : objective.isSum ? value.add(cost) : value.max(cost);
      }
    }
    return Decimals.tidy(Optional.ofNullable(value).orElse(BigDecimal.ZERO));
  }

  /** The same value without an object for each job; null if it does not fit in ticks. */
  private static @Nullable BigDecimal inTicks(
      Plugin objective, Shape shape, Instance instance, long[] completion) {
    Column rates = objective.column(shape.rate(), instance);
    Column origins = objective.column(shape.origin(), instance);
    if (rates == null || origins == null || origins.scale > instance.scale) {
      return null;
    }
    long[] rate = rates.values;
    long[] origin = origins.atScale(instance.scale).values;
    Shape.Kind kind = shape.kind();
    // Masks instead of branches: lateness is not predictable, and one compiled loop serves all.
    long countsEarly = kind == Shape.Kind.LINEAR ? -1 : 0;
    long countsOnce = kind == Shape.Kind.STEP ? -1 : 0;
    long summed = objective.isSum ? -1 : 0;
    long sum = 0;
    long most = Long.MIN_VALUE;
    try {
      for (int job = 0; job < completion.length; job++) {
        if (rate[job] != Column.ABSENT && origin[job] != Column.ABSENT) {
          long past = completion[job] - origin[job];
          long units = ((past & ~countsOnce) | (1 & countsOnce)) & (countsEarly | (-past >> 63));
          long cost = Math.multiplyExact(rate[job], units);
          sum = Math.addExact(sum, cost & summed);
          most = Math.max(most, cost & ~summed);
        }
      }
    } catch (ArithmeticException e) {
      return null;
    }
    long value = objective.isSum ? sum : most;
    return Decimals.fromTicks(value, rates.scale + (kind == Shape.Kind.STEP ? 0 : instance.scale));
  }
}
