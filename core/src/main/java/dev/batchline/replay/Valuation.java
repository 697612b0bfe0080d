package dev.batchline.replay;

import dev.batchline.cost.plugin.BatchPlugin;
import dev.batchline.cost.plugin.Plugin;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.spi.Job;
import dev.batchline.spi.LinearBatchObjective;
import dev.batchline.spi.LinearBatchObjective.Quantity;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Scores a plan by an objective's definition. It shares no code with the recursions. */
public final class Valuation {
  private Valuation() {}

  public static BigDecimal of(Instance instance, Plan plan, Terms terms, long[] completion) {
    BigDecimal value = BigDecimal.ZERO;
    for (Terms.Term term : terms.all) {
      BigDecimal own =
          term.objective() instanceof Plugin jobs
              ? ofJobs(instance, jobs, completion)
              : ofBatches(instance, plan, (BatchPlugin) term.objective());
      value = value.add(term.factor().multiply(own));
    }
    return value.scale() == 0 ? value : Decimals.tidy(value);
  }

  private static BigDecimal ofBatches(Instance instance, Plan plan, BatchPlugin objective) {
    LinearBatchObjective linear = objective.linear;
    BigDecimal[] value = {BigDecimal.ZERO};
    long[] totals = new long[2];
    Simulator.run(
        instance,
        plan,
        new Simulator.Observer() {
          @Override
          public boolean watchesParts() {
            return false;
          }

          @Override
          public boolean watchesTimes() {
            return false;
          }

          @Override
          public void charged(int batch, long setupTime, long runTime, long changeoverCost) {
            if (linear != null) {
              // The times of all batches fit in ticks, and so need no object for each batch.
              totals[0] += setupTime;
              totals[1] += runTime;
              if (changeoverCost > 0) {
                value[0] =
                    value[0].add(
                        Decimals.fromTicks(
                            changeoverCost, instance.shop.changeovers().costs.scale));
              }
              return;
            }
            List<Job> jobs = new ArrayList<>();
            for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
              jobs.add(instance.job(plan.job(position)));
            }
            String machine = instance.shop.batchMachines().get(plan.machine(batch)).name();
            value[0] =
                value[0].add(
                    objective.cost(
                        instance.batch(jobs, machine, setupTime, runTime, changeoverCost)));
          }
        });
    return linear == null
        ? value[0]
        : linear
            .rate(Quantity.BATCH)
            .multiply(BigDecimal.valueOf(plan.ends.length))
            .add(linear.rate(Quantity.SETUP_TIME).multiply(instance.toTime(totals[0])))
            .add(linear.rate(Quantity.RUN_TIME).multiply(instance.toTime(totals[1])))
            .add(linear.rate(Quantity.CHANGEOVER_COST).multiply(value[0]));
  }

  private static BigDecimal ofJobs(Instance instance, Plugin objective, long[] completion) {
    Shape shape = objective.shape;
    BigDecimal value =
        shape != null && objective.isShapeOnly()
            ? inTicks(instance, objective, shape, completion)
            : null;
    return value != null ? value : inDecimals(instance, objective, completion);
  }

  private static BigDecimal inDecimals(Instance instance, Plugin objective, long[] completion) {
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
      Instance instance, Plugin objective, Shape shape, long[] completion) {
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
