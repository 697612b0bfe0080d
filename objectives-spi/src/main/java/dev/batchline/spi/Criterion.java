package dev.batchline.spi;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Anything that a plan can be judged by: an {@link Objective} of job costs, a {@link
 * BatchObjective}, or a {@link WeightedSum} of those. Lower is better.
 */
public sealed interface Criterion permits Objective, BatchObjective, WeightedSum {
  /**
   * Returns the name that selects this criterion. By default a class {@code SquaredTardiness} is
   * {@code squared-tardiness}, and a lambda is {@code custom}.
   */
  default String name() {
    Class<?> type = getClass();
    if (type.isSynthetic() || type.isAnonymousClass()) {
      return "custom";
    }
    return type.getSimpleName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  /** Returns a short formula for people. */
  String formula();

  /**
   * Returns the extra columns read through {@link Job#column}. They are never taken for machines.
   */
  default Set<String> columns() {
    return Set.of();
  }

  /** Returns the names of the parameters that {@link #withParameters} accepts. */
  default Set<String> parameters() {
    return Set.of();
  }

  /**
   * Returns this criterion with the user's parameters and the same name, leaving this instance
   * unchanged.
   *
   * @param values some or all of {@link #parameters}, as the user typed them
   * @throws IllegalArgumentException if a value is not acceptable; the user sees the message
   */
  default Criterion withParameters(Map<String, String> values) {
    return this;
  }
}
