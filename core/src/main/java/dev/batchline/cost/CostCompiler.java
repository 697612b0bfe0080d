package dev.batchline.cost;

import dev.batchline.cost.plugin.Plugin;
import dev.batchline.model.Column;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.model.LineCalendar;
import dev.batchline.spi.Job;
import dev.batchline.spi.Shape;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns an objective into {@link Costs}, and probes it for visible breaches of its contract. */
final class CostCompiler {
  /** Each job is probed at least once; small problems can afford more. */
  private static final int PROBES = 4096;

  private static final int MAX_PROBES_A_JOB = 16;

  private final Plugin objective;
  private final Instance given;
  private final @Nullable Column rates;
  private final @Nullable Column origins;

  CostCompiler(Plugin objective, Instance instance) {
    this.objective = objective;
    given = instance;
    Shape shape = objective.shape;
    rates = shape == null ? null : objective.column(shape.rate(), instance);
    origins = shape == null ? null : objective.column(shape.origin(), instance);
    if (rates != null && rates.min < 0) {
      throw objective.breach(
          "its shape has the rate "
              + Decimals.fromTicks(rates.min, rates.scale).toPlainString()
              + ". A cost must never fall with time, so rates are 0 or more.");
    }
    if (shape != null && !objective.isShapeOnly()) {
      for (int job = 0; job < instance.jobs; job++) {
        probeShape(shape, job);
      }
    }
  }

  /** Returns the tick that this objective needs: its origins may be finer than the jobs' times. */
  int timeScale() {
    return origins == null ? given.scale : Math.max(given.scale, origins.scale);
  }

  /** Returns the decimal places of the costs times a factor; {@code undeclared} without a shape. */
  int scale(Instance instance, BigDecimal factor, int undeclared) {
    Shape shape = objective.shape;
    return shape == null || rates == null || origins == null
        ? undeclared
        : factor.scale() + rates.scale + (shape.kind() == Shape.Kind.STEP ? 0 : instance.scale);
  }

  /**
   * Returns the costs times a factor, on the instance at {@link #timeScale} or finer.
   *
   * @param scale at least that of {@link #scale}
   * @param most what no value may pass
   */
  Costs compile(Instance instance, BigDecimal factor, int scale, long most) {
    Shape shape = objective.shape;
    LineCalendar calendar = instance.traits.calendar();
    if (shape == null || rates == null || origins == null || mayEndInAPause(instance)) {
      return probed(new OpaqueCosts(objective, factor, instance, scale, most), instance);
    }
    int finer = scale - scale(instance, factor, 0);
    Column scaled = rates.times(factor).atScale(rates.scale + factor.scale() + finer);
    Column origin = origins.atScale(instance.scale);
    boolean isStep = shape.kind() == Shape.Kind.STEP;
    if (calendar != null && isStep) {
      // A job is late on the calendar just when it is late in working time.
      origin = new Column("origin", calendar.worked(origin.values), origin.scale);
    }
    ShapedCosts costs = ShapedCosts.of(objective.isSum, shape.kind(), scaled, origin);
    if (costs.magnitude(instance.endMoment(instance.horizon)) > most) {
      throw Decimals.overflow(
          "With times up to "
              + instance.toTime(instance.endMoment(instance.horizon)).toPlainString()
              + ", the objective "
              + objective.name,
          costs.scale);
    }
    return calendar == null || isStep || costs.totalRate == 0
        ? costs
        : new CalendarCosts(costs, calendar, instance);
  }

  /** A job without work can end at its release in a pause, which no shape in working time shows. */
  private static boolean mayEndInAPause(Instance instance) {
    LineCalendar calendar = instance.traits.calendar();
    boolean setsUpEarly = instance.shop.anticipatory() || instance.shop.jobHandover();
    return calendar != null
        && IntStream.range(0, instance.jobs)
            .filter(job -> setsUpEarly || instance.times.setup().values[job] == 0)
            .filter(job -> Arrays.stream(instance.time).allMatch(times -> times[job] == 0))
            .mapToLong(job -> calendar.release().values[job])
            .anyMatch(release -> calendar.ends(calendar.worked(release)) < release);
  }

  private static Costs probed(OpaqueCosts costs, Instance instance) {
    int probes = Math.max(1, Math.min(MAX_PROBES_A_JOB, PROBES / instance.jobs));
    for (int job = 0; job < instance.jobs; job++) {
      for (int probe = 0; probe <= probes; probe++) {
        costs.cost(job, instance.horizon / probes * probe);
      }
    }
    return costs;
  }

  /** Compares cost and shape on each side of the origin, where a false shape shows first. */
  private void probeShape(Shape shape, int index) {
    Job job = given.job(index);
    BigDecimal horizon = given.toTime(given.endMoment(given.horizon));
    BigDecimal origin =
        (origins == null ? BigDecimal.ZERO : origins.find(index).orElse(horizon))
            .max(BigDecimal.ZERO)
            .min(horizon);
    compare(shape, job, origin.add(given.toTime(1)));
    boolean thorough = given.jobs <= PROBES / MAX_PROBES_A_JOB;
    if (thorough || index % 3 == 0) {
      compare(shape, job, BigDecimal.ZERO);
    }
    if (thorough || index % 3 == 1) {
      compare(shape, job, origin);
    }
    if (thorough || index % 3 == 2) {
      compare(shape, job, horizon);
    }
  }

  private void compare(Shape shape, Job job, BigDecimal time) {
    Optional<BigDecimal> declared = objective.call(() -> shape.cost(job, time));
    Optional<BigDecimal> actual =
        objective.counts(job) ? Optional.of(objective.cost(job, time)) : Optional.empty();
    // Costing 0 and not counting are alike in a sum, and in a maximum of costs that are never
    // negative.
    boolean same =
        (declared.isPresent() == actual.isPresent()
                || objective.isSum
                || shape.kind() != Shape.Kind.LINEAR)
            && declared.orElse(BigDecimal.ZERO).compareTo(actual.orElse(BigDecimal.ZERO)) == 0;
    if (!same) {
      throw objective.breach(
          "job %s costs %s at time %s, but the declared shape gives %s."
              .formatted(
                  job.name(),
                  actual.map(BigDecimal::toPlainString).orElse("nothing"),
                  time.toPlainString(),
                  declared.map(BigDecimal::toPlainString).orElse("nothing")));
    }
  }
}
