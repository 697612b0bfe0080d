package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;

/**
 * The form of a job's cost in its completion time C, given by a non-negative <em>rate</em> and a
 * time, the <em>origin</em>. A job that lacks either figure does not enter the value.
 */
public final class Shape {
  /** The forms that have fast paths. */
  public enum Kind {
    /** {@code rate * (C - origin)}. */
    LINEAR,
    /** {@code rate * max(0, C - origin)}. */
    HINGE,
    /** {@code rate} if {@code C > origin}, else 0. */
    STEP
  }

  private final Kind kind;
  private final Figure rate;
  private final Figure origin;

  private Shape(Kind kind, Figure rate, Figure origin) {
    this.kind = kind;
    this.rate = Objects.requireNonNull(rate, "rate");
    this.origin = Objects.requireNonNull(origin, "origin");
  }

  /** Returns the cost {@code rate * (C - origin)}, as of completion time or lateness. */
  public static Shape linear(Figure rate, Figure origin) {
    return new Shape(Kind.LINEAR, rate, origin);
  }

  /** Returns the cost {@code rate * max(0, C - origin)}, as of tardiness. */
  public static Shape hinge(Figure rate, Figure origin) {
    return new Shape(Kind.HINGE, rate, origin);
  }

  /** Returns the cost {@code rate}, charged once {@code C > origin}, as of a tardy job. */
  public static Shape step(Figure rate, Figure origin) {
    return new Shape(Kind.STEP, rate, origin);
  }

  /** Returns which form this is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the slope of a linear or hinge cost, or the height of a step. */
  public Figure rate() {
    return rate;
  }

  /** Returns the time from which the cost is measured. */
  public Figure origin() {
    return origin;
  }

  /** Returns the cost of {@code job} ending at {@code completion}; nothing if it lacks a figure. */
  public Optional<BigDecimal> cost(Job job, BigDecimal completion) {
    Optional<BigDecimal> jobRate = rate.of(job);
    Optional<BigDecimal> jobOrigin = origin.of(job);
    if (jobRate.isEmpty() || jobOrigin.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal past = completion.subtract(jobOrigin.get());
    return Optional.of(
        switch (kind) {
          case LINEAR -> jobRate.get().multiply(past);
          case HINGE -> jobRate.get().multiply(past.max(BigDecimal.ZERO));
          case STEP -> past.signum() > 0 ? jobRate.get() : BigDecimal.ZERO;
        });
  }
}
