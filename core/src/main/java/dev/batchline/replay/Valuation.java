package dev.batchline.replay;

import dev.batchline.cost.plugin.BatchPlugin;
import dev.batchline.cost.plugin.Plugin;
import dev.batchline.cost.plugin.Terms;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.spi.Job;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Scores a plan by an objective's definition. It shares no code with the recursions. */
public final class Valuation {
  private final Instance instance;
  private final Plan plan;
  private final long[] completion;

  // One replay serves all linear batch objectives. Threads that race here get equal results.
  private volatile @Nullable Charges charges;

  public Valuation(Instance instance, Plan plan, long[] completion) {
    this.instance = instance;
    this.plan = plan;
    this.completion = instance.completions(completion);
  }

  public BigDecimal of(Terms terms) {
    return of(terms, instance, completion, this::ofBatches);
  }

  /** Returns the value of any plan, given its completions and what its batches cost. */
  public static BigDecimal of(
      Terms terms,
      Instance instance,
      long[] completion,
      Function<BatchPlugin, BigDecimal> ofBatches) {
    BigDecimal value = BigDecimal.ZERO;
    for (Terms.Term term : terms.all) {
      BigDecimal own =
          term.objective() instanceof Plugin jobs
              ? ofJobs(jobs, instance, completion)
              : ofBatches.apply((BatchPlugin) term.objective());
      value = value.add(term.factor().multiply(own));
    }
    return value.scale() == 0 ? value : Decimals.tidy(value);
  }

  private BigDecimal ofBatches(BatchPlugin objective) {
    if (objective.linear != null) {
      return charges().value(objective.linear);
    }
    BigDecimal[] value = {BigDecimal.ZERO};
    Simulator.ChargesObserver sum =
        (batch, setupTime, runTime, changeoverCost) -> {
          List<Job> jobs = new ArrayList<>();
          for (int position = plan.first(batch); position < plan.ends[batch]; position++) {
            jobs.add(instance.job(plan.job(position)));
          }
          String machine = instance.shop.batchMachines().get(plan.machine(batch)).name();
          value[0] =
              value[0].add(
                  objective.cost(
                      instance.batch(jobs, machine, setupTime, runTime, changeoverCost)));
        };
    Simulator.run(instance, plan, sum);
    return value[0];
  }

  private Charges charges() {
    Charges known = charges;
    if (known == null) {
      known = new Charges(instance, plan);
      charges = known;
    }
    return known;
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
