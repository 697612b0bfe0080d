package dev.batchline.search.line.sequence;

import dev.batchline.search.line.plan.JobBatch;

/** A batch with what {@link Energy} and its sequence have worked out about it. */
public final class PricedBatch extends JobBatch {
  // The energy of the jobs if they all end at t: 0 up to quietUntil, and after linearAfter
  // base + slope * (t - linearAfter). In between, each job must be looked at.
  long quietUntil;
  long linearAfter;
  double base;
  double slope;

  /** The energy for holding too few or too many jobs. */
  double penalty;

  /** Returns the time after which the first of the jobs passes its limit, if the terms are such. */
  long dueTime() {
    return slope == 0 ? Long.MAX_VALUE : quietUntil;
  }
}
