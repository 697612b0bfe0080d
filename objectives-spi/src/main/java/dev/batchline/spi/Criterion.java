package dev.batchline.spi;

import java.util.Set;

/**
 * Anything that a plan can be judged by: an {@link Objective} of job costs, a {@link
 * BatchObjective}, or a {@link WeightedSum} of those. Lower is better.
 */
public sealed interface Criterion permits Objective, BatchObjective, WeightedSum {
  /** Returns the name that selects this criterion. */
  String name();

  /** Returns a short formula for people. */
  String formula();

  /** Returns the extra columns read through {@link Job#column}. */
  default Set<String> columns() {
    return Set.of();
  }
}
